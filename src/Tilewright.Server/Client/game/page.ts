// The game page: it shows each view that the server sends, and hands the controls to the player if there is one.

import { Board } from "../board/board.js";
import type { EditorParts } from "../board/editor.js";
import { Alphabet, type Equipment } from "../board/equipment.js";
import { Rack } from "../board/rack.js";
import { byId } from "../shared/dom.js";
import { follow } from "../shared/live.js";
import { Composer } from "./composer.js";
import { showPanels } from "./panels.js";
import { showResult } from "./result.js";
import { showFinalPosition, showReview } from "./review.js";
import { say } from "./status.js";
import type { GameView } from "./view.js";

const area = byId("game", HTMLElement);
const offline = byId("offline", HTMLElement);
const equipment = JSON.parse(area.dataset["equipment"] ?? "") as Equipment;
const alphabet = new Alphabet(equipment.letters);
const parts: EditorParts = {
  area,
  alphabet,
  size: equipment.size,
  board: new Board(byId("board", HTMLElement), equipment, alphabet),
  rack: new Rack(byId("rack", HTMLElement), alphabet),
};

let current = JSON.parse(area.dataset["view"] ?? "") as GameView;
const composer = current.hand && current.status !== "finished" ? new Composer(parts, current, update) : undefined;

function update(view: GameView): void {
  // The answer to a turn and the event about it race each other.
  if (view.turn < current.turn) return;
  const wasOver = current.status === "finished";
  current = view;
  if (!wasOver) composer?.show(view);
  show(view, wasOver);
}

function show(view: GameView, wasOver: boolean): void {
  showPanels(view, alphabet);
  const isOver = view.status === "finished";
  byId("actions", HTMLElement).hidden = isOver || !composer;
  parts.rack.root.inert = isOver;
  if (isOver && !wasOver) showEnd(view);
  else if (!isOver && !composer) showToOnlooker(view);
}

function showEnd(view: GameView): void {
  area.classList.add("over");
  showFinalPosition(view, parts);
  if (view.seat !== null) void showResult(view, view.seat);
  if (!view.hidden) void showReview(view, parts);
}

function showToOnlooker(view: GameView): void {
  parts.board.show({ tiles: view.tiles, recent: view.history.at(-1)?.tiles.map(({ square }) => square) ?? [] });
  say("hint", view.hidden ? "Today’s daily game stays private until the day ends." : "You are watching this game.");
}

show(current, false);
follow<GameView>(
  `/games/${current.id}/events`,
  (view) => {
    offline.hidden = true;
    update(view);
  },
  () => (offline.hidden = false),
);
