// The word finder: it asks the API on every keystroke, and keeps the search in the address.

import { call, Newest, type Reply } from "../shared/api.js";
import { byId, count, element } from "../shared/dom.js";

interface Match {
  readonly word: string;
  readonly score: number;
}

const pageSize = 200;
const form = byId("finder", HTMLFormElement);
const letters = byId("letters", HTMLInputElement);
const pattern = byId("pattern", HTMLInputElement);
const anagrams = byId("anagrams", HTMLInputElement);
const summary = byId("summary", HTMLElement);
const verdict = byId("verdict", HTMLElement);
const list = byId("matches", HTMLElement);
const more = byId("more", HTMLButtonElement);
const searches = new Newest();
const lookUps = new Newest();

function search(offset: number): void {
  const query = new URLSearchParams({
    letters: letters.value.trim(),
    pattern: pattern.value.trim(),
    anagrams: String(anagrams.checked),
    limit: String(pageSize),
    offset: String(offset),
  });
  if (query.get("letters") || query.get("pattern")) {
    void searches.ask(call<Match[]>("GET", `/matches?${query.toString()}`), (reply) => showMatches(reply, offset));
    return;
  }
  searches.forget();
  showSummary("Type some letters, a pattern, or both.", false);
  list.replaceChildren();
}

function showMatches(reply: Reply<Match[]>, offset: number): void {
  if (offset === 0) list.replaceChildren();
  if (!reply.ok) return showSummary(reply.problem.message, true);
  list.append(...reply.value.map(({ word, score }) => element("li", {}, element("span", {}, word), " ", element("b", {}, String(score)))));
  const total = Number(reply.headers.get("X-Total-Count"));
  showSummary(total === 0 ? "No words." : `${count(total, "word")}, highest score first.`, false);
  more.hidden = list.childElementCount >= total;
}

function showSummary(text: string, isError: boolean): void {
  summary.textContent = text;
  summary.className = isError ? "error" : "muted";
  more.hidden = true;
}

/** Says whether the letters, as typed, are a word themselves. */
function judge(): void {
  const word = letters.value.trim();
  lookUps.forget();
  verdict.textContent = "";
  if (!/^\p{L}{2,}$/u.test(word)) return;
  void lookUps.ask(call<Match>("GET", `/words/${encodeURIComponent(word)}`), (reply) => {
    if (reply.ok) verdict.textContent = `✓ ${reply.value.word.toUpperCase()} is a word, worth ${count(reply.value.score, "point")}.`;
  });
}

function update(): void {
  const typed = Object.entries({ letters: letters.value, pattern: pattern.value, anagrams: anagrams.checked ? "on" : "" }).filter(([, value]) => value);
  search(0);
  judge();
  history.replaceState(null, "", typed.length > 0 ? `?${new URLSearchParams(typed).toString()}` : location.pathname);
}

const asked = new URLSearchParams(location.search);
letters.value = asked.get("letters") ?? letters.value;
pattern.value = asked.get("pattern") ?? pattern.value;
anagrams.checked ||= asked.has("anagrams");
form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
more.addEventListener("click", () => search(list.childElementCount));
update();
