// Duplicate for a room: the same page for a player's phone and for the projector.

import type { Equipment } from "../board/equipment.js";
import { say, showGloss } from "../board/status.js";
import { layTable, onWordsChosen } from "../board/table.js";
import { revealTopPlay } from "../board/top-play.js";
import { wordOf } from "../board/words.js";
import type { RoomView } from "../shared/api-types.js";
import { Countdown } from "../shared/countdown.js";
import { byId, dataOf, onClick, setText, showIf } from "../shared/dom.js";
import { Followed } from "../shared/followed.js";
import { showMeanings } from "../shared/meanings.js";
import { Contestant } from "./contestant.js";
import { isAtDoor, openDoor } from "./door.js";
import { openRanking, step } from "./ranking.js";
import { showResults } from "./results.js";

const area = byId("game", HTMLElement);
const table = layTable(area, dataOf(area, "equipment") as Equipment);
const first = dataOf(area, "view") as RoomView;
const room = new Followed(`/rooms/${first.id}`, first);
const contestant = new Contestant(table, room);
const clock = new Countdown(byId("clock", HTMLElement), (leftMs) => contestant.handInIfLate(leftMs));
/** What the board was last set up for. Most views only change the figures beside it. */
let staged = "";

function show(view: RoomView): void {
  area.hidden = isAtDoor(view);
  if (area.hidden) return;
  const isOpen = view.status === "playing";
  const isMine = isOpen && view.you !== null;
  const number = isOpen ? view.turn + 1 : view.turn;
  const of = view.turns === null ? "" : ` of ${view.turns}`;
  setText("turn-title", view.status === "finished" ? "The game is over" : `Rack ${number}${of}`);
  area.dataset["status"] = view.status;
  showIf("actions", isMine);
  showIf("between", !isMine);
  showIf("next", nextLabel(view) !== "");
  setText("next", nextLabel(view));
  table.rack.root.inert = !isMine;

  const stage = `${view.status} ${view.turn} ${isMine}`;
  if (stage !== staged) setStage(view);
  staged = stage;
  clock.show(view.clock_ms);
}

function setStage(view: RoomView): void {
  const { tiles, last, lexicon } = view;
  const recent = last?.top.tiles.map(({ square }) => square) ?? [];
  contestant.stop();
  showGloss(view.status !== "playing" && last ? [wordOf(last.top.move)] : [], lexicon);
  if (view.status === "playing" && view.you) return contestant.start(recent);
  if (view.status !== "playing" && last) {
    revealTopPlay(table, tiles, { ...last, mine: view.you?.last });
  } else {
    table.board.show({ tiles, recent });
    table.rack.show(view.rack.map((tile) => ({ tile })));
    say("hint", view.status === "playing" ? "Everyone has these tiles. No play is shown until the turn closes." : "");
  }
  if (view.status === "finished") void showResults(room);
}

function nextLabel({ status, host, you, clock_ms: clockMs }: RoomView): string {
  if (status === "finished") return "See the results";
  return status === "between" && (host || (you && clockMs === null)) ? "Next rack" : "";
}

onWordsChosen(table, (words) => showMeanings(words, { lexicon: room.view.lexicon }));
onClick("next", () => (room.view.status === "finished" ? showResults(room) : step(room)));
openDoor(room, () => show(room.view));
openRanking(room);
room.onView(show);
room.start();
