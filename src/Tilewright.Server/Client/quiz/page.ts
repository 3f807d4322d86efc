// The quiz. The server keeps each player's cards, and knows when each is due.

import type { AddedCardsView, CardView, QuizView, ScheduledView, TallyView } from "../shared/api-types.js";
import { call, orThrow, send } from "../shared/api.js";
import { button, byId, element, setText, showIf } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { listField } from "../shared/list-choice.js";
import { browserCards, carryOver, importCards } from "./carry-over.js";
import { Question } from "./question.js";

const maxImportBytes = 24 << 20;
const guess = byId("guess", HTMLInputElement);
const news = byId("news", HTMLElement);
const trouble = byId("trouble", HTMLElement);
const importing = byId("import", HTMLInputElement);
const kind = byId("kind", HTMLSelectElement);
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

function inWords(seconds: number): string {
  const minutes = Math.max(1, Math.round(seconds / 60));
  if (minutes < 60) return `in ${count(minutes, "minute")}`;
  return minutes < 18 * 60
    ? `in ${count(Math.round(minutes / 60), "hour")}`
    : `in ${count(Math.round(minutes / (24 * 60)), "day")}`;
}

function showTally({ due, new: fresh, later }: TallyView): void {
  const kinds = Object.entries({ due, new: fresh, "for later": later });
  const amounts = kinds.map(([state, amount]) => `${amount.toLocaleString("en")} ${state}`);
  setText("tally", `${count(due + fresh + later, "card")}: ${amounts.join(", ")}.`);
}

async function schedule(card: CardView, isRight: boolean): Promise<string> {
  const body = { ...card, recall: isRight ? "good" : "again" };
  const scheduled = orThrow(await call<ScheduledView>("POST", "/me/cards/answers", { body, attempts: 4 }));
  showTally(scheduled.tally);
  return `It comes back ${inWords(scheduled.due_in_seconds)}.`;
}

async function askNext(evenIfEarly = false): Promise<void> {
  const { tally, question: asked, due_in_seconds: wait } = orThrow(await call<QuizView>("GET", "/me/cards/next"));
  const isResting = !asked || (wait > 0 && !evenIfEarly);
  showTally(tally);
  question?.dismiss();
  question = isResting ? undefined : new Question(asked, (isRight) => schedule(asked.card, isRight));
  showIf("rest", isResting);
  showIf("question", !isResting);
  showIf("ahead", asked !== null);
  setText("rest-title", asked ? "Nothing is due" : "No cards yet");
  setText(
    "rest-text",
    asked
      ? `The next card is due ${inWords(wait)}.`
      : "The words that you miss in your games come here by themselves. To start now, add some cards below.",
  );
  question?.ask();
}

async function addCards(): Promise<void> {
  const length = byId("length", HTMLInputElement).value;
  const rank = byId("rank", HTMLInputElement).value;
  const body = { kind: kind.value, length, rank, lexicon: lexicon.value };
  const { found, added } = orThrow(await call<AddedCardsView>("POST", "/me/cards", { body }));
  const outcome = added === 0 ? "You have all of those already." : `Added ${count(added, "card")}.`;
  await showChange(found === 0 ? "No word fits." : outcome);
}

async function importFile(file: File): Promise<void> {
  if (file.size > maxImportBytes) throw new Error(`${file.name} is larger than the limit of 24 MB.`);
  news.textContent = "Reading it…";
  const { added, left_out: leftOut } = await importCards(file, file.name, lexicon.value);
  const rest = leftOut > 0 ? ` Left out ${count(leftOut, "question")} that the list’s tiles can’t spell.` : "";
  await showChange(`Took in ${count(added, "card")}.${rest}`);
}

async function showChange(text: string): Promise<void> {
  news.textContent = text;
  if (question) showTally(orThrow(await call<QuizView>("GET", "/me/cards/next")).tally);
  else await askNext();
}

async function discard(): Promise<void> {
  if (!question) return;
  const { card } = question;
  const query = new URLSearchParams({ kind: card.kind, lexicon: card.lexicon, letters: card.letters });
  orThrow(await send("DELETE", `/me/cards?${query.toString()}`));
  await askNext();
}

function saveBrowserCards(): void {
  const address = URL.createObjectURL(new Blob([browserCards() ?? ""], { type: "application/json" }));
  element("a", { href: address, download: "tilewright-quiz.json" }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

async function start(): Promise<void> {
  try {
    const carried = await carryOver();
    if (carried > 0) news.textContent = `Carried over ${count(carried, "card")} from this browser.`;
  } catch (problem) {
    const save = button({ class: "button" }, saveBrowserCards, "Save them as they are");
    news.replaceChildren(element("span", { class: "error" }, (problem as Error).message), " ", save);
  }
  await askNext();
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
on("discard", "click", discard);
on("adding", "submit", addCards, news);
kind.addEventListener("change", () => {
  for (const id of ["length-field", "rank-field"]) showIf(id, kind.value !== "twos");
  byId("length", HTMLInputElement).value = kind.value === "hooks" ? "2-3" : "7";
});
importing.addEventListener("change", () => {
  const file = importing.files?.[0];
  importing.value = "";
  if (file) attempt(() => importFile(file), news);
});
attempt(start);
