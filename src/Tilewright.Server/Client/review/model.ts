import type { Move } from "../analysis/moves.js";
import type { Equipment, Placement, Tile } from "../board/equipment.js";

export interface Adjustment {
  readonly seat: number;
  readonly kind: "withdrawal" | "challenge_bonus" | "time_penalty" | "rack_bonus" | "rack_penalty";
  readonly score: number;
}

export interface Turn extends Move {
  readonly number: number;
  readonly seat: number;
  readonly rack: readonly Tile[];
  readonly bag: number;
  readonly withdrawn: boolean;
  readonly phonies: readonly string[];
  readonly adjustments: readonly Adjustment[];
  readonly totals: readonly number[];
  readonly note: string | null;
  readonly cgp: string | null;
}

/** What the record tells, which arrives before any judgement. */
export interface Game {
  readonly title: string | null;
  readonly lexicon: string;
  readonly players: readonly { readonly name: string; readonly score: number }[];
  readonly warnings: readonly string[];
  readonly turns: readonly Turn[];
  readonly equipment: Equipment;
}

export interface MissedBingo {
  readonly word: string;
  readonly letters: string;
  readonly play: Move;
}

export interface Review {
  readonly number: number;
  readonly method: "none" | "equity" | "simulation" | "endgame";
  readonly reason: string | null;
  readonly played: Move | null;
  readonly best: readonly Move[];
  readonly is_best: boolean;
  readonly equity_lost: number | null;
  readonly win_chance_lost: number | null;
  readonly exact: boolean;
  readonly line: readonly Move[];
  readonly missed_bingos: readonly MissedBingo[];
  readonly first_player_win_chance: number | null;
}

export interface PlayerSummary {
  readonly judged: number;
  readonly best: number;
  readonly equity_lost: number;
  readonly missed_bingos: number;
  readonly costliest: readonly number[];
}

export interface Summary {
  readonly players: readonly PlayerSummary[];
}

/** The tiles on the board before a turn, from 0. */
export function tilesBefore(game: Game, index: number): Placement[] {
  return game.turns.slice(0, index).flatMap((turn) => (turn.withdrawn ? [] : turn.tiles));
}

export function playerOf(game: Game, seat: number): string {
  return game.players[seat]?.name ?? "";
}
