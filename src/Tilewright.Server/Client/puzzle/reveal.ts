// The moment after a turn, when the top play goes on the board.

import { tileGapMs } from "../board/board.js";
import { throwConfetti } from "../board/celebration.js";
import { blank } from "../board/equipment.js";
import { say, showGloss } from "../board/status.js";
import type { Table } from "../board/table.js";
import { wordOf } from "../board/words.js";
import type { PuzzleTurnView, PuzzleView } from "../shared/api-types.js";
import { mayMove } from "../shared/motion.js";
import { cue } from "../shared/sound.js";

export function revealTopPlay(view: PuzzleView, { board, rack, alphabet }: Table): void {
  const turn = view.history.at(-1);
  if (!turn) return;
  const { top } = turn;
  board.show({ tiles: view.tiles, recent: top.tiles.map(({ square }) => square), scored: top });

  const leave = [...turn.rack];
  for (const { tile } of top.tiles) leave.splice(leave.indexOf(alphabet.isBlank(tile) ? blank : tile), 1);
  rack.show(leave.map((tile) => ({ tile })));

  // Tiles that the player laid themselves are on their squares already.
  const gapMs = turn.mine.move === top.move || !mayMove() ? 0 : tileGapMs;
  const landedMs = board.land(top.tiles, top.score, gapMs);
  if (gapMs > 0) for (const index of top.tiles.keys()) cue("tile", (index + 1) * gapMs);
  cue(turn.grade === "top" ? "bingo" : "played", landedMs);
  if (turn.grade === "top") throwConfetti(board.root);
  say(turn.grade === "top" ? "good" : "hint", verdictOn(turn));
  showGloss([wordOf(top.move)], view.lexicon);
}

function verdictOn({ mine, top, grade }: PuzzleTurnView): string {
  const best = `${wordOf(top.move)} for ${top.score}`;
  if (mine.move === top.move) return `You found the top play: ${best}!`;
  if (grade === "top") return `Your ${wordOf(mine.move)} is a top play! It ties with ${best}.`;
  if (grade === "passed") return `The top play is ${best}.`;
  return `${grade === "close" ? "Close! " : ""}Your ${wordOf(mine.move)} made ${mine.score}. The top play is ${best}.`;
}
