// Keeps the rack's order and the tiles being tried across a reload.

import { recall, remember } from "../shared/storage.js";
import type { Piece } from "./draft.js";

export function loadDraft(game: string): Piece[] {
  const saved = recall(`draft.v1.${game}`);
  return Array.isArray(saved) ? (saved as (Piece | null)[]).filter((piece) => piece !== null) : [];
}

export function saveDraft(game: string, pieces: readonly Piece[]): void {
  remember(`draft.v1.${game}`, pieces.length > 0 ? pieces : undefined);
}
