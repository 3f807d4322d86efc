import { nameOf } from "../board/moves.js";
import type { PlayerReviewView } from "../shared/api-types.js";
import { button, element } from "../shared/dom.js";
import { withCharacterNames } from "../shared/opponents.js";
import { count, isolateNamesIn, signed } from "../shared/text.js";
import { type Game, gradeTag, playerOf, type Review, type Summary, type Turn } from "./model.js";

type GoTo = (index: number) => void;

const maxMoments = 3;

function turnButton(turn: Turn, label: string, goTo: GoTo): HTMLElement {
  return button({ class: "pick" }, () => goTo(turn.number - 1), label);
}

/** The turns to look at first: those that decided the game, or for one of its players their own worst. */
export function momentsOf(
  game: Game,
  reviews: readonly Review[],
  summary: Summary,
  seat: number | undefined,
): number[] {
  const isOwn = (number: number): boolean => seat === undefined || game.turns[number - 1]?.seat === seat;
  const deciding = [...summary.deciding];
  const [worst] = reviews
    .filter(({ number, grade }) => isOwn(number) && grade !== null && grade !== "best" && grade !== "good")
    .toSorted((left, right) => (right.cost ?? 0) - (left.cost ?? 0));
  return worst && !deciding.some(isOwn) ? [worst.number, ...deciding].slice(0, maxMoments) : deciding;
}

/** How a review opens: three sentences, and the turns that mattered. */
export function storyOf(
  game: Game,
  reviews: readonly Review[],
  summary: Summary,
  moments: readonly number[],
  goTo: GoTo,
): HTMLElement[] {
  const cards = moments.flatMap((number) => {
    const turn = game.turns[number - 1];
    const review = reviews[number - 1];
    if (!turn || !review) return [];
    const title = element("b", {}, `Turn ${number}, ${playerOf(game, turn.seat)}`);
    const head = element("span", { class: "moment-head" }, title, " ", gradeTag(review));
    return [
      element(
        "li",
        {},
        button({ class: "moment" }, () => goTo(number - 1), head, " ", review.why ?? ""),
      ),
    ];
  });
  return [
    element("p", { class: "told" }, isolateNamesIn(withCharacterNames(summary.story.join(" ")))),
    element("ol", { class: "moments", "aria-label": "The turns that mattered", hidden: cards.length === 0 }, ...cards),
  ];
}

/** How a player did: their skill, and apart from it their luck. */
export function playerCard(
  game: Game,
  seat: number,
  summary: PlayerReviewView,
  reviews: readonly Review[],
  goTo: GoTo,
): HTMLElement {
  const heading = element("h2", {}, `${playerOf(game, seat)}: ${game.players[seat]?.score ?? 0}`);
  if (summary.accuracy === null)
    return element("section", { class: "card player" }, heading, element("p", {}, "No turn could be judged."));

  const fact = (label: string, value: string): HTMLElement =>
    element("div", {}, element("dt", {}, label), element("dd", {}, value));
  const facts = element(
    "dl",
    { class: "measures" },
    fact("Accuracy", `${Math.round(summary.accuracy)}%`),
    fact("Bingos missed", String(summary.missed_bingos)),
    summary.luck === null ? "" : fact("Luck of the draws", signed(summary.luck)),
  );
  const own = reviews.filter(({ number }) => game.turns[number - 1]?.seat === seat);
  const best = own.filter(({ grade }) => grade === "best").length;
  const costliest = summary.costliest.flatMap((number) => {
    const turn = game.turns[number - 1];
    const review = reviews[number - 1];
    return turn && review && review.grade !== "best"
      ? [element("li", {}, turnButton(turn, `Turn ${number}: ${nameOf(turn.move)}`, goTo), " ", gradeTag(review))]
      : [];
  });
  return element(
    "section",
    { class: "card player" },
    heading,
    facts,
    element("p", {}, `Best on ${best} of ${count(summary.judged, "judged turn")}.`),
    ...(costliest.length > 0
      ? [element("h3", {}, "Costliest turns"), element("ol", { class: "costliest" }, ...costliest)]
      : []),
  );
}

/** Every turn in a table, whose grades are filled in as they arrive. */
export class TurnList {
  readonly root: HTMLElement;

  private readonly rows: HTMLTableRowElement[];

  constructor(game: Game, goTo: GoTo) {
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
    const headings = ["Turn", "Player", "Move", "Score", "Grade"].map((text, column) =>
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

  fill(review: Review): void {
    this.rows[review.number - 1]?.lastElementChild?.replaceChildren(gradeTag(review));
  }

  mark(index: number): void {
    for (const [place, row] of this.rows.entries()) row.ariaCurrent = place === index ? "step" : null;
  }
}
