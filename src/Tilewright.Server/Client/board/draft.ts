import type { Cursor } from "./board.js";
import { blank, type Placement, type Tile } from "./equipment.js";
import { type Direction, type Square, step } from "./squares.js";

/** One of the player's tiles. It keeps its place on the rack while it is tried on the board. */
export interface Piece {
  readonly tile: Tile;
  placement?: Placement | undefined;
}

/**
 * The state of a play being put together: where each of the player's tiles is. It touches no page. The server can deal
 * in the middle of a gesture or a dialog, so a piece that is no longer the player's is ignored wherever it is passed.
 */
export class Draft {
  /** The tiles already played. */
  board: readonly Placement[] = [];
  /** The player's tiles, in the rack's order. */
  pieces: Piece[] = [];
  selected: Piece | undefined;
  /** The arrow, and the played tiles that it jumped over to get there. */
  cursor: (Cursor & { readonly jumped?: Tile[] }) | undefined;

  /** Pieces in the order that they went down, for taking back the last. */
  private laid: Piece[] = [];

  constructor(private readonly size: number) {}

  get placements(): Placement[] {
    return this.laid.flatMap((piece) => piece.placement ?? []);
  }

  get lastLaid(): Piece | undefined {
    return this.laid.at(-1);
  }

  /** Takes a new board and rack. Tiles that are still held keep their order, and their squares if those are free. */
  deal(board: readonly Placement[], rack: readonly Tile[], before: readonly Piece[] = this.pieces): void {
    this.board = board;
    const fresh = [...rack];
    const wasPlayed = ({ placement }: Piece): boolean =>
      Boolean(placement && this.playedAt(placement.square) === placement.tile);
    const kept = before.filter((piece) => !wasPlayed(piece) && remove(fresh, piece.tile));
    for (const piece of kept) {
      if (piece.placement && this.playedAt(piece.placement.square) !== undefined) piece.placement = undefined;
    }
    this.pieces = [...kept, ...fresh.map((tile) => ({ tile }))];
    this.laid = [...new Set([...this.laid, ...kept])].filter((piece) => piece.placement && kept.includes(piece));
    if (this.selected && !kept.includes(this.selected)) this.selected = undefined;
  }

  playedAt(square: Square): Tile | undefined {
    return this.board.find((placement) => placement.square === square)?.tile;
  }

  pieceAt(square: Square): Piece | undefined {
    return this.pieces.find((piece) => piece.placement?.square === square);
  }

  /** A piece of this tile that is still on the rack. */
  held(tile: Tile): Piece | undefined {
    return this.pieces.find((piece) => piece.tile === tile && !piece.placement);
  }

  /** The first empty square from here on, and the played tiles on the way to it. */
  nextEmpty(from: Square | undefined, direction: Direction): { square: Square | undefined; passed: Tile[] } {
    const passed: Tile[] = [];
    let square = from;
    for (; square !== undefined; square = step(square, direction, 1, this.size)) {
      const played = this.playedAt(square);
      if (played !== undefined) passed.push(played);
      else if (!this.pieceAt(square)) break;
    }
    return { square, passed };
  }

  /** Puts a piece down as a tile, which for a blank names its letter. A piece already there takes its old place. */
  put(piece: Piece, square: Square, tile: Tile): void {
    if (!this.pieces.includes(piece) || tile === blank || this.playedAt(square) !== undefined) return;
    const other = this.pieceAt(square);
    if (other?.placement && piece.placement) other.placement = { ...other.placement, square: piece.placement.square };
    else if (other) this.takeBack(other);
    this.takeBack(piece);
    piece.placement = { square, tile };
    this.laid.push(piece);
    this.selected = undefined;
  }

  takeBack(piece: Piece): void {
    piece.placement = undefined;
    remove(this.laid, piece);
  }

  /** Moves a piece, from the rack or the board, to a place on the rack. */
  arrange(piece: Piece, place: number): void {
    if (!remove(this.pieces, piece)) return;
    this.takeBack(piece);
    this.pieces.splice(place, 0, piece);
    this.selected = undefined;
  }

  recall(): void {
    for (const piece of this.pieces) this.takeBack(piece);
    this.selected = undefined;
    this.cursor = undefined;
  }

  /** Lays out a whole play from the rack, in place of whatever was down. */
  layOut(tiles: readonly Placement[], isBlank: (tile: Tile) => boolean): void {
    this.recall();
    for (const { square, tile } of tiles) {
      const piece = this.held(isBlank(tile) ? blank : tile);
      if (piece) this.put(piece, square, tile);
    }
  }

  shuffle(): void {
    const drawn = this.pieces.map((piece) => ({ piece, lot: Math.random() }));
    this.pieces = drawn.toSorted((left, right) => left.lot - right.lot).map(({ piece }) => piece);
  }
}

function remove<T>(items: T[], item: T): boolean {
  const index = items.indexOf(item);
  if (index >= 0) items.splice(index, 1);
  return index >= 0;
}
