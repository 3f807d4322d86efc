// The anagram quiz. The server knows the words, and the browser keeps the schedule.

import { call } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { listField } from "../shared/list-choice.js";
import { Cardbox } from "../shared/cardbox.js";
import { Question } from "./question.js";

const maxImportBytes = 5 << 20;
const guess = byId("guess", HTMLInputElement);
const news = byId("news", HTMLElement);
const trouble = byId("trouble", HTMLElement);
const importing = byId("import", HTMLInputElement);
const lexicon = listField();
let question: Question | undefined;

/** Runs an action, and shows why if it fails. */
function attempt(action: () => void | Promise<void>, place: HTMLElement = trouble): void {
  trouble.hidden = true;
  news.textContent = "";
  (async () => action())().catch((problem: unknown) => {
    place.hidden = false;
    place.replaceChildren(element("span", { class: "error" }, (problem as Error).message));
  });
}

function inWords(due: number): string {
  const minutes = Math.max(1, Math.round((due - Date.now()) / 60_000));
  if (minutes < 60) return `in ${count(minutes, "minute")}`;
  return minutes < 18 * 60
    ? `in ${count(Math.round(minutes / 60), "hour")}`
    : `in ${count(Math.round(minutes / (24 * 60)), "day")}`;
}

function showTally(): void {
  const cards = Cardbox.open().all;
  const fresh = cards.filter(({ due }) => due === 0).length;
  const waiting = cards.filter(({ due }) => due > Date.now()).length;
  const kinds = Object.entries({ due: cards.length - fresh - waiting, new: fresh, "for later": waiting });
  const amounts = kinds.map(([kind, amount]) => `${amount.toLocaleString("en")} ${kind}`);
  byId("tally", HTMLElement).textContent = `${count(cards.length, "card")}: ${amounts.join(", ")}.`;
}

async function askNext(evenIfEarly = false): Promise<void> {
  const card = Cardbox.open().next(Date.now());
  const isResting = !card || (card.due > Date.now() && !evenIfEarly);
  showTally();
  question?.dismiss();
  question = undefined;
  byId("rest", HTMLElement).hidden = !isResting;
  byId("ahead", HTMLElement).hidden = !card;
  byId("rest-title", HTMLElement).textContent = card ? "Nothing is due" : "No cards yet";
  byId("rest-text", HTMLElement).textContent = card
    ? `The next card is due ${inWords(card.due)}.`
    : "Find every word that uses all of a card’s letters. Start with the likeliest bingos below.";
  if (isResting) return void (byId("question", HTMLElement).hidden = true);
  question = new Question(card, (isRight) => {
    const { due } = Cardbox.change((box) => box.grade(card, isRight, Date.now()));
    showTally();
    return `It comes back ${inWords(due)}.`;
  });
  await question.ask();
}

async function addCards(): Promise<void> {
  const length = byId("length", HTMLInputElement).value;
  const rank = byId("rank", HTMLInputElement).value;
  const list = lexicon.value;
  const reply = await call<string[]>(
    "GET",
    `/alphagrams?${new URLSearchParams({ length, rank, sort: "probability", lexicon: list }).toString()}`,
  );
  if (!reply.ok) throw new Error(reply.problem.message);
  const added = Cardbox.change((box) => box.add(list, reply.value));
  await showChange(
    reply.value.length === 0
      ? "No word fits."
      : added === 0
        ? "You have all of those already."
        : `Added ${count(added, "card")}.`,
  );
}

async function importCards(file: File): Promise<void> {
  if (file.size > maxImportBytes) throw new Error(`${file.name} is larger than the limit of 5 MB.`);

  // Windows editors save UTF-16 as readily as UTF-8.
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  const imported = Cardbox.parse(text, file.name);
  await showChange(
    `Took in ${count(
      Cardbox.change((box) => box.merge(imported)),
      "card",
    )}.`,
  );
}

async function showChange(text: string): Promise<void> {
  news.textContent = text;
  if (question) showTally();
  else await askNext();
}

function exportCards(): void {
  const address = URL.createObjectURL(new Blob([Cardbox.stored], { type: "application/json" }));
  element("a", { href: address, download: "tilewright-quiz.json" }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

function on(id: string, type: "click" | "submit", action: () => void | Promise<void>, place?: HTMLElement): void {
  byId(id, HTMLElement).addEventListener(type, (event) => {
    event.preventDefault();
    attempt(action, place);
  });
}

on("guessing", "submit", () => {
  const text = guess.value.trim();
  guess.value = "";
  guess.focus();
  return question?.guess(text);
});
on("reveal", "click", () => question?.end());
on("next", "click", () => askNext());
on("ahead", "click", () => askNext(true));
on("discard", "click", () => {
  Cardbox.change((box) => question && box.remove(question.card));
  return askNext();
});
on("adding", "submit", addCards, news);
on("export", "click", exportCards, news);
importing.addEventListener("change", () => {
  const file = importing.files?.[0];
  importing.value = "";
  if (file) attempt(() => importCards(file), news);
});
attempt(() => askNext());
