import type { GameView, TopPlayView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { wordOf } from "../board/words.js";
import { button, byId, element, setText, showIf } from "../shared/dom.js";
import { count } from "../shared/text.js";
import type { LookBack } from "./look-back.js";
import { describeMove } from "./news.js";

/** Turns a finished solitaire game's sheet into each turn beside the top-scoring play that its rack had. */
export async function showTopPlays(view: GameView, lookBack: LookBack): Promise<void> {
  const reply = await call<TopPlayView[]>("GET", `/games/${view.id}/top-plays`);
  if (!reply.ok) {
    const { status, message } = reply.problem;
    return setText("top-plays-summary", status === 403 ? message : `${message} Reload the page to see the top plays.`);
  }

  const line = (label: string, score: number, show: () => void): HTMLElement =>
    button(
      { class: "turn-line", "data-kind": "play" },
      show,
      element("span", { class: "move" }, label),
      " ",
      element("b", { class: "total" }, String(score)),
    );
  let found = 0;
  const rows = view.history.map((entry, turn) => {
    const { rack, best } = reply.value[turn] ?? { rack: [], best: null };
    const isTop = best !== null && entry.score >= best.score;
    if (isTop) found++;
    const played = line(describeMove(entry), entry.score, () => lookBack.showTurn(view, turn, rack));
    const top =
      best && !isTop
        ? line(wordOf(best.move), best.score, () => lookBack.showTopPlay(view, turn, best, rack))
        : element("span", { class: "found" }, isTop ? "✓ Found" : "No play");
    return element("tr", {}, element("td", {}, played), element("td", {}, top));
  });
  const who = view.seat === null ? "The player" : "You";
  setText("top-plays-summary", `${who} found the top score on ${found} of ${count(rows.length, "turn")}.`);
  byId("top-plays", HTMLElement).replaceChildren(...rows);
  showIf("top-plays-table", true);
  showIf("sheet", false);
}
