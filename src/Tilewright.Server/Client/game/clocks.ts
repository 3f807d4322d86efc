// The server keeps the time, and the page only counts down from its last word.

import type { GameView } from "../shared/api-types.js";
import { clockText, count } from "../shared/text.js";

const tickMs = 250;
const hourMs = 3_600_000;
const dayMs = 24 * hourMs;
const lowMs = 30_000;
let ticking: number | undefined;

/** Keeps each seat's clock face up to date: its clock, or else the time left for the turn in hand. */
export function runClocks(view: GameView, heardAt: number, faces: readonly HTMLElement[]): void {
  clearInterval(ticking);
  const tick = (): void => {
    for (const [seat, face] of faces.entries()) {
      const leftMs = timeLeft(view, seat, performance.now() - heardAt);
      const text = leftMs === undefined ? "" : view.clock ? clockText(leftMs) : `${roughly(leftMs)} left`;
      if (face.textContent !== text) face.textContent = text;
      face.toggleAttribute("data-low", leftMs !== undefined && leftMs < lowMs);
    }
  };
  tick();
  if (view.status === "playing" && (view.clock || view.deadline_ms !== null)) ticking = setInterval(tick, tickMs);
}

function timeLeft(view: GameView, seat: number, elapsedMs: number): number | undefined {
  const { clock, deadline_ms: deadlineMs } = view;
  if (view.players[seat]?.level) return undefined;
  if (clock) return (clock.remaining_ms[seat] ?? 0) - (seat === clock.running ? elapsedMs : 0);
  if (deadlineMs === null || seat !== view.to_move) return undefined;

  // Nobody waits on a game against the computer, so days to go are no news.
  const leftMs = Math.max(0, deadlineMs - elapsedMs);
  return view.mode === "computer" && leftMs > dayMs ? undefined : leftMs;
}

function roughly(leftMs: number): string {
  if (leftMs >= 2 * dayMs) return count(Math.round(leftMs / dayMs), "day");
  return leftMs >= hourMs ? count(Math.floor(leftMs / hourMs), "hour") : clockText(leftMs);
}
