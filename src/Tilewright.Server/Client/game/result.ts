// The scene at the end of a game: who won, the best word, the turning point, and what to do next.

import { spellInTiles, throwConfetti } from "../board/celebration.js";
import { wordOf } from "../board/words.js";
import type { GameView, Standing } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { closeOnBackdrop } from "../shared/dialog.js";
import { button, byId, element, onClick, onSubmit, setText, showIf } from "../shared/dom.js";
import { showMeanings } from "../shared/meanings.js";
import { animate } from "../shared/motion.js";
import { startGame } from "../shared/new-game.js";
import { cue } from "../shared/sound.js";
import { count } from "../shared/text.js";
import { faceOf, nameAt, nameOf, opponentAt } from "./cast.js";
import type { Session } from "./session.js";
import { bestPlay, describeEnding, describeTurningPoint } from "./story.js";
import { isSolitaire, me } from "./view.js";
import { isTournamentGame } from "./waiting.js";

const scene = byId("result", HTMLDialogElement);
const nameField = byId("name", HTMLInputElement);
let isFilled = false;

export function setUpResult(session: Session): void {
  closeOnBackdrop(scene);
  onClick("result-close", () => scene.close());
  onClick("to-result", () => openResult(session.view, false));
  onClick("rematch", async () => setText("result-note", (await playAgain(session)) ?? ""));
  onSubmit("rename", async () => {
    const reply = await call<GameView>("PATCH", `${session.path}/seats/mine`, { body: { name: nameField.value } });
    setText("result-note", reply.ok ? "Saved." : reply.problem.message);
  });
}

/** Writes the scene. Only the rematch can change once a game is over. */
export function fillResult(view: GameView): void {
  showIf("rematch", !isTournamentGame() && (view.seat !== null || view.rematch !== null));
  setText("rematch", rematchLabel(view));
  if (isFilled) return;
  isFilled = true;

  setText("result-title", headline(view));
  byId("podium", HTMLElement).replaceChildren(
    ...(isSolitaire(view) ? [] : view.players.map((_, seat) => podiumPlace(view, seat))),
  );
  setText("result-quip", quip(view));
  showBestWord(view);
  setText("turning-point", describeTurningPoint(view));
  showIf("turning-point-fact", describeTurningPoint(view) !== "");
  showIf("to-review", !view.hidden);
  showIf("rename", view.ranked && me(view)?.account === false);
  showIf("keep-games", me(view)?.account === false);
  nameField.value = me(view)?.name ?? "";
  if (isSolitaire(view)) void describePlace(view).then((place) => setText("result-place", place));
  else setText("result-place", describeEnding(view));
}

/** @param isNews Whether the player sees it for the first time. */
export function openResult(view: GameView, isNews: boolean): void {
  if (scene.open) return;
  scene.showModal();
  byId("result-title", HTMLElement).focus();
  if (!isNews) return;
  for (const [index, part] of [...scene.children].entries()) {
    animate(part, [{ opacity: 0, translate: "0 0.75rem" }, {}], { delay: 90 * index, duration: 300 });
  }
  const isWin =
    view.seat !== null && (view.winners.includes(view.seat) || (isSolitaire(view) && view.ending === "went_out"));
  cue(isWin ? "won" : "ended");
  if (isWin) throwConfetti(scene);
}

function headline(view: GameView): string {
  if (isSolitaire(view)) return `${nameOf(view, 0)} scored ${count(view.players[0]?.score ?? 0, "point")}`;
  const [winner = 0, ...sharing] = view.winners;
  return sharing.length > 0 ? "A draw" : `${nameOf(view, winner)} won${view.ending === "time" ? " on time" : ""}`;
}

function podiumPlace(view: GameView, seat: number): HTMLElement {
  const score = element("b", {}, String(view.players[seat]?.score));
  return element(
    "li",
    { "data-winner": view.winners.includes(seat) },
    faceOf(view, seat),
    element("span", {}, nameAt(view, seat)),
    " ",
    score,
  );
}

function quip(view: GameView): string {
  const seat = view.players.findIndex(({ level }) => level !== null);
  const opponent = opponentAt(view, seat);
  if (!opponent || view.winners.length > 1) return "";
  return `“${view.winners.includes(seat) ? opponent.on_winning : opponent.on_losing}”`;
}

function showBestWord(view: GameView): void {
  const best = bestPlay(view);
  showIf("best-word-fact", best !== undefined);
  if (!best) return;
  const word = wordOf(best.move);
  const explain = (): void => showMeanings([word], { lexicon: view.lexicon });
  const tiles = button(
    { class: "best-word", "aria-label": `${word}, ${count(best.score, "point")}`, "aria-haspopup": "dialog" },
    explain,
    spellInTiles(word),
    element("b", {}, `+${best.score}`),
  );
  setText("best-word-title", best.seat === view.seat ? "Your best word" : "The best word");
  byId("best-word", HTMLElement).replaceChildren(tiles);
}

async function describePlace(view: GameView): Promise<string> {
  const { id, mode, ranked, lexicon } = view;
  const adjustment = view.players[0]?.adjustment ?? 0;
  const penalty = adjustment < 0 ? `The tiles left on the rack cost ${-adjustment}. ` : "";
  if (view.rules.word_list !== null) byId("to-leaderboard", HTMLAnchorElement).search = `lexicon=${lexicon}`;
  if (!ranked) return `${penalty}This game is not ranked.`;
  const reply = await call<Standing[]>(
    "GET",
    `/leaderboard?period=today&limit=1000&lexicon=${lexicon}${mode === "daily" ? "&mode=daily" : ""}`,
  );
  const standing = reply.ok ? reply.value.find(({ game }) => game === id) : undefined;
  const where = mode === "daily" ? "in today’s daily game" : "on today’s leaderboard";
  return standing ? `${penalty}That is number ${standing.rank} ${where}.` : penalty;
}

function rematchLabel(view: GameView): string {
  if (isSolitaire(view)) return "New game";
  if (view.rematch === null) return "Rematch";
  return view.seat === null ? "Watch the rematch" : "Join the rematch";
}

/** Goes to the next game. If it can't, it gives the reason. */
async function playAgain({ view, path }: Session): Promise<string | undefined> {
  if (isSolitaire(view)) return startGame({ mode: "solitaire", name: nameField.value, lexicon: view.rules.word_list });
  let id = view.rematch;
  if (view.seat !== null) {
    const reply = await call<GameView>("POST", `${path}/rematch`, { attempts: 3 });
    if (!reply.ok) return reply.problem.message;
    id = reply.value.id;
  }
  location.assign(`/games/${id}`);
  return undefined;
}
