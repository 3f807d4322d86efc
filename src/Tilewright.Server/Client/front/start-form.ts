// The form that starts a game. It also works with no script, but only a script can retry without taking two seats.

import type { NewGameRequest } from "../shared/api-types.js";
import { byId, dataOf, onSubmit, setText } from "../shared/dom.js";
import { startGame } from "../shared/new-game.js";
import { recall, remember } from "../shared/storage.js";

const key = "new-game.v1";
const form = byId("start", HTMLFormElement);
const choices = [...form.querySelectorAll("select")];
const levels = form.elements.namedItem("level") as RadioNodeList;
let isStarting = false;

export function setUpStartForm(): void {
  restoreChoices();
  showChosenRules();
  form.addEventListener("change", () => {
    remember(key, Object.fromEntries([["level", levels.value], ...choices.map(({ name, value }) => [name, value])]));
    showChosenRules();
  });
  onSubmit("start", ({ submitter }) => submitter instanceof HTMLButtonElement && start(submitter));

  // Going back can show the page just as it was left.
  addEventListener("pageshow", () => setStarting(false));

  // Enter would press the form's first button, and start a kind of game that nobody chose.
  byId("my-name", HTMLInputElement).addEventListener("keydown", (event) => {
    if (event.key === "Enter") event.preventDefault();
  });
}

function restoreChoices(): void {
  const saved = (recall(key) ?? {}) as Record<string, string | undefined>;
  levels.value = saved["level"] ?? levels.value;
  for (const choice of choices) {
    const option = [...choice.options].find(({ value }) => value === saved[choice.name]);
    if (option) option.selected = true;
  }
}

/** Says beside the closed house rules what the clock is, and which of the others are not the usual. */
function showChosenRules(): void {
  const chosen = choices.filter(
    ({ name, selectedIndex }) => name === "clock" || (name !== "seats" && selectedIndex > 0),
  );
  setText("rules-chosen", chosen.map((choice) => choice.selectedOptions[0]?.text.split(":")[0]).join(" · "));
}

async function start(button: HTMLButtonElement): Promise<void> {
  if (isStarting) return;
  setStarting(true);
  const problem = await startGame(readRequest(button.value));
  if (problem === undefined) return;
  setStarting(false);
  setText("start-trouble", problem);
}

function setStarting(starting: boolean): void {
  isStarting = starting;
  form.ariaBusy = String(starting);
  setText("start-trouble", "");
}

/** The request that NewGameForm.cs makes of the same fields. */
function readRequest(mode: string): NewGameRequest {
  const fields = new FormData(form);
  const field = (name: string): string => (fields.get(name) as string | null) ?? "";
  const alone = { mode, name: field("name"), lexicon: (mode !== "daily" && field("lexicon")) || null };
  if (mode === "solitaire" || mode === "daily") return alone;

  const preset = byId("clock", HTMLSelectElement).selectedOptions[0];
  return {
    ...alone,
    ...(preset && (dataOf(preset, "limits") as NewGameRequest)),
    ...(mode === "computer" ? { level: field("level") } : { seats: Number(field("seats")) }),
    rated: field("rated") === "true" && (mode === "computer" || field("seats") === "2"),
    challenges: field("challenges"),
    hints: field("no_hints") !== "true",
    clean_words: field("any_words") !== "true",
  };
}
