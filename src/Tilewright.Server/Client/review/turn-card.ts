import { type Move, moveButton, moveTable, nameOf, percent } from "../board/moves.js";
import type { Placement } from "../board/equipment.js";
import type { RecordEntryKind } from "../shared/api-types.js";
import { button, element } from "../shared/dom.js";
import { signed } from "../shared/text.js";
import { type Game, gradeTag, playerOf, type Review, type Turn } from "./model.js";

/** Shows a move on the board, after the tiles of any moves that lead to it. */
export type Preview = (move: Move, earlier?: readonly Placement[]) => void;

/** What the site adds to a turn's card. */
export interface TurnExtras {
  readonly actions: readonly HTMLElement[];
  readonly withNumbers: readonly HTMLElement[];
}

const adjustmentNames: Partial<Record<RecordEntryKind, string>> = {
  withdrawal: "challenged off",
  challenge_bonus: "for a failed challenge",
  time_penalty: "for overtime",
  rack_bonus: "for going out",
  rack_penalty: "for the tiles left",
};

/** Whoever opens the numbers wants them on the next turn too. */
let showsNumbers = false;

/** One turn: its grade and the reason, and behind a tap each the best move and the numbers. */
export function describeTurn(
  game: Game,
  turn: Turn,
  review: Review | undefined,
  preview: Preview,
  extras?: TurnExtras,
): HTMLElement[] {
  const heading = element("h2", {}, `${turn.number}. ${playerOf(game, turn.seat)}: ${labelOf(turn)}`);
  const facts = [
    ...turn.phonies.map((word) => `${word.toUpperCase()} is not in the word list.`),
    ...turn.adjustments.map(
      ({ seat, kind, score }) => `${playerOf(game, seat)} ${signed(score)} ${adjustmentNames[kind] ?? ""}.`,
    ),
  ];
  return [
    element("div", { role: "status" }, heading, verdictOf(review)),
    ...(facts.length > 0 ? [element("p", { class: "tips" }, facts.join(" "))] : []),
    ...(review?.played ? answerOf(review, review.played, preview, extras?.actions ?? []) : []),
    ...(review?.played ? [numbersOf(turn, review, review.played, preview, extras?.withNumbers ?? [])] : []),
    ...(turn.note === null ? [] : [element("p", { class: "note" }, turn.note)]),
  ];
}

function labelOf({ move, score, tiles }: Move): string {
  return tiles.length > 0 ? `${move} +${score}` : nameOf(move);
}

function verdictOf(review: Review | undefined): HTMLElement {
  if (!review) return element("p", { class: "ruling muted" }, "Thinking…");
  if (review.reason !== null) return element("p", { class: "ruling muted" }, `Not judged. ${review.reason}`);
  const praise = review.is_best ? "No move was better." : "The search can’t tell it from the best.";
  return element("p", { class: "ruling" }, gradeTag(review), " ", review.why ?? praise);
}

function answerOf(review: Review, played: Move, preview: Preview, actions: readonly HTMLElement[]): HTMLElement[] {
  const [best] = review.best;
  const row = element("p", { class: "row" }, ...actions);
  if (!best || review.grade === "best") return actions.length > 0 ? [row] : [];

  const { familiar } = review;
  const bestButton = moveButton(labelOf(best), () => preview(best));
  const line = (label: string, content: Node | string): HTMLElement => element("p", { class: "picks" }, label, content);
  const answer = element("div", { class: "answer", hidden: true }, line("The best move: ", bestButton));
  if (familiar?.move === played.move)
    answer.append(
      element("p", { class: "tips" }, "In familiar words, no play was worth more points than the move made."),
    );
  else if (familiar)
    answer.append(
      line(
        "In familiar words: ",
        moveButton(labelOf(familiar), () => preview(familiar)),
      ),
    );
  const show = (): void => {
    reveal.hidden = true;
    answer.hidden = false;
    bestButton.focus({ preventScroll: true });
    bestButton.click();
  };
  const reveal = button({ class: "button" }, show, "Show the best");
  row.append(reveal);
  return [row, answer];
}

function figuresOf({ method, exact, equity_lost: points, win_chance_lost: chance, luck }: Review): string {
  const worth = method === "endgame" ? `${points ?? 0} in spread` : `${(points ?? 0).toFixed(1)} in equity`;
  return [
    `Cost ${chance === null ? worth : `${worth} and ${percent(chance)} in chance of winning`}.`,
    method === "endgame" && (exact ? "The endgame is exact." : "The endgame was too deep to prove."),
    luck !== null && `The draw was worth ${signed(luck)} against an average one.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function numbersOf(
  turn: Turn,
  review: Review,
  played: Move,
  preview: Preview,
  more: readonly HTMLElement[],
): HTMLElement {
  const moves = review.best.some(({ move }) => move === played.move) ? review.best : [...review.best, played];
  const table = moveTable({
    label: "The best moves, and the one that was made",
    moves,
    worth: review.method === "endgame" ? "Spread" : "Equity",
    tag: ({ move }) => (move !== played.move ? undefined : turn.withdrawn ? "in effect" : "played"),
    choose: (move) => preview(move),
  });
  const bingos = review.missed_bingos.map(({ play }) => moveButton(labelOf(play), () => preview(play)));
  const line = review.line.map((move, ply) =>
    moveButton(labelOf(move), () =>
      preview(
        move,
        review.line.slice(0, ply).flatMap(({ tiles }) => tiles),
      ),
    ),
  );
  const group = (title: string, buttons: HTMLElement[]): HTMLElement[] =>
    buttons.length === 0 ? [] : [element("h3", {}, title), element("p", { class: "picks" }, ...buttons)];
  const details = element(
    "details",
    { class: "numbers", open: showsNumbers },
    element("summary", {}, "The numbers"),
    element("p", { class: "tips" }, figuresOf(review)),
    table,
    ...group("Missed bingos", bingos),
    ...group("The best line", line.length > 1 ? line : []),
    ...more,
  );
  details.addEventListener("toggle", () => (showsNumbers = details.open));
  return details;
}
