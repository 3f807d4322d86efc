import type { EditorParts } from "../board/editor.js";
import { call } from "../shared/api.js";
import { byId, count, element } from "../shared/dom.js";
import { describeMove, describeNews, recentSquares } from "./news.js";
import { say } from "./status.js";
import { type GameView, type HistoryEntry, isSolitaire, type TopPlay } from "./view.js";

/** Lists each turn of a finished game beside its top-scoring play, which a click shows on the board. */
export async function showReview(view: GameView, parts: EditorParts): Promise<void> {
  const summary = byId("review-summary", HTMLElement);
  byId("review-panel", HTMLElement).hidden = false;
  const reply = await call<TopPlay[]>("GET", `/games/${view.id}/top-plays`);
  if (!reply.ok) return void (summary.textContent = `${reply.problem.message} Reload the page to see the top plays.`);

  const turns = view.history.map((entry, index) => ({ entry, index, ...(reply.value[index] ?? { rack: [], best: null }) }));
  const found = turns.filter(isTop).length;
  const who = view.seat === null ? "The player" : "You";
  summary.textContent = `${who} found the top score on ${found} of ${count(turns.length, "turn")}. Choose a play to see it on the board.`;
  byId("turns-panel", HTMLElement).hidden = true;
  byId("review", HTMLElement).replaceChildren(...turns.map((turn) => rowOf(turn, view, parts)));
}

export function showFinalPosition(view: GameView, { board, rack }: EditorParts): void {
  board.show({ tiles: view.tiles, recent: isSolitaire(view) ? [] : recentSquares(view) });
  rack.show(view.hand?.tiles.map((tile) => ({ tile })) ?? [], undefined, undefined);
  const lastTurn = isSolitaire(view) ? "" : `${describeNews(view)} `;
  say("hint", view.hidden ? "Today’s daily game stays private until the day ends." : `${lastTurn}The game is over.`);
}

type ReviewedTurn = TopPlay & { readonly entry: HistoryEntry; readonly index: number };

function isTop({ entry, best }: ReviewedTurn): boolean {
  return best !== null && entry.score >= best.score;
}

function rowOf(turn: ReviewedTurn, view: GameView, parts: EditorParts): HTMLElement {
  const { entry, best, index } = turn;
  const choice = (label: string, play: NonNullable<TopPlay["best"]>): HTMLElement => {
    const button = element("button", { type: "button", class: "move", "aria-pressed": "false" }, label, " ", element("b", {}, String(play.score)));
    button.addEventListener("click", () => {
      const showing = button.ariaPressed !== "true";
      for (const other of byId("review", HTMLElement).querySelectorAll("button")) other.ariaPressed = String(showing && other === button);
      if (!showing) return showFinalPosition(view, parts);
      parts.board.show({ tiles: view.history.slice(0, index).flatMap(({ tiles }) => tiles), tentative: play.tiles, score: play.score });
      parts.rack.show(turn.rack.map((tile) => ({ tile })), undefined, undefined);
      say("good", `Turn ${index + 1}: ${label}, ${count(play.score, "point")}.`);
      parts.board.root.scrollIntoView({ block: "nearest" });
    });
    return button;
  };
  const top = isTop(turn) ? element("span", { class: "found" }, "✓ Found") : best ? choice(best.move, best) : "No play";
  const cells = [choice(describeMove(entry), entry), top].map((content) => element("td", {}, content));
  return element("tr", {}, element("td", { class: "rank" }, String(index + 1)), ...cells);
}
