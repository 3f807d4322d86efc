// The motion and sound of a turn that has just been made.

import { tileGapMs } from "../board/board.js";
import { showBanner } from "../board/celebration.js";
import type { Table } from "../board/table.js";
import type { GameView } from "../shared/api-types.js";
import { mayMove } from "../shared/motion.js";
import { cue } from "../shared/sound.js";
import { nameOf } from "./cast.js";
import { isBingo, isMyTurn } from "./view.js";

/** Plays out the view's last turn, which is already on the board. It gives the time until its tiles have landed. */
export function presentTurn(view: GameView, { board }: Table): number {
  const entry = view.history.at(-1);
  if (!entry) return 0;
  const isMine = entry.seat === view.seat;

  // The player's own tiles are on their squares already.
  const gapMs = isMine || !mayMove() ? 0 : tileGapMs;
  const landedMs = board.land(entry.tiles, entry.score, gapMs);
  if (gapMs > 0) for (const index of entry.tiles.keys()) cue("tile", (index + 1) * gapMs);

  if (isBingo(entry)) {
    cue("bingo", landedMs);
    setTimeout(() => showBanner(board.root, "BINGO", `${nameOf(view, entry.seat)} +${entry.score}`), landedMs);
  } else if (isMine && entry.kind === "play") cue("played");
  else if (!isMine && isMyTurn(view)) cue("turn", landedMs + tileGapMs);
  return landedMs;
}
