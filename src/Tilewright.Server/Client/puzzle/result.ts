// The end of a puzzle: the share of the top score, how others did, the streak, and lines to send to friends.

import { throwConfetti } from "../board/celebration.js";
import { wordOf } from "../board/words.js";
import type { PuzzlePlayView, PuzzleResultView, PuzzleView } from "../shared/api-types.js";
import { copyFrom } from "../shared/clipboard.js";
import { closeOnBackdrop } from "../shared/dialog.js";
import { byId, element, onClick, setText } from "../shared/dom.js";
import { wordButton } from "../shared/meanings.js";
import { countUp } from "../shared/motion.js";
import { cue } from "../shared/sound.js";
import { count } from "../shared/text.js";

const shareToCelebrate = 75;

const scene = byId("result", HTMLDialogElement);
const sharedText = byId("share-text", HTMLTextAreaElement);

export function setUpResult(): void {
  closeOnBackdrop(scene);
  onClick("result-close", () => scene.close());
  onClick("send", share);
}

/** @param isNews Whether the player sees it for the first time. */
export function openResult(view: PuzzleView, isNews: boolean): void {
  const { result } = view;
  if (!result) return;
  const rows = view.history.map(({ mine, top, grade }) =>
    element("tr", { "data-grade": grade }, ...cellsOf(mine, view), ...cellsOf(top, view)),
  );
  byId("answers", HTMLElement).replaceChildren(...rows);
  const percentage = element("span");
  byId("share", HTMLElement).replaceChildren(percentage, "%");
  countUp(percentage, isNews ? 0 : result.share, result.share);
  showOthers(result);
  setText("streak", count(result.streak, "day"));
  setText("next-puzzle", describeWait(result.next_in_seconds));
  sharedText.value = result.text;

  scene.showModal();
  byId("result-title", HTMLElement).focus();
  if (!isNews) return;
  cue(result.share >= shareToCelebrate ? "won" : "ended");
  if (result.share >= shareToCelebrate) throwConfetti(scene);
}

function cellsOf({ move, score, tiles }: PuzzlePlayView, { lexicon }: PuzzleView): HTMLElement[] {
  const word = tiles.length === 0 ? "Pass" : wordButton(wordOf(move), { lexicon });
  return [element("td", {}, word), element("td", { class: "number" }, String(score))];
}

function showOthers({ share: mine, others, beaten, others_by_share: bands }: PuzzleResultView): void {
  const myBand = Math.min(Math.floor((mine * bands.length) / 100), bands.length - 1);
  const everyone = bands.map((players, band) => players + (band === myBand ? 1 : 0));
  const bars = everyone.map((players, band) => {
    const bar = element("i", { "data-mine": band === myBand });
    bar.style.height = `${(100 * players) / Math.max(...everyone)}%`;
    return bar;
  });
  byId("spread", HTMLElement).replaceChildren(...bars);
  const standing = beaten === 0 ? `${count(others, "other")} finished` : `Ahead of ${beaten} of ${others}`;
  setText("others", others === 0 ? "You are the first" : standing);
}

function describeWait(seconds: number): string {
  if (seconds === 0) return "A new puzzle is ready";
  const minutes = Math.ceil(seconds / 60);
  return `Next in ${minutes < 90 ? count(minutes, "minute") : count(Math.round(minutes / 60), "hour")}`;
}

/** A phone offers its own ways to send. Elsewhere, or if that fails, the text is shown and copied. */
async function share(): Promise<void> {
  if ("share" in navigator && matchMedia("(pointer: coarse)").matches) {
    try {
      return await navigator.share({ text: sharedText.value });
    } catch (problem) {
      if (problem instanceof DOMException && problem.name === "AbortError") return;
    }
  }
  sharedText.hidden = false;
  setText("send", (await copyFrom(sharedText)) ? "Copied" : "Copy it above");
}
