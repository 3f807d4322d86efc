import { announce, element, onClick } from "../shared/dom.js";
import { cue } from "../shared/sound.js";
import { askForLetter } from "./blank-dialog.js";
import type { Scene } from "./board.js";
import { Draft, type Piece } from "./draft.js";
import { type Drag, enableDragging } from "./drag.js";
import { blank, type Tile } from "./equipment.js";
import type { Direction, Square } from "./squares.js";
import type { Table } from "./table.js";
import { type EditorEvents, type Typeable, Typing } from "./typing.js";

type Marks = Pick<Scene, "recent" | "faults" | "score" | "scored">;

/** Turns drags, taps and keys into changes of a draft, and draws it. */
export class Editor implements Typeable {
  readonly draft: Draft;
  /** While this is off, the tiles stay where they are. */
  enabled = true;
  /** While this is on, something else has the board, and the draft is neither drawn nor changed. */
  suspended = false;

  private marks: Marks = {};
  private byTouch = false;

  constructor(
    private readonly table: Table,
    private readonly events: EditorEvents,
  ) {
    const { area, board, rack } = table;
    this.draft = new Draft(table.size);
    enableDragging(area, (target) => this.pickUp(target));
    area.addEventListener("pointerdown", (event) => (this.byTouch = event.pointerType === "touch"));
    area.addEventListener("click", (event) => this.tap(event.target));
    const typing = new Typing(this, table, events);
    document.addEventListener("keydown", (event) => this.suspended || typing.press(event));
    board.onWalk = (square) => {
      table.zoom.keepInView(square);
      this.change(() => this.point(square));
    };
    rack.onShift = (from, to) => this.change(() => this.shift(from, to));
  }

  mark(marks: Marks): void {
    this.marks = { ...this.marks, ...marks };
    this.draw();
  }

  /** Changes the draft, unless the editor is off, and tells of it. */
  change(edit: (draft: Draft) => void): void {
    if (!this.enabled || this.suspended) return;
    const hadTilesDown = this.draft.lastLaid !== undefined;
    edit(this.draft);
    if (hadTilesDown && !this.draft.lastLaid && !this.draft.cursor) this.table.zoom.reset();
    this.draw();
    this.events.changed();
  }

  draw(): void {
    if (this.suspended) return;
    const { board, rack } = this.table;
    const { board: tiles, placements: tentative, cursor, pieces, selected } = this.draft;
    board.show({ ...this.marks, tiles, tentative, cursor });
    rack.show(pieces, selected);
    rack.settle(pieces, (square) => board.cellOf(square));
  }

  /** Gives the board the focus, so that Enter plays and does not press the last button again. */
  focus(): void {
    const { board } = this.table;
    board.focus(this.draft.cursor?.square ?? this.draft.lastLaid?.placement?.square ?? board.focused);
  }

  /** A click leaves the focus on its button, where Enter would press it again, so the board takes the focus back. */
  onTool(id: string, act: () => unknown): void {
    onClick(id, (event) => {
      if (event.detail > 0) this.focus();
      return act();
    });
  }

  // Dragging

  private pickUp(source: HTMLElement): Drag | undefined {
    const { board, rack, alphabet } = this.table;
    const square = board.squareOf(source);
    const piece = square === undefined ? this.draft.pieces[rack.placeOf(source) ?? -1] : this.draft.pieceAt(square);
    if (!this.enabled || this.suspended || !piece || (square === undefined && piece.placement)) return undefined;

    let under: Element | null = source;
    return {
      ghost: element("div", { class: "ghost" }, alphabet.draw(piece.placement?.tile ?? piece.tile)),
      over: (target) => {
        if (target === under) return;
        under = target;
        board.aim(this.freeSquareAt(target));
        rack.aim(rack.placeOf(target));
      },
      end: (dropped) => {
        board.aim(undefined);
        rack.aim(undefined);
        if (!dropped) return;
        if (under === source && square === undefined) this.tap(source);
        else this.drop(piece, under);
      },
    };
  }

  private drop(piece: Piece, target: Element | null): void {
    const { board, rack } = this.table;
    const square = this.freeSquareAt(target);
    const place = rack.placeOf(target);
    if (place !== undefined) rack.carried(piece);
    this.change((draft) => {
      draft.cursor = undefined;
      if (square !== undefined) this.lay(piece, square);
      else if (place !== undefined) draft.arrange(piece, place);
      else if (!board.root.contains(target)) draft.takeBack(piece);
    });
    this.focus();
  }

  private freeSquareAt(target: Element | null): Square | undefined {
    const square = this.table.board.squareOf(target);
    return square !== undefined && this.draft.playedAt(square) === undefined ? square : undefined;
  }

  // Tapping

  private tap(target: EventTarget | null): void {
    const square = this.table.board.squareOf(target);
    const place = this.table.rack.placeOf(target);

    // A tap on a played tile is the page's, which shows what its words mean.
    if (square !== undefined && this.draft.playedAt(square) !== undefined) return;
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
    this.table.board.focus(square);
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
      if (focusFollows) this.table.board.focus(draft.cursor.square);
    });
  }

  /** Lays a piece. A blank goes down only once it has a letter, so nothing is ever scored without one. */
  private lay(piece: Piece, square: Square, tile: Tile = piece.placement?.tile ?? piece.tile, then?: () => void): void {
    if (this.draft.playedAt(square) !== undefined || !this.draft.pieces.includes(piece)) return;
    if (tile === blank) {
      void askForLetter(this.table.alphabet).then(
        (letter) => letter && this.change(() => this.lay(piece, square, letter.as_blank, then)),
      );
      return;
    }
    const isFirst = this.draft.lastLaid === undefined;
    this.draft.put(piece, square, tile);
    if (!piece.placement) return;
    if (isFirst && this.byTouch) this.table.zoom.closeIn(square);
    else this.table.zoom.keepInView(square);
    cue("tile");
    announce(`${this.table.alphabet.describe(tile)}, on ${square}.`);
    then?.();
  }
}
