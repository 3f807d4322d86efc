import { button, sprite } from "../shared/dom.js";
import { isOn } from "../shared/settings.js";
import type { Board } from "./board.js";
import { tapSlop } from "./drag.js";
import { placeOf, type Square } from "./squares.js";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The side of a square that a finger hits easily, in pixels. */
const comfortableSquare = 44;
/** A board whose squares are at least this large is not zoomed unasked. */
const smallSquare = 32;
const maxScale = 3;
/** How many squares stay in view around the one being played. */
const margin = 2;

/** Zooms a board in to where a finger plays, and lets fingers pinch and pan it. */
export class Zoom {
  private scale = 1;
  /** Where the board's corner is, as a fraction of the frame's side. It is never positive. */
  private corner: Point = { x: 0, y: 0 };
  private readonly fingers = new Map<number, Point>();
  private travelled = 0;
  private readonly wholeBoard = button(
    { class: "button zoom-out", hidden: true },
    () => this.reset(),
    sprite("zoom-out"),
    "Zoom out",
  );

  constructor(
    private readonly board: Board,
    private readonly size: number,
  ) {
    const { root } = board;
    root.classList.add("zoomable");
    root.after(this.wholeBoard);
    root.addEventListener("pointerdown", (event) => this.press(event));
    addEventListener("pointermove", (event) => this.move(event));
    addEventListener("pointerup", (event) => this.release(event));
    addEventListener("pointercancel", (event) => this.release(event));
    root.addEventListener("click", (click) => this.travelled > tapSlop && click.detail > 0 && click.stopPropagation(), {
      capture: true,
    });

    // Or the browser takes a quick pan for a fling, and spends the next tap on stopping it.
    root.addEventListener("touchmove", (touch) => this.travelled > tapSlop && touch.preventDefault(), {
      passive: false,
    });
  }

  /** Zooms in around a square, if the squares are too small for a finger. */
  closeIn(square: Square): void {
    const side = this.board.root.clientWidth / this.size;
    if (this.scale > 1 || side >= smallSquare || !isOn("zoom")) return this.keepInView(square);
    const scale = Math.min(comfortableSquare / side, maxScale);
    const { row, column } = placeOf(square);

    // A little before the middle, since words run right and down.
    const centred = (line: number): number => 0.4 - ((line + 0.5) / this.size) * scale;
    this.show(scale, { x: centred(column), y: centred(row) });
  }

  keepInView(square: Square): void {
    const { row, column } = placeOf(square);
    const side = this.scale / this.size;
    const nudged = (corner: number, line: number): number =>
      Math.min(Math.max(corner, (margin - line) * side), 1 - (line + 1 + margin) * side);
    this.show(this.scale, { x: nudged(this.corner.x, column), y: nudged(this.corner.y, row) });
  }

  reset(): void {
    this.show(1, this.corner);
  }

  private show(scale: number, corner: Point): void {
    const within = (offset: number): number => Math.min(0, Math.max(1 - scale, offset));
    this.scale = scale;
    this.corner = { x: within(corner.x), y: within(corner.y) };
    this.board.surface.style.transform = `translate(${100 * this.corner.x}%, ${100 * this.corner.y}%) scale(${scale})`;
    this.wholeBoard.hidden = scale === 1;
  }

  private press(event: PointerEvent): void {
    if (event.isPrimary) this.fingers.clear();
    if (this.fingers.size === 0) this.travelled = 0;

    // A tile that is not played yet is dragged, and the board stays.
    const isOnLooseTile = event.target instanceof Element && event.target.matches("[data-tentative]");
    if (!isOnLooseTile && event.button === 0) this.fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  }

  private move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const last = this.fingers.get(pointerId);
    if (!last || (this.fingers.size === 1 && this.scale === 1)) return;
    const before = this.grip();
    this.fingers.set(pointerId, { x, y });
    this.travelled += Math.hypot(x - last.x, y - last.y);
    if (this.travelled <= tapSlop) return;

    // The point of the board that is between the fingers stays between them.
    const after = this.grip();
    const scale = Math.min(maxScale, Math.max(1, (this.scale * after.spread) / before.spread));
    const growth = scale / this.scale;
    this.board.root.classList.add("gripped");
    this.show(scale, {
      x: after.x - (before.x - this.corner.x) * growth,
      y: after.y - (before.y - this.corner.y) * growth,
    });
  }

  private release({ pointerId }: PointerEvent): void {
    if (!this.fingers.delete(pointerId) || this.fingers.size > 0) return;
    this.board.root.classList.remove("gripped");
    if (this.scale < 1.1) this.reset();
  }

  /** The middle of the fingers as a fraction of the frame's side, and how far apart they are. */
  private grip(): Point & { readonly spread: number } {
    const [first = { x: 0, y: 0 }, second = first] = this.fingers.values();
    const frame = this.board.root.getBoundingClientRect();
    return {
      x: ((first.x + second.x) / 2 - frame.x) / frame.width,
      y: ((first.y + second.y) / 2 - frame.y) / frame.height,
      spread: Math.max(1, Math.hypot(first.x - second.x, first.y - second.y)),
    };
  }
}
