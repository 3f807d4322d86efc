// What can be read off a game's view.

import type { Placement } from "../board/equipment.js";
import type { Square } from "../board/squares.js";
import type { GameView, HistoryEntry, PlayerView } from "../shared/api-types.js";

const fullRack = 7;

export function isSolitaire(view: GameView): boolean {
  return view.rules.seats === 1;
}

export function isMyTurn(view: GameView): boolean {
  return view.seat !== null && view.to_move === view.seat;
}

/** The viewer, unless they only watch. */
export function me(view: GameView): PlayerView | undefined {
  return view.players[view.seat ?? -1];
}

/** Whether the viewer has a seat, and the game goes on for them. */
export function isPlaying(view: GameView): boolean {
  return view.status === "playing" && me(view)?.resigned === false;
}

export function isBingo({ tiles }: HistoryEntry): boolean {
  return tiles.length === fullRack;
}

/** Whether the turn of this number was a play that a challenge took off the board. */
export function isWithdrawn({ history }: GameView, turn: number): boolean {
  const answer = history.slice(turn + 1).find(({ kind }) => kind !== "resign");
  return history[turn]?.kind === "play" && answer?.challenge?.upheld === true;
}

/** The tiles on the board before the turn of this number, from 0. */
export function tilesBefore(view: GameView, turn: number): Placement[] {
  return view.history.slice(0, turn).flatMap(({ tiles }, earlier) => (isWithdrawn(view, earlier) ? [] : tiles));
}

/** The squares that others have filled since the player's own last turn, or else those of the last turn. */
export function recentSquares(view: GameView): Square[] {
  const last = view.history.length - 1;
  const afterMine = view.history.findLastIndex(({ seat }) => seat === view.seat) + 1;
  const from = view.seat === null ? last : Math.min(last, afterMine);
  return view.history.flatMap(({ tiles }, turn) =>
    turn >= from && !isWithdrawn(view, turn) ? tiles.map(({ square }) => square) : [],
  );
}

/** Everyone's score after each turn. */
export function runningTotals(view: GameView): number[][] {
  const totals = view.players.map(() => 0);
  const add = (seat: number, points: number): void => void (totals[seat] = (totals[seat] ?? 0) + points);
  return view.history.map(({ seat, score, challenge }) => {
    add(seat, score);
    if (challenge) add(challenge.seat, challenge.score_change);
    return [...totals];
  });
}

/** While a play can be challenged, a meaning would give away whether its word is good. */
export function mayLookUp(view: GameView): boolean {
  return !view.can_challenge || view.status === "finished";
}

/** The list of two-letter words is an aid, so it goes with challenges and with a table that wants no hints. */
export function mayListTwos(view: GameView): boolean {
  return view.status === "finished" || (view.rules.challenges === "none" && (view.rules.hints || isSolitaire(view)));
}
