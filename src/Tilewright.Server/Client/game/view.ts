// The API's answers about a game. docs/http.md describes each field.

import type { Placement, Tile } from "../board/equipment.js";
import type { Square } from "../board/squares.js";

export interface Player {
  readonly name: string;
  readonly score: number;
  readonly adjustment: number;
  readonly overtime: number;
  readonly level: string | null;
  readonly seated: boolean;
  readonly assisted: boolean;
  readonly resigned: boolean;
}

export interface Rules {
  readonly seats: number;
  readonly challenges: "none" | "lose_turn" | "five_points" | "free";
  readonly clock_minutes: number | null;
  readonly hints: boolean;
  readonly word_list: string | null;
}

export interface HistoryEntry {
  readonly seat: number;
  readonly kind: "play" | "exchange" | "pass" | "challenge" | "resign";
  readonly move: string;
  readonly score: number;
  readonly words: readonly string[];
  readonly tiles: readonly Placement[];
  readonly challenge?: { readonly seat: number; readonly upheld: boolean; readonly score_change: number };
}

export interface Hand {
  readonly tiles: readonly Tile[];
  readonly unseen: readonly { readonly tile: Tile; readonly count: number }[];
  readonly exchanges_left: number | null;
  readonly why_no_exchange: string | null;
}

export interface GameView {
  readonly id: string;
  readonly revision: number;
  readonly mode: "solitaire" | "daily" | "computer" | "friends";
  readonly lexicon: string;
  readonly rules: Rules;
  readonly assisted: boolean;
  readonly status: "waiting" | "playing" | "finished";
  readonly ranked: boolean;
  readonly hidden: boolean;
  readonly turn: number;
  readonly to_move: number | null;
  readonly seat: number | null;
  readonly bag: number;
  readonly tiles: readonly Placement[];
  readonly hand: Hand | null;
  readonly players: readonly Player[];
  readonly history: readonly HistoryEntry[];
  readonly can_challenge: boolean;
  readonly awaits_final_challenge: boolean;
  readonly clock: { readonly remaining_ms: readonly number[]; readonly running: number | null } | null;
  readonly ending: "went_out" | "stalled" | "resigned" | "called_off" | null;
  readonly winners: readonly number[];
  readonly rematch: string | null;
}

export function isSolitaire(view: GameView): boolean {
  return view.rules.seats === 1;
}

export function isMyTurn(view: GameView): boolean {
  return view.seat !== null && view.to_move === view.seat;
}

export interface Hint {
  readonly kind: HistoryEntry["kind"];
  readonly move: string;
  readonly score: number;
  readonly leave: string;
  readonly tiles: readonly Placement[];
}

export interface Link {
  readonly url: string;
  readonly local_only: boolean;
  readonly qr: readonly string[];
}

export interface Preview {
  readonly valid: boolean;
  readonly score: number | null;
  readonly words: readonly { readonly word: string; readonly score: number }[];
  readonly bonus: number;
  readonly message: string | null;
  readonly squares: readonly Square[];
}

export interface TopPlay {
  readonly rack: readonly Tile[];
  readonly best: { readonly move: string; readonly score: number; readonly tiles: readonly Placement[] } | null;
}

/** What a turn's request holds beside its number. */
export type Move = { readonly move: string } | { readonly tiles: readonly Placement[] };
