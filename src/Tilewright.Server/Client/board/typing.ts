import { announce } from "../shared/dom.js";
import type { Draft, Piece } from "./draft.js";
import { blank, type Letter, type Tile } from "./equipment.js";
import { Speller, type Stroke } from "./speller.js";
import { type Direction, type Square, step } from "./squares.js";
import type { Table } from "./table.js";

export interface EditorEvents {
  /** The draft may have changed. */
  changed(): void;
  /** Enter was pressed. */
  submitted(): void;
  /** Something typed can't be done, for this reason. */
  balked(message: string): void;
}

/** What the keys need of an editor. */
export interface Typeable {
  readonly draft: Draft;
  readonly enabled: boolean;
  change(edit: (draft: Draft) => void): void;
  tapSquare(square: Square): void;
  point(square: Square, direction?: Direction): void;
  erase(piece: Piece | undefined): void;
  layAtCursor(piece: Piece, tile?: Tile, focusFollows?: boolean): void;
}

/** What each key does to a draft. Letters type onto the board wherever the focus is, but for a field or a dialog. */
export class Typing {
  private readonly speller: Speller;
  /** The piece that the last key laid, which the next may turn into a tile such as CH. */
  private justLaid: Piece | undefined;

  constructor(
    private readonly editor: Typeable,
    private readonly table: Table,
    private readonly events: EditorEvents,
  ) {
    this.speller = new Speller(table.alphabet);
    table.area.addEventListener("pointerdown", () => this.speller.reset());
  }

  press(event: KeyboardEvent): void {
    // Windows reports AltGr, which types Ą and Ł, as Ctrl and Alt.
    const isShortcut = event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph"));
    if (event.defaultPrevented) this.speller.reset();
    if (!this.editor.enabled || isShortcut || event.defaultPrevented) return;
    if (event.target instanceof Element && event.target.closest("dialog, input, textarea, select")) return;
    if (event.key === "Escape" && document.querySelector(":popover-open")) return;
    const action = this.actionFor(event);
    if (!action) return;
    event.preventDefault();
    this.editor.change(action);
  }

  private actionFor({ key, target, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const { editor } = this;
    const { draft } = editor;
    const { board } = this.table;
    const square = board.squareOf(target);
    const stroke = this.speller.press(key);
    if (stroke) return () => this.spell(stroke, shiftKey);
    if (key === blank) return () => this.lay(draft.held(blank), "You have no blank.");
    if (key === "Backspace") return () => editor.erase(draft.lastLaid);
    if (key === "Escape") return () => draft.recall();

    // The remaining keys belong to whatever else has the focus.
    if (square === undefined && target !== document.body) return undefined;
    if (square !== undefined && draft.selected && (key === "Enter" || key === " "))
      return () => editor.tapSquare(square);
    if (key === "Enter") return () => this.events.submitted();
    if (square === undefined) return key.startsWith("Arrow") ? () => editor.point(board.focused) : undefined;
    if (key === " ") return () => this.turn(square);
    return key === "Delete" ? () => editor.erase(draft.pieceAt(square)) : undefined;
  }

  private spell({ letter, effect }: Stroke, asBlank: boolean): void {
    if (effect === "same") return;
    if (effect === "longer") this.editor.erase(this.justLaid);
    const before = this.editor.draft.lastLaid;
    this.type(letter, asBlank);
    this.justLaid = this.editor.draft.lastLaid === before ? undefined : this.editor.draft.lastLaid;
  }

  private type(letter: Letter, asBlank: boolean): void {
    const { draft } = this.editor;
    const { alphabet, board, size } = this.table;
    const { square, direction, jumped = [] } = draft.cursor ?? { square: board.focused, direction: "across" };
    const isLetter = (tile: Tile | undefined): boolean => tile !== undefined && alphabet.letterOf(tile) === letter;
    const real = draft.held(letter.tile);
    const spare = draft.held(blank);

    // People often spell the whole word, letters on the board included.
    if (isLetter(draft.playedAt(square)))
      return this.editor.point(step(square, direction, 1, size) ?? square, direction);
    if (!asBlank && !real && isLetter(jumped[0])) return void jumped.shift();

    const piece = asBlank ? (spare ?? real) : (real ?? spare);
    this.lay(piece, `You have no ${letter.face} on your rack.`, piece === spare ? letter.as_blank : letter.tile);
  }

  private lay(piece: Piece | undefined, whyNot: string, tile?: Tile): void {
    if (!piece) return this.events.balked(whyNot);
    this.editor.point(this.editor.draft.cursor?.square ?? this.table.board.focused);
    this.editor.layAtCursor(piece, tile, true);
  }

  private turn(square: Square): void {
    const direction = this.editor.draft.cursor?.direction === "down" ? "across" : "down";
    this.editor.point(square, direction);
    announce(`Typing ${direction}.`);
  }
}
