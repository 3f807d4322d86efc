// The game page: it shows each view that the server sends, and hands the controls to the player if there is one.

import { Board } from "../board/board.js";
import type { EditorParts } from "../board/editor.js";
import { Alphabet, type Equipment } from "../board/equipment.js";
import { Rack } from "../board/rack.js";
import { byId } from "../shared/dom.js";
import { follow } from "../shared/live.js";
import { Composer } from "./composer.js";
import { describeNews, recentSquares } from "./news.js";
import { setUpOptions, showOptions } from "./options.js";
import { showPanels } from "./panels.js";
import { setUpRematch, showOutcome, showResult } from "./result.js";
import { showFinalPosition, showReview } from "./review.js";
import { showScores } from "./scores.js";
import { Session } from "./session.js";
import { followPrivateLink } from "./sharing.js";
import { say } from "./status.js";
import { type GameView, isMyTurn, isSolitaire } from "./view.js";
import { setUpWaitingRoom, showWaitingRoom } from "./waiting.js";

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
const plainTitle = document.title;
const session = new Session(JSON.parse(area.dataset["view"] ?? "") as GameView, show);
let composer: Composer | undefined;
let endShown = false;

function show(view: GameView): void {
  document.title = isMyTurn(view) && !isSolitaire(view) ? `Your turn · ${plainTitle}` : plainTitle;
  const wasWaiting = area.hidden;
  area.hidden = view.status === "waiting" || view.ending === "called_off";
  showWaitingRoom(view, area.hidden);
  if (area.hidden) return;
  if (wasWaiting) scrollTo(0, 0);

  const isOver = view.status === "finished";
  const isPlaying = !isOver && view.seat !== null && view.players[view.seat]?.resigned === false;
  area.classList.toggle("opposed", !isSolitaire(view));
  byId("actions", HTMLElement).hidden = !isPlaying;
  parts.rack.root.inert = !isPlaying;
  showScores(view);
  showPanels(view, alphabet);
  showOptions(view);

  if (isPlaying) (composer ??= new Composer(parts, session)).show(view);
  else composer?.close();
  if (isOver) showEnd(view);
  else if (!isPlaying) showToOnlooker(view);
}

function showEnd(view: GameView): void {
  if (!isSolitaire(view)) showOutcome(view);
  if (endShown) return;
  endShown = true;
  area.classList.add("over");
  showFinalPosition(view, parts);
  if (!isSolitaire(view)) return;
  if (view.seat !== null) void showResult(view, view.seat);
  if (!view.hidden) void showReview(view, parts);
}

function showToOnlooker(view: GameView): void {
  parts.board.show({ tiles: view.tiles, recent: recentSquares(view) });
  say("hint", view.hidden ? "Today’s daily game stays private until the day ends." : `You are watching. ${describeNews(view)}`);
}

setUpWaitingRoom(session);
setUpOptions(session);
setUpRematch(session);
show(session.view);
followPrivateLink(session);
follow<GameView>(`${session.path}/events`, {
  state: (view) => {
    offline.hidden = true;
    session.update(view);
  },
  lost: () => (offline.hidden = false),
  pollWhileHidden: () => (session.view.status === "finished" || session.view.seat === null || isSolitaire(session.view) ? undefined : session.path),
});
