// A mark for each turn, above the board.

import type { PuzzleView } from "../shared/api-types.js";
import { byId, element, setText } from "../shared/dom.js";

/** @param current The turn that the board shows. */
export function showProgress(view: PuzzleView, current: number): void {
  const marks = Array.from({ length: view.turns }, (_, turn) => {
    const made = view.history[turn];
    const content = made
      ? [element("b", {}, String(made.mine.score)), " ", element("span", {}, `of ${made.top.score}`)]
      : [element("span", {}, `Rack ${turn + 1}`)];
    return element("li", { "data-grade": made?.grade, "aria-current": turn === current && "step" }, ...content);
  });
  byId("progress", HTMLElement).replaceChildren(...marks);
  setText("total", view.turn === 0 ? "" : `${view.score} of ${view.top_score}`);
}
