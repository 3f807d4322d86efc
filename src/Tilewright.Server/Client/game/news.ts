// Puts a game's turns and rules into words.

import type { Square } from "../board/squares.js";
import { count } from "../shared/dom.js";
import { type GameView, type HistoryEntry, isMyTurn, isSolitaire, type Rules } from "./view.js";

const list = new Intl.ListFormat("en-GB");

export const wrongChallenges: Record<Exclude<Rules["challenges"], "none">, string> = {
  lose_turn: "A wrong challenge loses the turn.",
  five_points: "A wrong challenge gives the other player five points.",
  free: "A wrong challenge costs nothing.",
};

/** A player's name, or "You". It is isolated, so a name in a right-to-left script leaves the sentence around it in order. */
export function nameOf(view: GameView, seat: number): string {
  const name = view.players[seat]?.name ?? "";
  return seat === view.seat ? "You" : /[\u0590-\u08ff]/.test(name) ? `\u2068${name}\u2069` : name;
}

export function listWords(words: readonly string[]): string {
  return list.format(words.map((word) => word.toUpperCase()));
}

export function describeMove({ kind, move, words, challenge }: HistoryEntry): string {
  switch (kind) {
    case "play":
      return move;
    case "exchange":
      return `Exchanged ${move.slice(1)}`;
    case "pass":
      return "Passed";
    case "challenge":
      return challenge?.upheld ? `Challenged off ${listWords(words)}` : "Challenged in vain";
    case "resign":
      return "Resigned";
  }
}

/** The last turn, and who is next. */
export function describeNews(view: GameView): string {
  const last = view.history.at(-1);
  if (!last) return isMyTurn(view) ? "Make a word across the star: drag, tap or type." : describeNext(view);
  if (isSolitaire(view)) {
    const what = last.kind === "play" ? `${last.move} scored ${count(last.score, "point")}.` : `${describeMove(last)}.`;
    return isMyTurn(view) ? `${what} Your turn.` : what;
  }

  // After a challenge the challenger often moves at once, and the news of it must not get lost.
  const before = view.history.at(-2);
  const told = before?.kind === "challenge" && before.seat === last.seat && last.seat !== view.seat ? [before, last] : [last];
  return [...told.map((entry) => describeTurn(view, entry)), describeNext(view)].join(" ").trim();
}

function describeTurn(view: GameView, entry: HistoryEntry): string {
  const who = nameOf(view, entry.seat);
  const { challenge, words } = entry;
  if (entry.kind === "play") return `${who} played ${entry.move} for ${entry.score}.`;
  if (entry.kind === "exchange") return `${who} exchanged ${entry.move.slice(1)}.`;
  if (!challenge) return `${who} ${entry.kind === "pass" ? "passed" : "resigned"}.`;
  if (challenge.upheld) return `${who} challenged: ${listWords(words)} ${words.length === 1 ? "is not a word" : "are not words"}.`;
  const cost = view.rules.challenges === "lose_turn" ? " and lost the turn" : "";
  return `${who} challenged${cost}: the play is good${challenge.score_change > 0 ? `, and earns ${challenge.score_change} more` : ""}.`;
}

function describeNext(view: GameView): string {
  if (view.to_move === null) return "";
  if (isMyTurn(view)) return view.awaits_final_challenge ? "That was the last tile: accept it, or challenge." : "Your turn.";
  return view.players[view.to_move]?.level ? `${nameOf(view, view.to_move)} is thinking…` : `Waiting for ${nameOf(view, view.to_move)}.`;
}

export function describeRules({ challenges, clock_minutes: minutes, hints, word_list: words }: Rules): string {
  return [
    words !== null && `The word list is ${words}.`,
    challenges === "none" ? "Words that are not in the list are refused." : `Any word stands unless challenged. ${wrongChallenges[challenges]}`,
    minutes !== null && `${count(minutes, "minute")} each, then ten points a minute.`,
    !hints && "No hints.",
  ].filter(Boolean).join(" ");
}

/** Whether the turn of this number was a play that a challenge took off the board. */
export function isWithdrawn({ history }: GameView, turn: number): boolean {
  const answer = history.slice(turn + 1).find(({ kind }) => kind !== "resign");
  return history[turn]?.kind === "play" && answer?.challenge?.upheld === true;
}

/** The squares that others have filled since the player's own last turn, or else those of the last turn. */
export function recentSquares(view: GameView): Square[] {
  const last = view.history.length - 1;
  const from = view.seat === null ? last : Math.min(last, view.history.findLastIndex(({ seat }) => seat === view.seat) + 1);
  return view.history.flatMap(({ tiles }, turn) => (turn >= from && !isWithdrawn(view, turn) ? tiles.map(({ square }) => square) : []));
}
