import { announce, element } from "../shared/dom.js";
import { askForLetter } from "./blank-dialog.js";
import type { Board, Scene } from "./board.js";
import { Draft, type Piece } from "./draft.js";
import { type Drag, enableDragging } from "./drag.js";
import { type Alphabet, blank, type Tile } from "./equipment.js";
import type { Rack } from "./rack.js";
import type { Direction, Square } from "./squares.js";
import { Typing } from "./typing.js";

export interface EditorParts {
  /** An element that holds both the board and the rack. */
  readonly area: HTMLElement;
  readonly board: Board;
  readonly rack: Rack;
  readonly alphabet: Alphabet;
  readonly size: number;
}

export interface EditorEvents {
  /** The draft may have changed. */
  changed(): void;
  /** Enter was pressed. */
  submitted(): void;
  /** Something typed can't be done, for this reason. */
  balked(message: string): void;
}

/** Turns drags, taps and keys into changes of a draft, and draws it. */
export class Editor {
  readonly draft: Draft;
  /** While this is off, the tiles stay where they are. */
  enabled = true;

  private marks: Pick<Scene, "recent" | "faults" | "score"> = {};
  private aim: { square?: Square | undefined; place?: number | undefined } = {};

  constructor(
    private readonly parts: EditorParts,
    private readonly events: EditorEvents,
  ) {
    const { area, board, rack } = parts;
    this.draft = new Draft(parts.size);
    enableDragging(area, (target) => this.pickUp(target));
    area.addEventListener("click", (event) => this.tap(event.target));
    const typing = new Typing(this, parts, events);
    document.addEventListener("keydown", (event) => typing.press(event));
    board.onWalk = (square) => this.change(() => this.point(square));
    rack.onShift = (from, to) => this.change(() => this.shift(from, to));
  }

  mark(marks: Pick<Scene, "recent" | "faults" | "score">): void {
    this.marks = { ...this.marks, ...marks };
    this.draw();
  }

  /** Changes the draft, unless the editor is off, and tells of it. */
  change(edit: (draft: Draft) => void): void {
    if (!this.enabled) return;
    edit(this.draft);
    this.draw();
    this.events.changed();
  }

  draw(): void {
    const { board: tiles, placements: tentative, cursor, pieces, selected } = this.draft;
    this.parts.board.show({ ...this.marks, tiles, tentative, cursor, target: this.aim.square });
    this.parts.rack.show(pieces, selected, this.aim.place);
  }

  // Dragging

  private pickUp(source: HTMLElement): Drag | undefined {
    const { board, rack, alphabet } = this.parts;
    const square = board.squareOf(source);
    const piece = square === undefined ? this.draft.pieces[rack.placeOf(source) ?? -1] : this.draft.pieceAt(square);
    if (!this.enabled || !piece || (square === undefined && piece.placement)) return undefined;

    let under: Element | null = source;
    return {
      ghost: element("div", { class: "ghost" }, alphabet.draw(piece.placement?.tile ?? piece.tile)),
      over: (target) => {
        if (target === under) return;
        under = target;
        const over = board.squareOf(target);
        this.aim = { square: over !== undefined && this.draft.playedAt(over) === undefined ? over : undefined, place: rack.placeOf(target) };
        this.draw();
      },
      end: (dropped) => {
        const { square: to, place } = this.aim;
        this.aim = {};
        this.draw();
        if (!dropped) return;
        if (under === source && square === undefined) return this.tap(source);
        this.change((draft) => {
          draft.cursor = undefined;
          if (to !== undefined) this.lay(piece, to);
          else if (place !== undefined) draft.arrange(piece, place);
          else if (!board.root.contains(under)) draft.takeBack(piece);
        });

        // So that Enter plays, and doesn't press the rack's button where the drag began.
        if (to !== undefined && piece.placement) board.focus(to);
      },
    };
  }

  // Tapping

  private tap(target: EventTarget | null): void {
    const square = this.parts.board.squareOf(target);
    const place = this.parts.rack.placeOf(target);
    if (square !== undefined) this.change(() => this.tapSquare(square));
    else if (place !== undefined) this.change(() => this.tapRack(place));
  }

  tapSquare(square: Square): void {
    const { draft } = this;
    const piece = draft.pieceAt(square);
    if (draft.selected) {
      draft.cursor = undefined;
      this.lay(draft.selected, square);
    } else if (piece && draft.cursor) this.erase(piece);
    else if (piece) draft.takeBack(piece);
    else if (draft.cursor?.square !== square) this.point(square, "across");
    else if (draft.cursor.direction === "across") this.point(square, "down");
    else draft.cursor = undefined;
  }

  private tapRack(place: number): void {
    const { draft } = this;
    const piece = draft.pieces[place];
    if (!piece) return;
    if (draft.selected === piece) draft.selected = undefined;
    else if (draft.selected) draft.arrange(draft.selected, place);
    else if (piece.placement) draft.takeBack(piece);
    else if (draft.cursor) this.layAtCursor(piece);
    else draft.selected = piece;
  }

  private shift(from: number, to: number): void {
    const { pieces } = this.draft;
    pieces.splice(to, 0, ...pieces.splice(from, 1));
    announce(`Moved to place ${to + 1}.`);
  }

  // What dragging, tapping and typing share

  /** Puts the arrow and the focus on a square. */
  point(square: Square, direction: Direction = this.draft.cursor?.direction ?? "across"): void {
    this.draft.cursor = { square, direction };
    this.parts.board.focus(square);
  }

  /** Takes a piece back, and puts the arrow where it lay. */
  erase(piece: Piece | undefined): void {
    if (!piece?.placement) return;
    const { square } = piece.placement;
    this.draft.takeBack(piece);
    this.point(square);
  }

  layAtCursor(piece: Piece, tile?: Tile, focusFollows = false): void {
    const { draft } = this;
    if (!draft.cursor) return;
    const { direction } = draft.cursor;
    const { square } = draft.nextEmpty(draft.cursor.square, direction);
    if (square === undefined) return this.events.balked("There is no more room in that direction.");
    this.lay(piece, square, tile, () => {
      const next = draft.nextEmpty(square, direction);
      draft.cursor = { square: next.square ?? square, direction, jumped: next.passed };
      if (focusFollows) this.parts.board.focus(draft.cursor.square);
    });
  }

  /** Lays a piece. A blank goes down only once it has a letter, so nothing is ever scored without one. */
  private lay(piece: Piece, square: Square, tile: Tile = piece.placement?.tile ?? piece.tile, then?: () => void): void {
    if (this.draft.playedAt(square) !== undefined) return;
    if (tile === blank) {
      void askForLetter(this.parts.alphabet).then((letter) => letter && this.change(() => this.lay(piece, square, letter.as_blank, then)));
      return;
    }
    this.draft.put(piece, square, tile);
    announce(`${this.parts.alphabet.describe(tile)}, on ${square}.`);
    then?.();
  }
}
