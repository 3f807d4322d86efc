import { showGloss } from "../board/status.js";
import { wordOf } from "../board/words.js";
import type { GameView, HistoryEntry } from "../shared/api-types.js";
import { mayLookUp } from "./view.js";

/** Shows what a play's word means, unless it could still be challenged. */
export function explainPlay(view: GameView, entry: Pick<HistoryEntry, "move" | "tiles" | "words"> | undefined): void {
  const isShown = entry && entry.tiles.length > 0 && mayLookUp(view);
  showGloss(isShown ? [wordOf(entry.move), ...entry.words] : [], view.lexicon);
}
