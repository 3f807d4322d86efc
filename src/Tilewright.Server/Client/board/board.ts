import type { PremiumView } from "../shared/api-types.js";
import { element, setAttributes } from "../shared/dom.js";
import { animate, countUp } from "../shared/motion.js";
import { badgeSpot } from "./badge-spot.js";
import type { Alphabet, Equipment, Placement, Tile } from "./equipment.js";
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
  /** What the tentative tiles score. */
  readonly score?: number | undefined;
  /** The play to put a score beside while no tile is tentative. */
  readonly scored?: { readonly tiles: readonly Placement[]; readonly score: number } | undefined;
}

/** The time between one tile of a play landing and the next. */
export const tileGapMs = 120;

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

  /** The played tiles on show. */
  tiles: readonly Placement[] = [];

  /** What a zoom moves within the root. */
  readonly surface: HTMLElement;

  private readonly badge = element("span", { class: "badge", "aria-hidden": "true", hidden: true });
  private readonly sight = element("span", { class: "sight", hidden: true });
  /** What each cell was last drawn as, so that only those that change are touched. */
  private readonly drawn = new Map<Square, string>();
  private aimed: Square | undefined;
  private readonly cells = new Map<Square, HTMLElement>();
  private readonly premiums: Map<Square, PremiumView>;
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
      element(
        "div",
        { class: `ruler ${side}`, "aria-hidden": "true" },
        ...lines.map((index) => element("span", {}, label(index))),
      );
    const rows = lines.map((row) =>
      element("div", { role: "row" }, ...lines.map((column) => this.makeCell(squareAt(row, column)))),
    );

    root.style.setProperty("--size", String(equipment.size));
    const grid = element(
      "div",
      { role: "grid", "aria-label": "Board", "aria-describedby": root.dataset["help"] },
      ...rows,
    );
    const field = element("div", { class: "squares" }, grid, this.sight, this.badge);
    this.surface = element(
      "div",
      { class: "surface" },
      ruler("columns", columnName),
      ruler("rows", (row) => String(row + 1)),
      field,
    );
    root.replaceChildren(this.surface);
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

  cellOf(square: Square): HTMLElement | undefined {
    return this.cells.get(square);
  }

  show(scene: Scene): void {
    const bySquare = (placements: readonly Placement[]): Map<Square, Tile> =>
      new Map(placements.map(({ square, tile }) => [square, tile]));
    this.tiles = scene.tiles;
    const played = bySquare(scene.tiles);
    const tentative = bySquare(scene.tentative ?? []);

    for (const [square, cell] of this.cells) {
      const tile = played.get(square) ?? tentative.get(square);
      const arrow = scene.cursor?.square === square ? scene.cursor.direction : undefined;
      const isFault = scene.faults?.includes(square) ?? false;
      const isRecent = scene.recent?.includes(square) ?? false;
      const state = `${tile} ${arrow} ${isFault} ${isRecent} ${tentative.has(square)}`;
      if (this.drawn.get(square) === state) continue;
      this.drawn.set(square, state);

      const notes = [tentative.has(square) && "not played yet", isFault && "at fault", arrow && `typing ${arrow}`];
      this.alphabet.fill(cell, tile);
      setAttributes(cell, {
        "aria-label": [square, this.describe(square, tile), ...notes].filter(Boolean).join(", "),
        "data-tentative": tentative.has(square),
        "data-recent": isRecent,
        "data-fault": isFault,
        "data-arrow": arrow,
      });
    }
    if (tentative.size > 0) this.showBadge(scene.tentative ?? [], scene.score, "tentative");
    else this.showBadge(scene.scored?.tiles ?? [], scene.scored?.score, "played");
  }

  /** Lights the square where a dragged tile would land. A finger hides it, so its row and column light up too. */
  aim(square: Square | undefined): void {
    if (this.aimed !== undefined) this.cells.get(this.aimed)?.removeAttribute("data-target");
    this.aimed = square;
    this.sight.hidden = square === undefined;
    if (square === undefined) return;
    const { row, column } = placeOf(square);
    this.cells.get(square)?.setAttribute("data-target", "");
    this.sight.style.translate = `${100 * column}% ${100 * row}%`;
  }

  /** Has the tiles of a play that is on show land one by one, and its score count up. It gives how long they take. */
  land(tiles: readonly Placement[], score: number, gapMs = tileGapMs): number {
    const drop = gapMs > 0 ? { opacity: 0, transform: "translateY(-90%) scale(1.7)" } : { transform: "scale(1.18)" };
    for (const [index, { square }] of tiles.entries()) {
      animate(this.cells.get(square)?.firstElementChild, [drop, {}], { delay: index * gapMs });
    }
    const landedMs = tiles.length * gapMs;
    animate(this.badge, [{ opacity: 0, scale: 0.3 }, { scale: 1.35, offset: 0.6 }, {}], {
      delay: landedMs,
      duration: 300,
    });
    countUp(this.badge, 0, score, landedMs);
    return landedMs;
  }

  private showBadge(tiles: readonly Placement[], score: number | undefined, kind: string): void {
    this.badge.hidden = score === undefined || tiles.length === 0;
    if (score === undefined || tiles.length === 0) return;
    const { size } = this.equipment;
    const { x, y } = badgeSpot(tiles, this.tiles, size);
    this.badge.style.left = `${(100 * x) / size}%`;
    this.badge.style.top = `${(100 * y) / size}%`;
    const state = `${kind} ${score} ${tiles[0]?.square}`;
    if (this.badge.dataset["state"] === state) return;
    setAttributes(this.badge, { "data-state": state, "data-kind": kind });
    countUp(this.badge, score, score);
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
