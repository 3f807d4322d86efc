import type { ExerciseView, SolverChangeView } from "../shared/api-types.js";
import { byId } from "../shared/dom.js";
import { ratingStep } from "../shared/text.js";
import { factOf } from "../shared/trend.js";

/** What a solver needs to know beside the board, and their rating with what this puzzle did to it. */
export function showSituation(view: ExerciseView, change?: SolverChangeView): void {
  const { scores, other_rack: theirs, bag, rating, player_rating: mine } = view;
  byId("facts", HTMLElement).replaceChildren(
    ...standingOf(scores),
    ...(theirs.length > 0 ? factOf("Their tiles", theirs.join("")) : factOf("Bag", bag)),
    ...factOf("Puzzle", rating),
    ...factOf("You", change ? `${change.after} ${ratingStep(change)}` : mine),
  );
}

function standingOf([mine = 0, ...others]: readonly number[]): HTMLElement[] {
  if (others.length === 0) return factOf("Score", mine);
  const lead = mine - Math.max(...others);
  return factOf(lead < 0 ? "Behind by" : "Ahead by", Math.abs(lead));
}
