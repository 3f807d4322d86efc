import { clockText } from "./text.js";

const tickMs = 250;
const lowMs = 30_000;

/** A clock face that counts down from the server's last word, and stops at zero. */
export class Countdown {
  private ticking: number | undefined;

  /** @param ticked Told of the time left, several times a second while it runs. */
  constructor(
    private readonly face: HTMLElement,
    private readonly ticked: (leftMs: number) => void = () => {},
  ) {}

  show(leftMs: number | null | undefined, isRunning = true): void {
    clearInterval(this.ticking);
    this.face.hidden = typeof leftMs !== "number";
    if (typeof leftMs !== "number") return;
    const heardAt = performance.now();
    const tick = (): void => {
      const nowLeftMs = Math.max(0, leftMs - (isRunning ? performance.now() - heardAt : 0));
      if (this.face.textContent !== clockText(nowLeftMs)) this.face.textContent = clockText(nowLeftMs);
      this.face.toggleAttribute("data-low", nowLeftMs < lowMs);
      this.ticked(nowLeftMs);
    };
    tick();
    if (isRunning) this.ticking = setInterval(tick, tickMs);
  }
}
