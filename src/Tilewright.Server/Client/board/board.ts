import { element, setAttributes } from "../shared/dom.js";
import type { Alphabet, Equipment, Placement, Premium, Tile } from "./equipment.js";
import { columnName, type Direction, placeOf, type Square, squareAt, step } from "./squares.js";

export interface Cursor {
  readonly square: Square;
  readonly direction: Direction;
}

/** Everything that a board can show. */
export interface Scene {
  readonly tiles: readonly Placement[];
  /** Tiles that are not played yet. */
  readonly tentative?: readonly Placement[];
  /** The squares of the last play. */
  readonly recent?: readonly Square[];
  readonly faults?: readonly Square[];
  readonly cursor?: Cursor | undefined;
  /** Where a dragged tile would land. */
  readonly target?: Square | undefined;
  /** What the tentative tiles score. */
  readonly score?: number | undefined;
}

const arrowKeys: Record<string, readonly [Direction, number]> = {
  ArrowLeft: ["across", -1],
  ArrowRight: ["across", 1],
  ArrowUp: ["down", -1],
  ArrowDown: ["down", 1],
};

/** A board that draws a scene, and that the keyboard and screen readers can walk. It knows no rules. */
export class Board {
  /** Called when an arrow key has moved the focus. */
  onWalk: (square: Square) => void = () => {};

  private readonly cells = new Map<Square, HTMLElement>();
  private readonly premiums: Map<Square, Premium>;
  private current: Square;

  constructor(
    readonly root: HTMLElement,
    private readonly equipment: Equipment,
    private readonly alphabet: Alphabet,
  ) {
    this.premiums = new Map(equipment.premiums.map((premium) => [premium.square, premium]));
    this.current = equipment.centre;
    const lines = Array.from({ length: equipment.size }, (_, index) => index);
    const ruler = (side: string, label: (index: number) => string): HTMLElement =>
      element("div", { class: `ruler ${side}`, "aria-hidden": "true" }, ...lines.map((index) => element("span", {}, label(index))));
    const rows = lines.map((row) => element("div", { role: "row" }, ...lines.map((column) => this.makeCell(squareAt(row, column)))));

    root.style.setProperty("--size", String(equipment.size));
    root.replaceChildren(
      ruler("columns", columnName),
      ruler("rows", (row) => String(row + 1)),
      element("div", { role: "grid", "aria-label": "Board", "aria-describedby": root.dataset["help"] }, ...rows),
    );
    root.addEventListener("keydown", (event) => this.walk(event));
    root.addEventListener("focusin", (event) => this.makeCurrent(this.squareOf(event.target) ?? this.current));
  }

  /** The square that has the focus, or will get it on tabbing in. */
  get focused(): Square {
    return this.current;
  }

  focus(square: Square): void {
    this.cells.get(square)?.focus({ preventScroll: true });
  }

  squareOf(target: EventTarget | null): Square | undefined {
    return target instanceof HTMLElement && this.root.contains(target) ? target.dataset["square"] : undefined;
  }

  show(scene: Scene): void {
    const bySquare = (placements: readonly Placement[]): Map<Square, Tile> => new Map(placements.map(({ square, tile }) => [square, tile]));
    const played = bySquare(scene.tiles);
    const tentative = bySquare(scene.tentative ?? []);
    const last = [...this.cells.keys()].findLast((square) => tentative.has(square));
    const runsDown = new Set([...tentative.keys()].map((square) => placeOf(square).row)).size > 1;
    const aim = scene.target === undefined ? undefined : placeOf(scene.target);

    for (const [square, cell] of this.cells) {
      const tile = played.get(square) ?? tentative.get(square);
      const arrow = scene.cursor?.square === square ? scene.cursor.direction : undefined;
      const fault = scene.faults?.includes(square);
      const { row, column } = placeOf(square);
      const notes = [tentative.has(square) && "not played yet", fault && "at fault", arrow && `typing ${arrow}`];
      this.alphabet.fill(cell, tile);
      setAttributes(cell, {
        "aria-label": [square, this.describe(square, tile), ...notes].filter(Boolean).join(", "),
        "data-tentative": tentative.has(square),
        "data-recent": scene.recent?.includes(square),
        "data-fault": fault,
        "data-arrow": arrow,
        "data-target": square === scene.target,
        // A finger hides the square under it, so its row and column light up too.
        "data-guide": row === aim?.row || column === aim?.column,
        "data-score": square === last ? scene.score : undefined,
        "data-score-below": square === last && runsDown,
      });
    }
  }

  private makeCell(square: Square): HTMLElement {
    const premium = this.premiums.get(square);
    const cell = element("div", {
      role: "gridcell",
      tabindex: square === this.current ? 0 : -1,
      "data-square": square,
      "data-premium": premium && `${premium.times}${premium.applies === "word" ? "W" : "L"}`,
      "data-centre": square === this.equipment.centre,
    });
    this.cells.set(square, cell);
    return cell;
  }

  private describe(square: Square, tile: Tile | undefined): string {
    if (tile !== undefined) return this.alphabet.describe(tile);
    const premium = this.premiums.get(square);
    const bonus = premium && `${["double", "triple", "quadruple"][premium.times - 2]} ${premium.applies}`;
    return ["empty", square === this.equipment.centre && "centre", bonus].filter(Boolean).join(", ");
  }

  private makeCurrent(square: Square): void {
    this.cells.get(this.current)?.setAttribute("tabindex", "-1");
    this.cells.get(square)?.setAttribute("tabindex", "0");
    this.current = square;
  }

  private walk(event: KeyboardEvent): void {
    const move = arrowKeys[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = step(this.current, ...move, this.equipment.size) ?? this.current;
    this.focus(next);
    this.onWalk(next);
  }
}
