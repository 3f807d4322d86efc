// The word finder: it asks the API on every keystroke, and keeps the search in the address.

import { call, Newest, type Reply } from "../shared/api.js";
import { byId, count, element } from "../shared/dom.js";
import { listField } from "../study/list-choice.js";
import { hookTable, type StudiedWord } from "../study/words.js";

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
let found: StudiedWord[] = [];

/** The fields that are filled in, under the names that the API and the address both use. */
function typed(): URLSearchParams {
  const fields = [...new FormData(form)].map(([name, value]) => [name, typeof value === "string" ? value.trim() : ""]);
  return new URLSearchParams(fields.filter(([name, value]) => value !== "" && !(name === "lexicon" && value === "default")));
}

function search(offset: number): void {
  const query = typed();
  if (["letters", "pattern", "length", "rank"].some((name) => query.has(name))) {
    const path = `/matches?${query.toString()}&limit=${pageSize}&offset=${offset}`;
    void searches.ask(call<StudiedWord[]>("GET", path), (reply) => showMatches(reply, query, offset));
    return;
  }
  searches.forget();
  showWords([], false);
  showSummary("Type some letters, a pattern or a length.", false);
}

function showMatches(reply: Reply<StudiedWord[]>, query: URLSearchParams, offset: number): void {
  showWords([...found.slice(0, offset), ...(reply.ok ? reply.value : [])], query.has("hooks"));
  if (!reply.ok) return showSummary(reply.problem.message, true);
  const total = Number(reply.headers.get("X-Total-Count"));
  const order = orders[query.get("sort") ?? (query.has("rank") ? "probability" : "score")] ?? "";
  showSummary(total === 0 ? "No words." : `${count(total, "word")}, ${order}.`, false);
  more.hidden = found.length >= total;
}

function showWords(words: StudiedWord[], withHooks: boolean): void {
  found = words;
  const chip = ({ word, score }: StudiedWord): HTMLElement => element("li", {}, element("span", {}, word), " ", element("b", {}, String(score)));
  byId("matches", HTMLElement).replaceChildren(...(withHooks ? [] : words.map(chip)));
  byId("studied", HTMLElement).replaceChildren(withHooks && words.length > 0 ? hookTable(words) : "");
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
  void lookUps.ask(call<StudiedWord>("GET", path), (reply) => {
    if (reply.ok) verdict.textContent = `✓ ${reply.value.word.toUpperCase()} is a word, worth ${count(reply.value.score, "point")}.`;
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
