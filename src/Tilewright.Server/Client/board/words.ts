// Reads words off a board or a move, to show and look up. Whether they are words is the server's to say.

import type { Alphabet, Placement, Tile } from "./equipment.js";
import { type Direction, placeOf, type Square, squareAt } from "./squares.js";

/** The word of a play in notation: "8D QU(I)z" gives QUIZ. */
export function wordOf(move: string): string {
  return move.replace(/^\S+ |[()[\]]/g, "").toUpperCase();
}

/** The tiles of a rack in notation: "A[CH]?" gives A, [CH] and ?. */
export function tilesOf(rack: string): Tile[] {
  return [...(rack.match(/\[[^\]]+\]|./gu) ?? [])];
}

/** The words that run across and down through a square. */
export function wordsThrough(square: Square, tiles: readonly Placement[], alphabet: Alphabet): string[] {
  const faces = new Map(tiles.map((placed) => [placed.square, alphabet.letterOf(placed.tile)?.face ?? ""]));
  const { row, column } = placeOf(square);
  const lineOf = (direction: Direction): string[] => {
    const faceAt = (offset: number): string | undefined =>
      faces.get(direction === "across" ? squareAt(row, column + offset) : squareAt(row + offset, column));
    let first = 0;
    while (faceAt(first - 1) !== undefined) first--;
    const letters: string[] = [];
    for (let face = faceAt(first); face !== undefined; face = faceAt(first + letters.length)) letters.push(face);
    return letters;
  };
  const lines = faces.has(square) ? [lineOf("across"), lineOf("down")] : [];
  return lines.filter((letters) => letters.length > 1).map((letters) => letters.join(""));
}
