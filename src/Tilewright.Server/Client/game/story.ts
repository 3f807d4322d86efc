// What is worth telling of a finished game.

import { wordOf } from "../board/words.js";
import type { GameView, HistoryEntry } from "../shared/api-types.js";
import { count } from "../shared/text.js";
import { nameOf } from "./cast.js";
import { isWithdrawn, runningTotals } from "./view.js";

/** The play that scored most and stayed on the board: the viewer's own, if they made any. */
export function bestPlay(view: GameView): HistoryEntry | undefined {
  const plays = view.history.filter(({ kind }, turn) => kind === "play" && !isWithdrawn(view, turn));
  const own = plays.filter(({ seat }) => seat === view.seat);
  return (own.length > 0 ? own : plays).toSorted((left, right) => right.score - left.score)[0];
}

/** When the winner took the lead for good. A draw has no such turn, nor a game that its leader walked out of. */
export function describeTurningPoint(view: GameView): string {
  const [winner, ...sharing] = view.winners;
  if (winner === undefined || sharing.length > 0) return "";
  const leads = runningTotals(view).map((totals) =>
    totals.every((total, seat) => seat === winner || total < (totals[winner] ?? 0)),
  );
  const turn = leads.lastIndexOf(false) + 1;
  const entry = view.history[turn];
  if (!entry) return view.players.some(({ resigned }) => resigned) ? "" : "It came down to the final count.";

  const who = nameOf(view, winner);
  if (turn === 0) return `${who} led from the first word to the last.`;
  const how = entry.kind === "play" ? `with ${wordOf(entry.move)} for ${entry.score}` : "with a challenge";
  return `${who} took the lead for good on turn ${turn + 1}, ${how}.`;
}

export function describeEnding(view: GameView): string {
  const notes = view.players.flatMap(({ resigned, timed_out: timedOut, overtime }, seat) => [
    (resigned || timedOut) && `${nameOf(view, seat)} ${timedOut ? "ran out of time" : "resigned"}.`,
    overtime > 0 && `${nameOf(view, seat)} lost ${count(overtime, "point")} to overtime.`,
  ]);
  const stalled = view.ending === "stalled" && "Nobody scored for three rounds.";
  return [stalled, ...notes, view.assisted && "Hints were used."].filter(Boolean).join(" ");
}
