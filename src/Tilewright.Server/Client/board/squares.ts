/** A square's name, such as "H8": the column's letter, then the row's number. */
export type Square = string;

export type Direction = "across" | "down";

const firstColumn = "A".charCodeAt(0);

export function columnName(column: number): string {
  return String.fromCharCode(firstColumn + column);
}

/** The square at a row and column, both from 0. */
export function squareAt(row: number, column: number): Square {
  return `${columnName(column)}${row + 1}`;
}

export function placeOf(square: Square): { row: number; column: number } {
  return { row: Number(square.slice(1)) - 1, column: square.charCodeAt(0) - firstColumn };
}

/** The square some steps away, unless that is off a board of this size. */
export function step(from: Square, direction: Direction, steps: number, size: number): Square | undefined {
  const start = placeOf(from);
  const row = start.row + (direction === "down" ? steps : 0);
  const column = start.column + (direction === "across" ? steps : 0);
  return Math.min(row, column) >= 0 && Math.max(row, column) < size ? squareAt(row, column) : undefined;
}
