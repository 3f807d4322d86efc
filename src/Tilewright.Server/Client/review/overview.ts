import { nameOf, percent } from "../board/moves.js";
import type { PlayerReviewView } from "../shared/api-types.js";
import { element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { type Game, playerOf, type Review, type Turn } from "./model.js";
import { costOf } from "./turn-card.js";

function turnButton(turn: Turn, label: string, goTo: (index: number) => void): HTMLElement {
  const button = element("button", { type: "button", class: "pick" }, label);
  button.addEventListener("click", () => goTo(turn.number - 1));
  return button;
}

/** How a player did, with their costliest turns. */
export function playerCard(
  game: Game,
  seat: number,
  summary: PlayerReviewView,
  reviews: readonly Review[],
  goTo: (index: number) => void,
): HTMLElement {
  const costliest = summary.costliest.flatMap((number) => {
    const turn = game.turns[number - 1];
    const review = reviews[number - 1];
    return turn && review
      ? [element("li", {}, turnButton(turn, `Turn ${number}: ${nameOf(turn.move)}`, goTo), ` cost ${costOf(review)}`)]
      : [];
  });
  const record =
    summary.judged === 0
      ? "No turn could be judged."
      : `Best on ${summary.best} of ${count(summary.judged, "judged turn")}, ` +
        `with ${summary.equity_lost.toFixed(1)} lost in equity, ` +
        `and a bingo missed on ${count(summary.missed_bingos, "turn")}.`;
  return element(
    "section",
    { class: "card player" },
    element("h2", {}, `${playerOf(game, seat)}: ${game.players[seat]?.score ?? 0}`),
    element("p", {}, record),
    ...(costliest.length > 0
      ? [element("h3", {}, "Costliest turns"), element("ol", { class: "costliest" }, ...costliest)]
      : []),
  );
}

/** Every turn in a table, whose costs are filled in as they arrive. */
export class TurnList {
  readonly root: HTMLElement;

  private readonly rows: HTMLTableRowElement[];

  constructor(game: Game, goTo: (index: number) => void) {
    const figure = (text = ""): HTMLElement => element("td", { class: "number" }, text);
    this.rows = game.turns.map((turn) =>
      element(
        "tr",
        {},
        element("td", { class: "rank" }, String(turn.number)),
        element("td", { class: "who" }, playerOf(game, turn.seat)),
        element("td", {}, turnButton(turn, nameOf(turn.move) + (turn.phonies.length > 0 ? "*" : ""), goTo)),
        figure(turn.withdrawn ? "off" : String(turn.score)),
        figure(),
      ),
    );
    const headings = ["Turn", "Player", "Move", "Score", "Cost"].map((text, column) =>
      element("th", { scope: "col", class: column > 2 && "number" }, text),
    );
    const table = element(
      "table",
      { class: "moves turns" },
      element("thead", {}, element("tr", {}, ...headings)),
      element("tbody", {}, ...this.rows),
    );
    this.root = element("section", { class: "card" }, element("h2", {}, "All turns"), table);
  }

  fill({ number, is_best: isBest, equity_lost: points, win_chance_lost: chance }: Review): void {
    const cost =
      points === null
        ? "not judged"
        : isBest
          ? "✓"
          : points.toFixed(1) + (chance === null ? "" : ` · ${percent(chance)}`);
    this.rows[number - 1]?.lastElementChild?.replaceChildren(cost);
  }

  mark(index: number): void {
    for (const [place, row] of this.rows.entries()) row.ariaCurrent = place === index ? "step" : null;
  }
}
