import { Board, type Cursor } from "../board/board.js";
import { Alphabet, type Equipment, type Letter, type Placement, type Tile } from "../board/equipment.js";
import { Speller } from "../board/speller.js";
import { type Square, squareAt, step } from "../board/squares.js";
import { announce, element } from "../shared/dom.js";

/** A board that any tiles can be typed or tapped onto, to copy a position from another board. */
export class Sketch {
  private readonly alphabet: Alphabet;
  private readonly speller: Speller;
  private readonly board: Board;
  private readonly blankKey = this.key("Blank", () => this.setBlank(this.blankKey.ariaPressed !== "true"));
  private tiles = new Map<Square, Tile>();
  private cursor: Cursor | undefined;
  private lastTyped: Square | undefined;
  private shown: { tentative?: readonly Placement[]; earlier?: readonly Placement[]; score?: number } = {};

  constructor(
    holder: HTMLElement,
    private readonly palette: HTMLElement,
    readonly equipment: Equipment,
    private readonly changed: () => void,
  ) {
    // A fresh element, so that no listener of an earlier board lives on.
    const root = holder.cloneNode() as HTMLElement;
    holder.replaceWith(root);
    this.alphabet = new Alphabet(equipment.letters);
    this.speller = new Speller(this.alphabet);
    this.board = new Board(root, equipment, this.alphabet);
    this.board.onWalk = (square) => this.point(square, this.cursor?.direction);
    root.addEventListener("click", (event) => this.tap(this.board.squareOf(event.target)));
    root.addEventListener("keydown", (event) => this.press(event));
    this.setBlank(false);
    palette.hidden = true;
    palette.replaceChildren(
      ...equipment.letters.map((letter) =>
        this.key(letter.face, () => this.lay(letter, this.blankKey.ariaPressed === "true")),
      ),
      this.blankKey,
      this.key("Erase", () => this.erase()),
      this.key("Done", () => this.point(undefined)),
    );
  }

  get isEmpty(): boolean {
    return this.tiles.size === 0;
  }

  /** The board as CGP's first field. */
  get text(): string {
    const lines = Array.from({ length: this.equipment.size }, (_, index) => index);
    const rows = lines.map((row) => lines.map((column) => this.tiles.get(squareAt(row, column)) ?? " ").join(""));
    return rows.join("/").replaceAll(/ +/g, (gap) => String(gap.length));
  }

  set(placements: readonly Placement[]): void {
    this.tiles = new Map(placements.map(({ square, tile }) => [square, tile]));
    this.preview();
  }

  /** Makes the tiles on show part of the position. */
  keepPreview(): void {
    for (const { square, tile } of [...(this.shown.earlier ?? []), ...(this.shown.tentative ?? [])])
      this.tiles.set(square, tile);
    this.preview();
  }

  /** Shows a move's tiles, after those of any moves that lead to it; or with nothing, the position alone. */
  preview(shown: Sketch["shown"] = {}): void {
    this.shown = shown;
    if (shown.tentative) this.cursor = undefined;
    this.draw();
  }

  private key(label: string, action: () => void): HTMLButtonElement {
    const button = element("button", { type: "button", class: "button" }, label);
    button.addEventListener("click", action);
    return button;
  }

  private setBlank(on: boolean): void {
    this.blankKey.ariaPressed = String(on);
  }

  private draw(): void {
    const { tentative = [], earlier = [], score } = this.shown;
    const tiles = [...[...this.tiles].map(([square, tile]) => ({ square, tile })), ...earlier];
    this.board.show({ tiles, tentative, score, recent: earlier.map(({ square }) => square), cursor: this.cursor });
    this.palette.hidden = this.cursor === undefined;
  }

  private point(square: Square | undefined, direction: Cursor["direction"] = "across"): void {
    this.cursor = square === undefined ? undefined : { square, direction };
    this.lastTyped = undefined;
    this.speller.reset();
    this.draw();
  }

  private tap(square: Square | undefined): void {
    if (square !== undefined)
      this.point(square, this.cursor?.square === square && this.cursor.direction === "across" ? "down" : "across");
  }

  private press(event: KeyboardEvent): void {
    if (
      event.metaKey ||
      ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph")) ||
      event.defaultPrevented
    )
      return;
    const stroke = this.speller.press(event.key);
    const here = this.cursor?.square ?? this.board.focused;
    if (stroke?.effect === "longer")
      this.put(this.lastTyped ?? here, event.shiftKey ? stroke.letter.as_blank : stroke.letter.tile);
    else if (stroke?.effect === "new") this.lay(stroke.letter, event.shiftKey);
    else if (event.key === "Backspace") this.erase();
    else if (event.key === "Delete") this.put(here, undefined);
    else if (event.key === " ") this.tap(here);
    else if (event.key === "Escape") this.point(undefined);
    else if (!stroke) return;
    event.preventDefault();
    if (this.cursor) this.board.focus(this.cursor.square);
  }

  private lay(letter: Letter, asBlank: boolean): void {
    const { square, direction } = this.cursor ?? { square: this.board.focused, direction: "across" };
    this.cursor = { square: step(square, direction, 1, this.equipment.size) ?? square, direction };
    this.lastTyped = square;
    this.setBlank(false);

    // Typing a word through a blank that is there already leaves it a blank.
    this.put(square, asBlank || this.tiles.get(square) === letter.as_blank ? letter.as_blank : letter.tile);
  }

  /** Erases the tile just typed, or else the one under the arrow, or else the one before it. */
  private erase(): void {
    if (!this.cursor) return;
    const { square, direction } = this.cursor;
    const target =
      this.lastTyped ??
      (this.tiles.has(square) ? square : (step(square, direction, -1, this.equipment.size) ?? square));
    this.point(target, direction);
    this.put(target, undefined);
  }

  private put(square: Square, tile: Tile | undefined): void {
    if (tile === undefined) this.tiles.delete(square);
    else this.tiles.set(square, tile);
    announce(tile === undefined ? `${square} is empty.` : `${this.alphabet.describe(tile)}, on ${square}.`);
    this.preview();
    this.changed();
  }
}
