// The board solver. The server reads every position, so the page only joins its fields into a line of CGP.

import type { Move } from "../board/moves.js";
import { tilesOf } from "../board/words.js";
import type { EndgameView, InferenceView, PlaysView, PositionView, SimulationView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { Latest } from "../shared/latest.js";
import { byId } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { chooseList, listField } from "../shared/list-choice.js";
import { Results } from "./results.js";
import { Sketch } from "./sketch.js";
import { showTheirRack } from "./their-rack.js";

const pageSize = 50;
const maxListed = 1000;
const rack = byId("rack-letters", HTMLInputElement);
const theirTiles = byId("their-letters", HTMLInputElement);
const lastMove = byId("last-move", HTMLInputElement);
const scores = [byId("my-score", HTMLInputElement), byId("their-score", HTMLInputElement)] as const;
const cgp = byId("cgp", HTMLInputElement);
const lay = byId("lay", HTMLButtonElement);
const more = byId("more", HTMLButtonElement);
const undo = byId("undo", HTMLButtonElement);
const modes = [...document.querySelectorAll<HTMLButtonElement>("[data-mode]")];
const lexicon = listField();
const results = new Results(choose);
const jobs = new Latest((message) => results.say(message, "error"));
const past: { cgp: string; lexicon: string }[] = [];
let order = new URLSearchParams(location.search).get("sort") === "equity" ? "equity" : "score";
let limit = pageSize;
let sketch: Sketch | undefined;
let position: PositionView | undefined;
let chosen: Move | undefined;

async function ask<T>(path: string, body: object, signal: AbortSignal): Promise<T> {
  return orThrow(await call<T>("POST", path, { body, signal, attempts: 3 }));
}

/** The position that the board and the fields make. Whatever the page has no field for is kept as it was pasted. */
function composed(): string {
  const others = position?.racks.slice(1).map(() => "") ?? [""];
  const totals = [0, ...others].map((_, seat) =>
    seat < 2 ? Math.trunc(Number(scores[seat]?.value)) : position?.scores[seat],
  );
  const layout = / layout [^;]+;/.exec(position?.cgp ?? "")?.[0] ?? "";
  const racks = [rack.value, ...others.map((_, place) => (place === 0 ? theirTiles.value : ""))];
  const tiles = racks.map((letters) => letters.replaceAll(/[\s/]/g, "")).join("/");
  const line = `${sketch?.text ?? ""} ${tiles} ${totals.join("/")} ${position?.scoreless ?? 0}${layout}`;
  return following(line, lastMove.value.replaceAll(";", "").trim());
}

function following(line: string, move: string | null | undefined): string {
  return move ? `${line} lm ${move};` : line;
}

/** Lists a position's plays. One that did not come from the page's own fields also fills them. */
async function analyse(text: string, list: string, fill: boolean, signal: AbortSignal): Promise<void> {
  showMode(order);
  lay.hidden = true;
  more.hidden = true;
  showTheirRack();
  const answer = await ask<PlaysView>("/analysis/plays", { position: text, lexicon: list, sort: order, limit }, signal);
  position = answer.position;
  if (!sketch || JSON.stringify(sketch.equipment) !== JSON.stringify(answer.equipment)) {
    sketch = new Sketch(byId("board", HTMLElement), byId("palette", HTMLElement), answer.equipment, refresh);
  }
  sketch.set(position.tiles);
  if (fill) {
    rack.value = position.racks[0] ?? "";
    theirTiles.value = position.racks[1] ?? "";
    lastMove.value = position.last_move ?? "";
    for (const [seat, field] of scores.entries()) field.value = String(position.scores[seat] ?? 0);
  }
  chooseList(lexicon, answer.lexicon);
  showPosition(position);
  results.showPlays(answer, order);
  more.hidden = answer.plays.length < limit || limit >= maxListed;
  if (lastMove.value.trim() !== "" && position.can_simulate) {
    const request = { position: text, lexicon: list, time: 0.3 };
    showTheirRack(await ask<InferenceView>("/analysis/inference", request, signal));
  }
}

function showPosition(shown: PositionView): void {
  const { bag, unseen, can_simulate: canSimulate, can_solve: canSolve } = shown;
  const text = following(shown.cgp, shown.last_move);
  if (document.activeElement !== cgp) cgp.value = text;
  if (past.at(-1)?.cgp !== text) past.push({ cgp: text, lexicon: lexicon.value });
  undo.disabled = past.length < 2;
  const spaced = tilesOf(unseen).map((tile, index, all) => (tile === all[index - 1] ? tile : ` ${tile}`));
  byId("unseen", HTMLElement).textContent = `${count(bag, "tile")} in the bag. Unseen:${spaced.join("") || " none"}`;
  byId("search", HTMLButtonElement).textContent = canSolve ? "Solve endgame" : "Simulate";
  byId("search", HTMLButtonElement).disabled = !canSimulate && !canSolve;
  const query = new URLSearchParams({ cgp: text, lexicon: lexicon.value, ...(order !== "score" && { sort: order }) });
  history.replaceState(null, "", `?${query.toString().replaceAll("%2F", "/")}`);
}

function showMode(mode: string): void {
  for (const button of modes) button.ariaPressed = String(button.dataset["mode"] === mode);
}

function refresh(): void {
  limit = pageSize;
  jobs.start((signal) => analyse(composed(), lexicon.value, false, signal));
}

/** A position that names its list or its tiles is left to choose its own. */
function load(text: string, list = /\b(lex|ld) /.test(text) ? "" : lexicon.value): void {
  limit = pageSize;
  jobs.start(async (signal) => {
    try {
      await analyse(text, list, true, signal);
    } catch (problem) {
      // There must be a board to carry on with.
      if (!sketch && !signal.aborted) await analyse("", "", true, signal);
      if (!signal.aborted) cgp.value = text;
      throw problem;
    }
  });
}

async function search(signal: AbortSignal): Promise<void> {
  await analyse(composed(), lexicon.value, false, signal);
  const request = { position: composed(), lexicon: lexicon.value };
  showMode("search");
  more.hidden = true;
  results.say(position?.can_solve ? "Solving…" : "Simulating…");
  if (position?.can_solve)
    results.showEndgame(await ask<EndgameView>("/analysis/endgame", { ...request, time: 10 }, signal));
  else results.showSimulation((await ask<SimulationView>("/analysis/simulation", request, signal)).plays);
}

function choose(move: Move, earlier: readonly Move[]): void {
  chosen = move;
  sketch?.preview({ tentative: move.tiles, earlier: earlier.flatMap(({ tiles }) => tiles), score: move.score });
  lay.hidden = move.tiles.length === 0 || typeof move.leave !== "string";

  // On a phone the board has just come to rest above the list, and must not cover it.
  byId("plays", HTMLElement).scrollIntoView({ block: "nearest" });
}

for (const button of modes) {
  button.addEventListener("click", () => {
    if (button.dataset["mode"] === "search") return jobs.start(search);
    order = button.dataset["mode"] ?? order;
    refresh();
  });
}
lay.addEventListener("click", () => {
  sketch?.keepPreview();
  rack.value = chosen?.leave ?? "";
  scores[0].value = String(Number(scores[0].value) + (chosen?.score ?? 0));
  lastMove.value = "";
  rack.focus();
  refresh();
});
more.addEventListener("click", () => {
  limit = Math.min(4 * limit, maxListed);
  jobs.start((signal) => analyse(composed(), lexicon.value, false, signal));
});
undo.addEventListener("click", () => {
  // A position that was refused never joined the past, so its undoing is the last one there.
  if (byId("status", HTMLElement).className !== "error") past.pop();
  load(past.at(-1)?.cgp ?? "", past.at(-1)?.lexicon);
});
for (const form of document.forms) form.addEventListener("submit", (event) => event.preventDefault());
byId("hand", HTMLFormElement).addEventListener("input", refresh);
byId("clear", HTMLButtonElement).addEventListener("click", () => load(""));
cgp.addEventListener("input", () => cgp.value.trim() !== "" && load(cgp.value));
cgp.addEventListener("focus", () => cgp.select());
lexicon.addEventListener("change", () => (sketch?.isEmpty === false ? refresh() : load("")));

const asked = new URLSearchParams(location.search);
load(asked.get("cgp") ?? "", asked.get("lexicon") ?? undefined);
