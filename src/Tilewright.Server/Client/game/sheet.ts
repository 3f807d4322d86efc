// The score sheet: a column for each player. Each turn on it can be shown on the board.

import type { GameView } from "../shared/api-types.js";
import { button, byId, element, showIf } from "../shared/dom.js";
import { nameAt } from "./cast.js";
import type { LookBack } from "./look-back.js";
import { describeMove } from "./news.js";
import { isBingo, isWithdrawn, runningTotals } from "./view.js";

let shownState = "";

export function showSheet(view: GameView, lookBack: LookBack): void {
  // Drawing the same sheet again would take the focus from its buttons.
  const state = JSON.stringify([view.turn, view.status, view.players.map(({ name }) => name)]);
  if (state === shownState) return;
  shownState = state;

  const rows = [...turnRows(view, lookBack), ...endingRows(view)];
  const headings = view.players.map((_, seat) => element("th", { scope: "col" }, nameAt(view, seat)));
  byId("sheet-names", HTMLElement).replaceChildren(...headings);
  byId("turns", HTMLElement).replaceChildren(...rows.map((cells) => element("tr", {}, ...cells)));
  byId("sheet", HTMLElement).dataset["players"] = String(view.players.length);
  showIf("sheet", rows.length > 0);
  showIf("no-turns", rows.length === 0);
  scrollSheetToEnd();
}

export function scrollSheetToEnd(): void {
  requestAnimationFrame(() => byId("sheet-scroller", HTMLElement).scrollTo({ top: 1e6 }));
}

function turnRows(view: GameView, lookBack: LookBack): HTMLElement[][] {
  const totals = runningTotals(view);
  const rows: HTMLElement[][] = [];
  let lastSeat = Infinity;
  for (const [turn, entry] of view.history.entries()) {
    if (entry.seat <= lastSeat) rows.push(view.players.map(() => element("td")));
    lastSeat = entry.seat;

    // A challenge's outcome counts with the play that was challenged.
    const change = view.history[turn + 1]?.challenge?.score_change ?? 0;
    const total = (totals[turn]?.[entry.seat] ?? 0) + change;
    const attributes = { class: "turn-line", "data-kind": entry.kind, "data-bingo": isBingo(entry), "data-turn": turn };
    const move = element(isWithdrawn(view, turn) ? "s" : "span", { class: "move" }, describeMove(entry));
    const line = button(attributes, () => lookBack.showTurn(view, turn), move, ...figures(entry.score + change, total));
    rows.at(-1)?.[entry.seat]?.append(line);
  }
  return rows;
}

function endingRows({ players }: GameView): HTMLElement[][] {
  const cell = (label: string, points: number, total: number): HTMLElement => {
    const line = element(
      "div",
      { class: "turn-line" },
      element("span", { class: "move" }, label),
      ...figures(points, total),
    );
    return element("td", {}, points === 0 ? "" : line);
  };
  const rows = [
    players.map(({ adjustment, score, overtime }) =>
      cell(adjustment > 0 ? "Went out" : "Tiles left", adjustment, score + overtime),
    ),
    players.map(({ overtime, score }) => cell("Overtime", -overtime, score)),
  ];
  return rows.filter((cells) => cells.some((made) => made.childElementCount > 0));
}

function figures(points: number, total: number): (HTMLElement | string)[] {
  const change = points < 0 ? `−${-points}` : `+${points}`;
  return [" ", element("span", { class: "points" }, change), " ", element("b", { class: "total" }, String(total))];
}
