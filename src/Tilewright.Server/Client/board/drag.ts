/** One drag, from the moment that something is pressed. */
export interface Drag {
  /** What to show under the pointer. */
  readonly ghost: HTMLElement;
  /** The pointer is over this element. */
  over(target: Element | null): void;
  /** The pointer was let go over the last element reported, or else the drag was called off. */
  end(dropped: boolean): void;
}

/** How far a press may wander and still be a tap, in pixels. */
export const tapSlop = 8;

/** Lets a mouse, a pen or a finger drag things within an area. A press that doesn't move stays a click. */
export function enableDragging(area: HTMLElement, pickUp: (target: HTMLElement) => Drag | undefined): void {
  let justDragged = false;
  area.addEventListener("click", (click) => justDragged && click.detail > 0 && click.stopPropagation(), {
    capture: true,
  });

  // Or the browser takes a quick drag for a fling, and spends the next tap on stopping it.
  area.addEventListener("touchmove", (touch) => justDragged && touch.preventDefault(), { passive: false });

  area.addEventListener("pointerdown", (press) => {
    const source = press.target;
    if (!press.isPrimary || press.button !== 0 || !(source instanceof HTMLElement)) return;
    justDragged = false;
    const drag = pickUp(source);
    if (!drag) return;

    const listening = new AbortController();
    const on = (type: "pointermove" | "pointerup" | "pointercancel", handle: (event: PointerEvent) => void): void =>
      addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), {
        signal: listening.signal,
      });
    const finish = (dropped: boolean): void => {
      listening.abort();
      drag.ghost.remove();
      source.classList.remove("lifted");
      if (justDragged) drag.end(dropped);
    };

    on("pointermove", ({ clientX: x, clientY: y }) => {
      if (!justDragged && Math.hypot(x - press.clientX, y - press.clientY) < tapSlop) return;
      drag.over(document.elementFromPoint(x, y));
      drag.ghost.style.translate = `${x}px ${y}px`;
      if (justDragged) return;
      justDragged = true;
      drag.ghost.dataset["pointer"] = press.pointerType;
      document.body.append(drag.ghost);
      source.classList.add("lifted");
    });

    // A finger rolls as it lifts, so the drop goes where it was last seen aimed, not where the release is reported.
    on("pointerup", () => finish(true));
    on("pointercancel", () => finish(false));
  });
}
