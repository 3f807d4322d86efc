// Motion that means something. It never holds up input, and is left out for those who ask for less.

const reduced = matchMedia("(prefers-reduced-motion: reduce)");
const easing = "cubic-bezier(0.2, 0.8, 0.3, 1)";
const countMs = 450;

export function mayMove(): boolean {
  return !reduced.matches && !document.hidden;
}

export function animate(
  target: Element | null | undefined,
  frames: Keyframe[],
  options: KeyframeAnimationOptions = {},
): Animation | undefined {
  return mayMove() ? target?.animate(frames, { duration: 240, easing, fill: "backwards", ...options }) : undefined;
}

/** Moves an element into its place from somewhere else on the screen. */
export function flyFrom(origin: DOMRect, target: Element, delay = 0): void {
  const place = target.getBoundingClientRect();
  if (place.width === 0 || origin.width === 0) return;
  const x = origin.x + origin.width / 2 - (place.x + place.width / 2);
  const y = origin.y + origin.height / 2 - (place.y + place.height / 2);
  const scale = Math.min(1, origin.height / place.height);
  const start = { transform: `translate(${x}px, ${y}px) scale(${scale})`, opacity: delay > 0 ? 0 : 1 };
  animate(target, [start, { opacity: 1, offset: 0.2 }, { transform: "none" }], { delay, duration: 300 });
}

const counting = new WeakMap<HTMLElement, number>();

/** Shows a number, counting up to it from another. */
export function countUp(target: HTMLElement, from: number, to: number, delay = 0): void {
  cancelAnimationFrame(counting.get(target) ?? 0);
  const start = performance.now() + delay;
  const frame = (): void => {
    const done = mayMove() && from !== to ? Math.min(1, Math.max(0, performance.now() - start) / countMs) : 1;
    target.textContent = String(Math.round(from + (to - from) * done));
    if (done < 1) counting.set(target, requestAnimationFrame(frame));
  };
  frame();
}
