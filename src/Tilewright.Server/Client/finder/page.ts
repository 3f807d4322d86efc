// The word finder: it asks the API on every keystroke, and keeps the search in the address.

import { call, type Reply } from "../shared/api.js";
import { Newest } from "../shared/latest.js";
import { showMeanings } from "../shared/meanings.js";
import { button, byId, element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { listField } from "../shared/list-choice.js";
import type { StudiedWordView } from "../shared/api-types.js";
import { hookTable } from "../shared/hook-table.js";

const pageSize = 200;
const orders: Record<string, string> = {
  score: "highest score first",
  probability: "likeliest first",
  length: "longest first",
  alphabet: "by the alphabet",
};
const form = byId("finder", HTMLFormElement);
const summary = byId("summary", HTMLElement);
const verdict = byId("verdict", HTMLElement);
const more = byId("more", HTMLButtonElement);
const lexicon = listField();
const searches = new Newest();
const lookUps = new Newest();
let found: StudiedWordView[] = [];

/** The fields that are filled in, under the names that the API and the address both use. */
function typed(): URLSearchParams {
  const fields = [...new FormData(form)].map(([name, value]) => [name, typeof value === "string" ? value.trim() : ""]);
  return new URLSearchParams(
    fields.filter(([name, value]) => value !== "" && !(name === "lexicon" && value === "default")),
  );
}

function search(offset: number): void {
  const query = typed();
  if (["letters", "pattern", "length", "rank"].some((name) => query.has(name))) {
    query.set("sort", orderOf(query));
    const path = `/matches?${query.toString()}&limit=${pageSize}&offset=${offset}`;
    void searches.ask(call<StudiedWordView[]>("GET", path), (reply) => showMatches(reply, query, offset));
    return;
  }
  searches.forget();
  showWords([], query);
  showSummary("Type some letters, a pattern or a length.", false);
}

function showMatches(reply: Reply<StudiedWordView[]>, query: URLSearchParams, offset: number): void {
  showWords([...found.slice(0, offset), ...(reply.ok ? reply.value : [])], query);
  if (!reply.ok) return showSummary(reply.problem.message, true);
  const total = Number(reply.headers.get("X-Total-Count"));
  const order = orders[orderOf(query)] ?? "";
  showSummary(total === 0 ? "No words." : `${count(total, "word")}, ${order}.`, false);
  more.hidden = found.length >= total;
}

function showWords(words: StudiedWordView[], query: URLSearchParams): void {
  found = words;
  const withHooks = query.has("hooks") && words.length > 0;
  byId("matches", HTMLElement).replaceChildren(...(withHooks ? [] : groupsOf(words, orderOf(query))));
  byId("studied", HTMLElement).replaceChildren(withHooks ? hookTable(words, lexicon.value) : "");
}

/** Words under a heading for each length. Any other order than by length is one list, as headings would break it up. */
function groupsOf(words: readonly StudiedWordView[], order: string): HTMLElement[] {
  if (order !== "length") return [chipsOf(words)];
  const lengths = [...new Set(words.map(({ word }) => word.length))].toSorted((left, right) => right - left);
  return lengths.map((length) =>
    element(
      "section",
      {},
      element("h2", {}, count(length, "letter")),
      chipsOf(words.filter(({ word }) => word.length === length)),
    ),
  );
}

function chipsOf(words: readonly StudiedWordView[]): HTMLElement {
  const chips = words.map(({ word, score }) => {
    const explain = (): void => showMeanings([word], { lexicon: lexicon.value, hooks: true });
    return element(
      "li",
      {},
      button({ class: "chip", "aria-haspopup": "dialog" }, explain, word, " ", element("b", {}, String(score))),
    );
  });
  return element("ol", { class: "matches" }, ...chips);
}

function orderOf(query: URLSearchParams): string {
  return query.get("sort") ?? (query.has("rank") ? "probability" : "length");
}

function showSummary(text: string, isError: boolean): void {
  summary.textContent = text;
  summary.className = isError ? "error" : "muted";
  more.hidden = true;
}

/** Says whether the letters, as typed, are a word themselves. */
function lookUp(): void {
  const word = typed().get("letters") ?? "";
  lookUps.forget();
  verdict.textContent = "";
  if (!/^[\p{L}·]{2,}$/u.test(word)) return;
  const path = `/words/${encodeURIComponent(word)}?lexicon=${encodeURIComponent(lexicon.value)}`;
  void lookUps.ask(call<StudiedWordView>("GET", path), (reply) => {
    if (!reply.ok) return;
    const worth = count(reply.value.score, "point");
    verdict.textContent = `✓ ${reply.value.word.toUpperCase()} is a word, worth ${worth}.`;
  });
}

function update(): void {
  search(0);
  lookUp();
  history.replaceState(null, "", typed().size > 0 ? `?${typed().toString()}` : location.pathname);
}

for (const [name, value] of new URLSearchParams(location.search)) {
  const field = form.elements.namedItem(name);
  if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = value !== "false";
  else if (field instanceof HTMLInputElement || field instanceof HTMLSelectElement) field.value = value;
  if (field instanceof Element) field.closest("details")?.setAttribute("open", "");
}
form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
more.addEventListener("click", () => search(found.length));
update();
