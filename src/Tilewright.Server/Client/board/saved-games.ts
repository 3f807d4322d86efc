// The last few games in progress, as the player last saw them, for the offline page.

import { recall, remember } from "../shared/storage.js";
import type { Equipment, Placement, Tile } from "./equipment.js";

export interface SavedGame {
  readonly id: string;
  /** Who has what, in words. */
  readonly standing: string;
  readonly equipment: Equipment;
  readonly tiles: readonly Placement[];
  readonly rack: readonly Tile[];
}

const key = "games.v1";
const maxGames = 5;

/** The newest first. */
export function savedGames(): SavedGame[] {
  const saved = recall(key);
  return Array.isArray(saved) ? (saved as SavedGame[]) : [];
}

export function saveGame(game: SavedGame): void {
  remember(key, [game, ...savedGames().filter(({ id }) => id !== game.id)].slice(0, maxGames));
}

/** Forgets a game, and tells whether it was there. */
export function forgetGame(id: string): boolean {
  const games = savedGames();
  const others = games.filter((game) => game.id !== id);
  remember(key, others);
  return others.length < games.length;
}
