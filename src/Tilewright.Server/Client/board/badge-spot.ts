import type { Placement } from "./equipment.js";
import { placeOf, squareAt } from "./squares.js";

/** A tile's corners as steps right and down, the best first. Its points are at the top right. */
const corners = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
] as const;

/** Where to put a play's score, in squares from the board's corner: as near its end as can be, and over no letter. */
export function badgeSpot(
  play: readonly Placement[],
  board: readonly Placement[],
  size: number,
): { x: number; y: number } {
  const taken = new Set([...board, ...play].map(({ square }) => square));
  const isBlocked = (row: number, column: number): boolean =>
    Math.min(row, column) < 0 || Math.max(row, column) >= size || taken.has(squareAt(row, column));
  const fromTheEnd = play
    .map(({ square }) => placeOf(square))
    .toSorted((left, right) => right.row + right.column - left.row - left.column);
  const spots = fromTheEnd.flatMap(({ row, column }) =>
    corners.map(([right, down]) => {
      const beside = isBlocked(row, column + right);
      const below = isBlocked(row + down, column);

      // It leans away from a neighbour, onto the free squares.
      return {
        x: column + 0.5 + right * (beside ? 0.1 : below ? 0.95 : 0.7),
        y: row + 0.5 + down * (below ? 0.1 : 0.7),
        crowding: 2 * Number(beside) + 2 * Number(below) + Number(isBlocked(row + down, column + right)),
      };
    }),
  );
  return spots.toSorted((left, right) => left.crowding - right.crowding)[0] ?? { x: 0, y: 0 };
}
