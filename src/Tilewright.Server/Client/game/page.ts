// The game page: it shows each view that the server sends, and hands the controls to the player if there is one.

import type { Equipment } from "../board/equipment.js";
import { forgetGame, saveGame } from "../board/saved-games.js";
import { say } from "../board/status.js";
import { layTable, onWordsChosen } from "../board/table.js";
import type { GameView } from "../shared/api-types.js";
import { byId, dataOf, onClick, showIf } from "../shared/dom.js";
import { follow } from "../shared/live.js";
import { showMeanings } from "../shared/meanings.js";
import { showBag } from "./bag.js";
import { nameOf } from "./cast.js";
import { Chat } from "./chat.js";
import { Composer } from "./composer.js";
import { presentTurn } from "./fanfare.js";
import { explainPlay } from "./gloss.js";
import { LookBack } from "./look-back.js";
import { describeNews } from "./news.js";
import { setUpOptions, showOptions } from "./options.js";
import { offerPush, setUpPushOffer } from "./push-offer.js";
import { followRatings } from "./ratings.js";
import { fillResult, openResult, setUpResult } from "./result.js";
import { showScores } from "./scores.js";
import { Session } from "./session.js";
import { followPrivateLink } from "./sharing.js";
import { scrollSheetToEnd, showSheet } from "./sheet.js";
import { showTopPlays } from "./top-plays.js";
import { setUpTutor } from "./tutor.js";
import { setUpTwos } from "./twos.js";
import { isMyTurn, isPlaying, isSolitaire, mayLookUp, recentSquares } from "./view.js";
import { setUpWaitingRoom, showWaitingRoom } from "./waiting.js";

/** The time to take in the last play before the result covers it. */
const lastLookMs = 1200;

const area = byId("game", HTMLElement);
const equipment = dataOf(area, "equipment") as Equipment;
const table = layTable(area, equipment);
const plainTitle = document.title;
const session = new Session(dataOf(area, "view") as GameView, show);
const lookBack = new LookBack(table, () => showTable(session.view));
const chat = new Chat(session);
let composer: Composer | undefined;
let endShown = false;

function show(view: GameView, before: GameView): void {
  document.title = isMyTurn(view) && !isSolitaire(view) ? `Your turn · ${plainTitle}` : plainTitle;
  area.hidden = view.status === "waiting" || view.ending === "called_off";
  showWaitingRoom(view, area.hidden);
  offerPush(view);
  if (area.hidden) return;

  const isNewTurn = view.turn > before.turn;
  showIf("actions", isPlaying(view));
  showIf("ended", view.status === "finished");
  showIf("rack", view.hand !== null);
  showOptions(view);
  chat.show(view);
  followRatings(view, () => showScores(session.view, session.view, session.heardAt, 0));
  showBag(view, table.alphabet);
  showSheet(view, lookBack);
  if (isNewTurn) lookBack.end();
  showTable(view);
  const landedMs = isNewTurn ? presentTurn(view, table) : 0;
  showScores(view, before, session.heardAt, landedMs);
  if (view.status === "finished") showEnd(view, before, landedMs);
  else if (isPlaying(view)) saveForOffline(view);
}

/** Shows the board and the rack as they stand, unless an earlier turn has the board. */
function showTable(view: GameView): void {
  table.rack.root.inert = lookBack.isOn || !isPlaying(view);
  if (lookBack.isOn) return composer?.suspend();
  if (isPlaying(view)) return (composer ??= new Composer(table, session)).show(view);

  composer?.close();
  table.board.show({ tiles: view.tiles, recent: recentSquares(view), scored: view.history.at(-1) });
  table.rack.show(view.hand?.tiles.map((tile) => ({ tile })) ?? []);
  explainPlay(view, view.history.at(-1));
  if (view.hidden) say("hint", "Today’s daily game stays private until the day ends.");
  else if (view.status === "finished") say("hint", `${describeNews(view)} The game is over.`);
  else say("hint", `You are watching. ${describeNews(view)}`);
}

function showEnd(view: GameView, before: GameView, landedMs: number): void {
  fillResult(view);
  if (endShown) return;
  endShown = true;
  table.zoom.reset();
  if (isSolitaire(view) && !view.hidden) void showTopPlays(view, lookBack);

  // A game that was still going on when this browser last saw it has news too.
  const wasUnfinished = forgetGame(view.id) || before.status !== "finished";
  const endedWithPlay = view.turn > before.turn && view.history.at(-1)?.kind === "play";
  if (wasUnfinished) setTimeout(() => openResult(session.view, true), endedWithPlay ? landedMs + lastLookMs : 0);
}

function saveForOffline(view: GameView): void {
  const standing = view.players.map(({ score }, seat) => `${nameOf(view, seat)} ${score}`).join(", ");
  saveGame({ id: view.id, standing, equipment, tiles: view.tiles, rack: view.hand?.tiles ?? [] });
}

function explainWords(words: readonly string[]): void {
  const { view } = session;
  if (mayLookUp(view)) showMeanings(words, { lexicon: view.lexicon });
  else say("hint", "Meanings stay hidden while a play can be challenged.");
}

table.rack.bag = () =>
  ["open-bag", "bag-summary"].map((id) => byId(id, HTMLElement)).find((bag) => bag.offsetWidth > 0);
onWordsChosen(table, explainWords);
byId("sheet-panel", HTMLElement).addEventListener("toggle", scrollSheetToEnd);
onClick("notice-close", () => session.notify(""));
setUpWaitingRoom(session);
setUpOptions(session);
setUpResult(session);
setUpPushOffer(session);
setUpTutor();
setUpTwos(session.view.lexicon);
show(session.view, session.view);
followPrivateLink(session);
follow<GameView>({
  events: `${session.path}/events`,
  snapshot: session.path,
  state: (view) => {
    showIf("offline", false);
    session.update(view);
  },
  lost: () => showIf("offline", true),
  mattersWhileHidden: () =>
    session.view.status !== "finished" && session.view.seat !== null && !isSolitaire(session.view),
});
