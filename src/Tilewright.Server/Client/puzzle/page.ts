// The daily puzzle: five racks, each followed by its top play, and then the result.

import type { Equipment } from "../board/equipment.js";
import { say, showGloss } from "../board/status.js";
import { layTable, onWordsChosen } from "../board/table.js";
import { revealTopPlay } from "../board/top-play.js";
import { wordOf } from "../board/words.js";
import type { PuzzleView } from "../shared/api-types.js";
import { byId, dataOf, onClick, setText, showIf } from "../shared/dom.js";
import { showMeanings } from "../shared/meanings.js";
import { Answerer } from "./answerer.js";
import { showProgress } from "./progress.js";
import { openResult, setUpResult } from "./result.js";

const area = byId("game", HTMLElement);
const table = layTable(area, dataOf(area, "equipment") as Equipment);
let view = dataOf(area, "view") as PuzzleView;
let isResultNews = false;
const answerer = new Answerer(table, view, answered);

function showRack(): void {
  showProgress(view, view.turn);
  showBetweenTurns(false);
  answerer.ask(view);
}

function answered(next: PuzzleView): void {
  view = next;
  isResultNews = true;
  showProgress(view, view.turn - 1);
  showBetweenTurns(true);
  const turn = view.history.at(-1);
  if (turn) revealTopPlay(table, view.tiles, turn);
  showGloss(turn ? [wordOf(turn.top.move)] : [], view.lexicon);
  byId("next", HTMLElement).focus();
}

function showFinished(): void {
  showProgress(view, view.turn);
  showBetweenTurns(true);
  table.board.show({ tiles: view.tiles });
  say("hint", "These were today’s top plays. Tap a word for its meaning.");
  openResult(view, isResultNews);
  isResultNews = false;
}

function showBetweenTurns(isBetween: boolean): void {
  table.rack.root.inert = isBetween;
  showIf("actions", !isBetween);
  showIf("between", isBetween);
  setText("next", view.result ? "See how you did" : "Next rack");
}

function goOn(): void {
  if (view.result) showFinished();
  else showRack();
}

table.rack.bag = () => byId("progress", HTMLElement).querySelector("[aria-current]") ?? undefined;
onWordsChosen(table, (words) => showMeanings(words, { lexicon: view.lexicon }));
onClick("next", () => {
  goOn();
  if (!view.result) answerer.focus();
});
setUpResult();
goOn();
