// Keeps the rack's order and the tiles being tried across a reload. Storage can be off or full, and the game goes on without it.

import type { Piece } from "../board/draft.js";

const key = (game: string): string => `tilewright.draft.v1.${game}`;

export function loadDraft(game: string): Piece[] {
  try {
    const saved: unknown = JSON.parse(localStorage.getItem(key(game)) ?? "[]");
    return Array.isArray(saved) ? (saved as Piece[]) : [];
  } catch {
    return [];
  }
}

export function saveDraft(game: string, pieces: readonly Piece[]): void {
  try {
    if (pieces.length > 0) localStorage.setItem(key(game), JSON.stringify(pieces));
    else localStorage.removeItem(key(game));
  } catch {
    // Only the arrangement of tiles is lost.
  }
}
