import type { Placement } from "../board/equipment.js";
import type {
  RecordedTurnView,
  ReviewPartReviewedGameView,
  ReviewPartReviewSummaryView,
  ReviewPartTurnReviewView,
} from "../shared/api-types.js";
import { withCharacterNames } from "../shared/opponents.js";
import { isolate } from "../shared/text.js";

/** What the record tells, which arrives before any judgement. */
export type Game = ReviewPartReviewedGameView;

export type Turn = RecordedTurnView;

export type Review = ReviewPartTurnReviewView;

export type Summary = ReviewPartReviewSummaryView;

/** The tiles on the board before a turn, from 0. */
export function tilesBefore(game: Game, index: number): Placement[] {
  return game.turns.slice(0, index).flatMap((turn) => (turn.withdrawn ? [] : turn.tiles));
}

/** A name that is safe in a sentence. */
export function playerOf(game: Game, seat: number): string {
  return isolate(withCharacterNames(game.players[seat]?.name ?? ""));
}
