import type { Move } from "../board/moves.js";
import { Board } from "../board/board.js";
import { Alphabet, type Placement } from "../board/equipment.js";
import { wordsThrough } from "../board/words.js";
import { element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { Graph } from "./graph.js";
import { type Game, playerOf, type Review, type Summary, tilesBefore, type Turn } from "./model.js";
import { playerCard, TurnList } from "./overview.js";
import { describeTurn } from "./turn-card.js";

/** What the site adds to a review, and a saved page goes without. */
export interface Extras {
  forTurn(turn: Turn, review: Review | undefined): HTMLElement[];
  explain(words: readonly string[]): void;
  forPlayer(reviews: readonly Review[]): HTMLElement[];
}

/** A game to step through, whose reviews may still be arriving. It fills its root with all that it needs. */
export class Viewer {
  private readonly reviews: Review[] = [];
  private readonly alphabet: Alphabet;
  private readonly board: Board;
  private readonly graph: Graph | undefined;
  private readonly list: TurnList;
  private readonly scores = element("p", { class: "standing" });
  private readonly rack = element("div", { class: "rack", role: "img" });
  private readonly place = element("span", { class: "place" });
  private readonly card = element("section", { class: "card turn choices-of-move", "aria-label": "This turn" });
  private readonly progress = element("p", { class: "progress tips" });
  private readonly players = element("div", { class: "stack" });
  private index = 0;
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
    const side = [this.card, this.graph?.root ?? "", this.progress, this.players, this.list.root, this.warnings()];
    root.replaceChildren(element("div", { class: "bench" }, table, element("div", { class: "side stack" }, ...side)));
    this.board.root.addEventListener("click", ({ target }) => this.explain(this.board.squareOf(target)));
    this.goTo(0);
    this.showProgress();
  }

  add(review: Review): void {
    this.reviews[review.number - 1] = review;
    this.list.fill(review);
    this.showProgress();
    if (review.number === this.index + 1) this.goTo(this.index);
    else this.graph?.show(this.reviews, this.index);
  }

  finish(summary: Summary): void {
    const isId = /^[\da-f]{32}$/.test(this.game.lexicon);
    this.progress.textContent = `Word list: ${isId ? "the game’s own" : this.game.lexicon}.`;
    this.players.replaceChildren(
      ...summary.players.map((player, seat) => {
        const card = playerCard(this.game, seat, player, this.reviews, (index) => this.jumpTo(index));
        card.append(
          ...(this.extras?.forPlayer(this.reviews.filter((_, index) => this.game.turns[index]?.seat === seat)) ?? []),
        );
        return card;
      }),
    );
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
  private jumpTo(index: number): void {
    this.goTo(index);
    this.card.scrollIntoView({ block: "nearest" });
    this.scores.scrollIntoView({ block: "nearest" });
  }

  private goTo(index: number): void {
    const { game } = this;
    this.index = Math.max(0, Math.min(index, game.turns.length - 1));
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
    this.card.replaceChildren(
      ...describeTurn(game, turn, this.reviews[this.index], preview),
      ...(this.extras?.forTurn(turn, this.reviews[this.index]) ?? []),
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
    this.progress.textContent = `Reviewed ${this.reviews.length} of ${count(this.game.turns.length, "turn")}…`;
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
