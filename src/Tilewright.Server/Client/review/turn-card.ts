import { type Move, moveButton, moveTable, nameOf, percent } from "../board/moves.js";
import type { Placement } from "../board/equipment.js";
import type { RecordEntryKind } from "../shared/api-types.js";
import { element } from "../shared/dom.js";
import { type Game, playerOf, type Review, type Turn } from "./model.js";

/** Shows a move on the board, after the tiles of any moves that lead to it. */
export type Preview = (move: Move, earlier?: readonly Placement[]) => void;

const adjustmentNames: Partial<Record<RecordEntryKind, string>> = {
  withdrawal: "challenged off",
  challenge_bonus: "for a failed challenge",
  time_penalty: "for overtime",
  rack_bonus: "for going out",
  rack_penalty: "for the tiles left",
};

/** What a judged turn gave up, in words. */
export function costOf({ method, equity_lost: points, win_chance_lost: chance }: Review): string {
  const worth = method === "endgame" ? `${points ?? 0} in spread` : `${(points ?? 0).toFixed(1)} in equity`;
  return chance === null ? worth : `${worth} and ${percent(chance)} in chance of winning`;
}

/** One turn beside the best moves. */
export function describeTurn(game: Game, turn: Turn, review: Review | undefined, preview: Preview): HTMLElement[] {
  const points = turn.tiles.length > 0 ? ` +${turn.score}` : "";
  const heading = element("h2", {}, `${turn.number}. ${playerOf(game, turn.seat)}: ${nameOf(turn.move)}${points}`);
  const facts = [
    ...turn.phonies.map((word) => `${word.toUpperCase()} is not in the word list.`),
    ...turn.adjustments.map(
      ({ seat, kind, score }) =>
        `${playerOf(game, seat)} ${score < 0 ? "−" : "+"}${Math.abs(score)} ${adjustmentNames[kind] ?? ""}.`,
    ),
  ];
  return [
    element("div", { role: "status" }, heading, verdictOf(review)),
    ...(facts.length > 0 ? [element("p", { class: "tips" }, facts.join(" "))] : []),
    ...(review?.played ? alternatives(turn, review, review.played, preview) : []),
    ...(turn.note === null ? [] : [element("p", { class: "note" }, turn.note)]),
  ];
}

function verdictOf(review: Review | undefined): HTMLElement {
  if (!review) return element("p", { class: "ruling muted" }, "Thinking…");
  if (review.reason !== null) return element("p", { class: "ruling muted" }, `Not judged. ${review.reason}`);
  const search =
    review.method !== "endgame" ? "" : review.exact ? " The endgame is exact." : " The endgame search ran out of time.";
  return element(
    "p",
    { class: "ruling", "data-best": review.is_best },
    review.is_best ? "✓ The best move." : `Cost ${costOf(review)}.`,
    search,
  );
}

function alternatives(turn: Turn, review: Review, played: Move, preview: Preview): HTMLElement[] {
  const moves = review.best.some(({ move }) => move === played.move) ? review.best : [...review.best, played];
  const table = moveTable({
    label: "The best moves, and the one that was made",
    moves,
    worth: review.method === "endgame" ? "Spread" : "Equity",
    tag: ({ move }) => (move !== played.move ? undefined : turn.withdrawn ? "in effect" : "played"),
    choose: (move) => preview(move),
  });
  const bingos = review.missed_bingos.map(({ play }) => moveButton(`${play.move} +${play.score}`, () => preview(play)));
  const line = review.line.map((move, ply) =>
    moveButton(`${nameOf(move.move)} +${move.score}`, () =>
      preview(
        move,
        review.line.slice(0, ply).flatMap(({ tiles }) => tiles),
      ),
    ),
  );
  const group = (title: string, buttons: HTMLElement[]): HTMLElement[] =>
    buttons.length === 0 ? [] : [element("h3", {}, title), element("p", { class: "picks" }, ...buttons)];
  return [table, ...group("Missed bingos", bingos), ...group("The best line", line.length > 1 ? line : [])];
}
