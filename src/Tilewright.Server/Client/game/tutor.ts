// Teaches a first game in three steps, each at the moment that it is needed.

import type { GameView } from "../shared/api-types.js";
import { onClick, setText, showIf } from "../shared/dom.js";
import { recall, remember } from "../shared/storage.js";
import { isMyTurn } from "./view.js";

const key = "tutor.v1.done";
let isDone = recall(key) === true;

export function setUpTutor(): void {
  onClick("tip-close", finish);
}

export function showTip(view: GameView, hasValidPlay: boolean): void {
  const plays = view.history.filter(({ seat, kind }) => seat === view.seat && kind === "play").length;
  if (!isDone && plays > 1) finish();
  showIf("tip", !isDone && isMyTurn(view));
  const [step, text] = tipFor(view, plays, hasValidPlay);
  setText("tip-step", `${step}/3`);
  setText("tip-text", text);
}

function tipFor(view: GameView, plays: number, hasValidPlay: boolean): [step: number, text: string] {
  if (plays > 0) return [3, "Now join a word to those on the board. Tap any played word for its meaning."];
  if (hasValidPlay) return [2, "Coloured squares multiply a letter (L) or the word (W). Happy? Press Play."];
  const where = view.tiles.length === 0 ? "One must cover the star." : "Join them to a word that is there.";
  return [1, `Drag tiles to the board, or tap a tile and then a square. ${where}`];
}

function finish(): void {
  isDone = true;
  remember(key, true);
  showIf("tip", false);
}
