import type { Placement } from "../board/equipment.js";
import type { RecordedTurnView, ReviewedGameView, ReviewSummaryView, TurnReviewView } from "../shared/api-types.js";
import { element } from "../shared/dom.js";
import { withCharacterNames } from "../shared/opponents.js";
import { isolate } from "../shared/text.js";

/** What the record tells, which arrives before any judgement. */
export type Game = ReviewedGameView;

export type Turn = RecordedTurnView;

export type Review = TurnReviewView;

export type Summary = ReviewSummaryView;

/** The tiles on the board before a turn, from 0. */
export function tilesBefore(game: Game, index: number): Placement[] {
  return game.turns.slice(0, index).flatMap((turn) => (turn.withdrawn ? [] : turn.tiles));
}

/** A name that is safe in a sentence. */
export function playerOf(game: Game, seat: number): string {
  return isolate(withCharacterNames(game.players[seat]?.name ?? ""));
}

export function gradeTag({ grade }: Review): HTMLElement {
  return element("span", { class: "tag grade", "data-grade": grade ?? false }, grade ?? "not judged");
}
