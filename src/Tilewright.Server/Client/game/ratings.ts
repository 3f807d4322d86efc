// The players' ratings in a rated game, and what its result did to them.

import type { GameView, SeatRatingView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { setText } from "../shared/dom.js";
import { ratingStep, ratingText } from "../shared/text.js";

const retryMs = 700;
const maxAttempts = 12;
let ratings: readonly SeatRatingView[] = [];
let askedWhile: GameView["status"] | undefined;

/** A seat's rating, or nothing if it has none to show. */
export function ratingAt(seat: number): string {
  const rating = ratings[seat];
  return rating && rating.value !== null ? ratingText(rating.value, rating.settled) : "";
}

/** Fetches the ratings when the game begins, and again when it ends. */
export function followRatings(view: GameView, redraw: () => void): void {
  if (!view.rules.rated || askedWhile === view.status) return;
  askedWhile = view.status;
  if (view.status === "finished" && !counts(view)) setText("result-rating", "It ended too early to be rated.");
  void load(view, redraw, 1);
}

function counts({ players, history }: GameView): boolean {
  return players.every((_, seat) => history.some((turn) => turn.seat === seat && turn.kind !== "resign"));
}

async function load(view: GameView, redraw: () => void, attempt: number): Promise<void> {
  const reply = await call<SeatRatingView[]>("GET", `/games/${view.id}/ratings`);
  if (!reply.ok || askedWhile !== view.status) return;
  ratings = reply.value;
  redraw();

  const mine = ratings[view.seat ?? -1];
  if (mine?.change) {
    const now = ratingText(mine.change.after, mine.settled);
    setText("result-rating", `Your rating went to ${now} (${ratingStep(mine.change)})`);
  }

  // A result is rated a moment after it is stored.
  const isAwaited = view.status === "finished" && counts(view) && ratings.every(({ change }) => change === null);
  if (isAwaited && attempt < maxAttempts) setTimeout(() => void load(view, redraw, attempt + 1), retryMs);
}
