// The API's answers about a game. docs/http.md describes each field.

import type { Placement, Tile } from "../board/equipment.js";
import type { Square } from "../board/squares.js";

export interface Player {
  readonly name: string;
  readonly score: number;
  readonly adjustment: number;
}

export interface HistoryEntry {
  readonly seat: number;
  readonly kind: "play" | "exchange" | "pass" | "challenge" | "resign";
  readonly move: string;
  readonly score: number;
  readonly tiles: readonly Placement[];
}

export interface Hand {
  readonly tiles: readonly Tile[];
  readonly unseen: readonly { readonly tile: Tile; readonly count: number }[];
  readonly exchanges_left: number | null;
  readonly why_no_exchange: string | null;
}

export interface GameView {
  readonly id: string;
  readonly mode: "solitaire" | "daily";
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
