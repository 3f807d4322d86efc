import { element, setAttributes } from "../shared/dom.js";
import { flyFrom, mayMove } from "../shared/motion.js";
import type { Piece } from "./draft.js";
import type { Alphabet } from "./equipment.js";

const drawGapMs = 45;

/** The player's tiles as a row of buttons, which is one stop for the Tab key. */
export class Rack {
  /** Called when Shift and an arrow key ask to move the tile at one place to another. */
  onShift: (from: number, to: number) => void = () => {};
  /** Where new tiles fly in from. */
  bag: () => Element | undefined = () => undefined;

  /** The slot or square that each piece was last shown in. */
  private holders = new Map<Piece, Element | undefined>();
  private readonly slots: HTMLButtonElement[] = [];
  private current = 0;

  constructor(
    readonly root: HTMLElement,
    private readonly alphabet: Alphabet,
  ) {
    root.addEventListener("keydown", (event) => this.walk(event));
  }

  /** The place on the rack that an event happened at, from 0. */
  placeOf(target: EventTarget | null): number | undefined {
    const place = this.slots.findIndex((slot) => slot === target);
    return place < 0 ? undefined : place;
  }

  show(pieces: readonly Piece[], selected?: Piece): void {
    while (this.slots.length < pieces.length)
      this.slots.push(this.root.appendChild(element("button", { type: "button", class: "slot" })));
    for (const spare of this.slots.splice(pieces.length)) spare.remove();
    this.current = Math.max(0, Math.min(this.current, pieces.length - 1));

    for (const [place, slot] of this.slots.entries()) {
      const piece = pieces[place];
      if (!piece) continue;
      const name = this.alphabet.describe(piece.tile);
      this.alphabet.fill(slot, piece.placement ? undefined : piece.tile);
      setAttributes(slot, {
        "aria-label": piece.placement ? `Take back ${name}, from ${piece.placement.square}` : name,
        "aria-pressed": piece.placement ? undefined : String(piece === selected),
        tabindex: place === this.current ? 0 : -1,
      });
    }
  }

  /** Lights the place where a dragged tile would go. */
  aim(target: number | undefined): void {
    for (const [place, slot] of this.slots.entries()) slot.toggleAttribute("data-target", place === target);
  }

  /** Has each tile on show fly to its place from where it last was: another place, a square or the bag. */
  settle(pieces: readonly Piece[], cellOf: (square: string) => Element | undefined): void {
    const before = this.holders;
    this.holders = new Map(
      pieces.map((piece, place) => [piece, piece.placement ? cellOf(piece.placement.square) : this.slots[place]]),
    );
    if (!mayMove()) return;
    let drawn = 0;
    for (const [piece, holder] of this.holders) {
      const origin = before.has(piece) ? before.get(piece) : this.bag();
      const tile = holder?.firstElementChild;
      if (piece.placement || !origin || !tile || origin === holder) continue;
      flyFrom(origin.getBoundingClientRect(), tile, before.has(piece) ? 0 : drawGapMs * ++drawn);
    }
  }

  /** Forgets where a piece was, as the player has carried it to its new place by hand. */
  carried(piece: Piece): void {
    this.holders.set(piece, undefined);
  }

  private walk(event: KeyboardEvent): void {
    const from = this.placeOf(event.target);
    const offset = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (from === undefined || offset === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = this.slots[from + offset];
    if (!next) return;
    this.current = from + offset;
    if (event.shiftKey) this.onShift(from, this.current);
    for (const slot of this.slots) slot.tabIndex = slot === next ? 0 : -1;
    next.focus();
  }
}
