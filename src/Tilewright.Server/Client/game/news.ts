// Puts a game's turns and rules into words.

import { wordOf } from "../board/words.js";
import type { ChallengeRule, GameView, HistoryEntry, RulesView } from "../shared/api-types.js";
import { count, duration, listOf } from "../shared/text.js";
import { nameOf } from "./cast.js";
import { isBingo, isMyTurn, isSolitaire } from "./view.js";

export const wrongChallenges: Record<Exclude<ChallengeRule, "none">, string> = {
  lose_turn: "A wrong challenge loses the turn.",
  five_points: "A wrong challenge gives the other player five points.",
  ten_points: "A wrong challenge gives the other player ten points.",
  free: "A wrong challenge costs nothing.",
};

export function listWords(words: readonly string[]): string {
  return listOf(words.map((word) => word.toUpperCase()));
}

/** A turn in a word or two, for the score sheet. */
export function describeMove({ kind, move, challenge }: HistoryEntry): string {
  if (kind === "play") return wordOf(move);
  if (kind === "exchange") return `Swapped ${move.slice(1)}`;
  if (challenge) return challenge.upheld ? "Challenged" : "Challenged in vain";
  return kind === "pass" ? "Passed" : "Resigned";
}

/** The last turn, and who is next. */
export function describeNews(view: GameView): string {
  const last = view.history.at(-1);
  if (!last) return isMyTurn(view) ? "Make a word across the star." : describeNext(view);

  // After a challenge the challenger often moves at once, and the news of it must not get lost.
  const before = view.history.at(-2);
  const told =
    before?.kind === "challenge" && before.seat === last.seat && last.seat !== view.seat ? [before, last] : [last];
  return [...told.map((entry) => describeTurn(view, entry)), describeNext(view)].join(" ").trim();
}

export function describeTurn(view: GameView, entry: HistoryEntry): string {
  const who = nameOf(view, entry.seat);
  const { kind, move, challenge, words } = entry;
  if (kind === "play") return `${isBingo(entry) ? "Bingo! " : ""}${who} played ${wordOf(move)} for ${entry.score}.`;
  if (kind === "exchange")
    return `${who} swapped ${/^-\d+$/.test(move) ? count(Number(move.slice(1)), "tile") : move.slice(1)}.`;
  if (kind === "pass") return `${who} passed.`;
  if (!challenge) return `${who} ${view.players[entry.seat]?.timed_out ? "ran out of time" : "resigned"}.`;
  if (challenge.upheld)
    return `${who} challenged: ${listWords(words)} ${words.length === 1 ? "is not a word" : "are not words"}.`;
  const cost = view.rules.challenges === "lose_turn" ? " and lost the turn" : "";
  const bonus = challenge.score_change > 0 ? `, and earns ${challenge.score_change} more` : "";
  return `${who} challenged${cost}: the play is good${bonus}.`;
}

function describeNext(view: GameView): string {
  if (view.to_move === null || isSolitaire(view)) return "";
  if (isMyTurn(view))
    return view.awaits_final_challenge ? "That was the last tile: accept it, or challenge." : "Your turn.";
  const who = nameOf(view, view.to_move);
  return view.players[view.to_move]?.level ? `${who} is thinking…` : `Waiting for ${who}.`;
}

export function describeRules(rules: RulesView): string {
  const { challenges, word_list: words } = rules;
  return [
    rules.rated && "The game is rated.",
    words !== null && `The word list is ${words}.`,
    challenges === "none"
      ? "Words that are not in the list are refused."
      : `Any word stands unless challenged. ${wrongChallenges[challenges]}`,
    describeClock(rules),
    rules.turn_seconds !== null && `A turn that takes over ${duration(rules.turn_seconds)} loses the game.`,
    !rules.hints && "No hints.",
  ]
    .filter(Boolean)
    .join(" ");
}

function describeClock({
  clock_seconds: clock,
  increment_seconds: increment,
  overtime_seconds: overtime,
}: RulesView): string {
  if (clock === null) return "";
  const time = `${duration(clock)} each${increment ? `, and ${duration(increment)} more a turn` : ""}.`;
  if (overtime === 0) return `${time} Running out loses the game.`;
  const limit = overtime === null ? "" : `, and past ${duration(overtime)} the game`;
  return `${time} Overtime costs ten points a minute${limit}.`;
}
