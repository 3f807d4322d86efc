// The moment in Duplicate when the top play goes on the board.

import type { PuzzlePlayView } from "../shared/api-types.js";
import { mayMove } from "../shared/motion.js";
import { cue } from "../shared/sound.js";
import { tileGapMs } from "./board.js";
import { throwConfetti } from "./celebration.js";
import { blank, type Placement, type Tile } from "./equipment.js";
import { say } from "./status.js";
import type { Table } from "./table.js";
import { wordOf } from "./words.js";

export interface ClosedTurn {
  readonly rack: readonly Tile[];
  readonly top: PuzzlePlayView;
  /** The viewer's own play, if they made one. */
  readonly mine?: { readonly move: string; readonly score: number } | null | undefined;
}

/** The share of the top score from which a play is close to it. */
const closeShare = 0.75;

/** @param tiles The board with the top play on it. */
export function revealTopPlay({ board, rack, alphabet }: Table, tiles: readonly Placement[], turn: ClosedTurn): void {
  const { top, mine } = turn;
  board.show({ tiles, recent: top.tiles.map(({ square }) => square), scored: top });
  const leave = [...turn.rack];
  for (const { tile } of top.tiles) leave.splice(leave.indexOf(alphabet.isBlank(tile) ? blank : tile), 1);
  rack.show(leave.map((tile) => ({ tile })));

  // Tiles that the player laid themselves are on their squares already.
  const gapMs = mine?.move === top.move || !mayMove() ? 0 : tileGapMs;
  const landedMs = board.land(top.tiles, top.score, gapMs);
  if (gapMs > 0) for (const index of top.tiles.keys()) cue("tile", (index + 1) * gapMs);
  const isTop = mine?.move !== "-" && mine?.score === top.score;
  cue(isTop ? "bingo" : "played", landedMs);
  if (isTop) throwConfetti(board.root);
  say(isTop ? "good" : "hint", verdictOn(turn));
}

function verdictOn({ mine, top }: ClosedTurn): string {
  const best = `${wordOf(top.move)} for ${top.score}`;
  if (!mine || mine.move === "-") return `The top play is ${best}.`;
  if (mine.move === top.move) return `You found the top play: ${best}!`;
  if (mine.score === top.score) return `Your ${wordOf(mine.move)} is a top play! It ties with ${best}.`;
  const praise = mine.score >= closeShare * top.score ? "Close! " : "";
  return `${praise}Your ${wordOf(mine.move)} made ${mine.score}. The top play is ${best}.`;
}
