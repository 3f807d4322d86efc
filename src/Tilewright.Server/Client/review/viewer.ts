import type { Move } from "../board/moves.js";
import { Board } from "../board/board.js";
import { Alphabet, type Placement } from "../board/equipment.js";
import { wordsThrough } from "../board/words.js";
import { element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { Graph } from "./graph.js";
import { type Game, playerOf, type Review, type Summary, tilesBefore, type Turn } from "./model.js";
import { momentsOf, playerCard, storyOf, TurnList } from "./overview.js";
import { describeTurn, type TurnExtras } from "./turn-card.js";

/** What the site adds to a review, and a saved page goes without. */
export interface Extras {
  forTurn(turn: Turn, review: Review): TurnExtras;
  explain(words: readonly string[]): void;
  moved(turn: Turn): void;
}

/** A game to step through, whose reviews may still be arriving. It fills its root with all that it needs. */
export class Viewer {
  /** The card that the review opens with, and a row for what can be done with it as a whole. */
  readonly lead = element("section", { class: "card lead", "aria-label": "The game in short" });
  readonly links = element("p", { class: "row" });

  private readonly reviews: Review[] = [];
  private readonly alphabet: Alphabet;
  private readonly board: Board;
  private readonly graph: Graph | undefined;
  private readonly list: TurnList;
  private readonly scores = element("p", { class: "standing" });
  private readonly rack = element("div", { class: "rack", role: "img" });
  private readonly place = element("span", { class: "place" });
  private readonly card = element("section", { class: "card turn choices-of-move", "aria-label": "This turn" });
  private readonly story = element("div");
  private readonly listName = element("p", { class: "progress tips" });
  private readonly players = element("div", { class: "stack" });
  private index = 0;
  private hasMoved = false;
  private tentative: readonly Placement[] = [];

  constructor(
    root: HTMLElement,
    private readonly game: Game,
    private readonly extras?: Extras,
  ) {
    this.alphabet = new Alphabet(game.equipment.letters);
    this.board = new Board(element("div", { class: "board" }), game.equipment, this.alphabet);
    this.graph =
      game.players.length === 2 && game.turns.length > 0 ? new Graph(game, (index) => this.goTo(index)) : undefined;
    this.list = new TurnList(game, (index) => this.jumpTo(index));

    const table = element("div", { class: "table" }, this.scores, this.board.root, this.rack, this.stepper());
    this.lead.append(this.story);
    const side = element("div", { class: "side stack" });
    side.append(
      this.card,
      this.links,
      this.graph?.root ?? "",
      this.players,
      this.list.root,
      this.warnings(),
      this.listName,
    );
    root.replaceChildren(this.lead, element("div", { class: "bench" }, table, side));
    this.board.root.addEventListener("click", ({ target }) => this.explain(this.board.squareOf(target)));
    this.draw();
    this.showProgress();
  }

  add(review: Review): void {
    if (this.reviews[review.number - 1]) return;
    this.reviews[review.number - 1] = review;
    this.list.fill(review);
    this.showProgress();
    if (review.number === this.index + 1) this.draw();
    else this.graph?.show(this.reviews, this.index);
  }

  /** @param seat The reader's own, if they played. */
  finish(summary: Summary, seat?: number): void {
    const { game, reviews } = this;
    const jumpTo = (index: number): void => this.jumpTo(index);
    const moments = momentsOf(game, reviews, summary, seat);
    const isId = /^[\da-f]{32}$/.test(game.lexicon);
    this.listName.textContent = isId ? "" : `Word list: ${game.lexicon}.`;
    this.listName.hidden = isId;
    this.story.replaceChildren(...storyOf(game, reviews, summary, moments, jumpTo));
    this.players.replaceChildren(
      ...summary.players.map((player, place) => playerCard(game, place, player, reviews, jumpTo)),
    );
    if (this.hasMoved || moments[0] === undefined) return;
    this.index = moments[0] - 1;
    this.draw();
  }

  /** Steps on an arrow key, unless a field or the board has a use for it. */
  press(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const inField = event.target instanceof Element && event.target.closest("input:not([type=file]), select, textarea");
    if (step === undefined || inField || event.defaultPrevented || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.goTo(this.index + step);
  }

  /** Goes to a turn from a link that may be far down the page. */
  jumpTo(index: number): void {
    this.goTo(index);
    this.card.scrollIntoView({ block: "nearest" });
    this.board.root.scrollIntoView({ block: "nearest" });
  }

  private goTo(index: number): void {
    this.index = Math.max(0, Math.min(index, this.game.turns.length - 1));
    this.hasMoved = true;
    this.draw();
    const turn = this.game.turns[this.index];
    if (turn) this.extras?.moved(turn);
  }

  private draw(): void {
    const { game } = this;
    const turn = game.turns[this.index];
    this.place.textContent = turn ? `Turn ${turn.number} of ${game.turns.length}` : "No turns yet";
    this.card.hidden = !turn;
    if (!turn) return this.board.show({ tiles: [] });

    const totals = turn.totals.map((total, seat) =>
      element(
        "span",
        { "data-moving": seat === turn.seat },
        element("span", {}, playerOf(game, seat)),
        " ",
        element("b", {}, String(total)),
      ),
    );
    this.scores.replaceChildren(
      ...totals,
      element("span", { class: "bag" }, element("span", {}, "Bag"), " ", element("b", {}, String(turn.bag))),
    );
    this.rack.ariaLabel = `Rack: ${turn.rack.join(" ") || "not known"}`;
    this.rack.replaceChildren(...turn.rack.map((tile) => element("span", { class: "slot" }, this.alphabet.draw(tile))));
    const preview = (move: Move, earlier?: readonly Placement[]): void => {
      this.show(move, earlier);
      this.board.root.scrollIntoView({ block: "nearest" });
    };
    const review = this.reviews[this.index];
    this.card.replaceChildren(
      ...describeTurn(game, turn, review, preview, review && this.extras?.forTurn(turn, review)),
    );
    this.show(turn);
    this.graph?.show(this.reviews, this.index);
    this.list.mark(this.index);
  }

  private show(move: Move, earlier: readonly Placement[] = []): void {
    const last = this.game.turns[this.index - 1];
    this.tentative = move.tiles;
    this.board.show({
      tiles: [...tilesBefore(this.game, this.index), ...earlier],
      recent: (earlier.length > 0 || !last || last.withdrawn ? earlier : last.tiles).map(({ square }) => square),
      tentative: move.tiles,
      score: move.score,
    });
  }

  private explain(square: string | undefined): void {
    if (square !== undefined)
      this.extras?.explain(wordsThrough(square, [...this.board.tiles, ...this.tentative], this.alphabet));
  }

  private showProgress(): void {
    const { length: all } = this.game.turns;
    const done = this.reviews.length;
    const text = done === 0 ? "Waiting for the coach…" : `Reviewed ${done} of ${count(all, "turn")}…`;
    this.story.replaceChildren(
      element("p", { class: "told" }, text),
      element("progress", { value: done, max: all, "aria-label": "Turns reviewed" }),
    );
  }

  private stepper(): HTMLElement {
    const button = (label: string, symbol: string, target: () => number): HTMLElement => {
      const made = element("button", { type: "button", class: "button", "aria-label": label, title: label }, symbol);
      made.addEventListener("click", () => this.goTo(target()));
      return made;
    };
    return element(
      "div",
      { class: "stepper" },
      button("First turn", "«", () => 0),
      button("Previous turn", "‹", () => this.index - 1),
      this.place,
      button("Next turn", "›", () => this.index + 1),
      button("Last turn", "»", () => Infinity),
    );
  }

  private warnings(): HTMLElement {
    const { warnings } = this.game;
    const items = element("ul", {}, ...warnings.map((warning) => element("li", {}, warning)));
    return element(
      "section",
      { class: "card warnings", hidden: warnings.length === 0 },
      element("h2", {}, count(warnings.length, "warning")),
      items,
    );
  }
}
