// What words mean, wherever they are tapped.

import type { DefinitionView, DefinitionsView, StudiedWordView } from "./api-types.js";
import { call } from "./api.js";
import { Dialog } from "./dialog.js";
import { button, element } from "./dom.js";

export interface LookUp {
  /** The word list's name or id, if it is not the server's own. */
  readonly lexicon?: string | undefined;
  /** Whether to show the letters that go before and after, which in a game would be a hint. */
  readonly hooks?: boolean;
}

const maxDefinitions = 6;

const credits: Readonly<Record<string, string>> = {
  wordnet: "From WordNet, © Princeton University.",
  model: "Written by a language model.",
  list: "From the word list.",
};

/** A word's meanings. There are none if none is known, or the server can't say. */
export async function definitionsOf(word: string, { lexicon = "" }: LookUp): Promise<readonly DefinitionView[]> {
  const path = `/definitions/${encodeURIComponent(word.toLowerCase())}?${new URLSearchParams({ lexicon }).toString()}`;
  const reply = await call<DefinitionsView>("GET", path, { attempts: 2 });
  return reply.ok ? reply.value.definitions : [];
}

/** A word that opens its meaning. */
export function wordButton(word: string, lookUp: LookUp): HTMLButtonElement {
  return button({ class: "word-link", "aria-haspopup": "dialog" }, () => showMeanings([word], lookUp), word);
}

export function showMeanings(words: readonly string[], lookUp: LookUp): void {
  const [first, ...others] = [...new Set(words.map((word) => word.toUpperCase()))];
  if (first === undefined) return;
  const more = others.flatMap((word) => [element("h2", {}, word), entryOf(word, lookUp)]);
  const dialog = new Dialog();
  dialog.root.classList.add("meanings");
  dialog.open(first, entryOf(first, lookUp), ...more);
}

function entryOf(word: string, lookUp: LookUp): HTMLElement {
  const meanings = element("div", { role: "status" }, element("p", { class: "muted" }, "Looking it up…"));
  const entry = element("div", { class: "entry" }, meanings);
  void definitionsOf(word, lookUp).then((definitions) => meanings.replaceChildren(listDefinitions(word, definitions)));
  if (lookUp.hooks) void hooksOf(word, lookUp).then((hooks) => entry.append(hooks));
  return entry;
}

function listDefinitions(word: string, definitions: readonly DefinitionView[]): HTMLElement {
  if (definitions.length === 0) return element("p", { class: "muted" }, "No meaning is known for this word.");
  const shown = definitions.slice(0, maxDefinitions);
  const items = shown.map(({ headword, part, text }) => {
    const from = headword.toUpperCase() === word ? "" : `from ${headword}`;
    const label = [part, from].filter(Boolean).join(", ");
    return element("li", {}, label === "" ? "" : element("i", {}, `${label} `), text);
  });
  const credit = [...new Set(shown.map(({ source }) => credits[source]))].join(" ");
  return element("div", {}, element("ol", {}, ...items), element("p", { class: "muted credit" }, credit));
}

async function hooksOf(word: string, { lexicon = "" }: LookUp): Promise<HTMLElement | string> {
  const query = new URLSearchParams({ pattern: word, hooks: "true", lexicon });
  const reply = await call<StudiedWordView[]>("GET", `/matches?${query.toString()}`);
  const found = reply.ok ? reply.value[0] : undefined;
  if (!found) return "";
  const side = (label: string, letters: readonly string[]): HTMLElement[] => [
    element("dt", {}, label),
    element("dd", {}, letters.join(" ").toUpperCase() || "none"),
  ];
  return element(
    "dl",
    { class: "word-hooks" },
    ...side("Hooks in front", found.front),
    ...side("Hooks behind", found.back),
  );
}
