import { percent } from "../board/moves.js";
import { element, setAttributes, shape } from "../shared/dom.js";
import { type Game, playerOf, type Review } from "./model.js";

/** The first player's chance of winning after each turn. It grows as reviews arrive. A click goes to that turn. */
export class Graph {
  readonly root: HTMLElement;

  private readonly picture: SVGElement;
  private readonly caption = element("p", { class: "tips" });
  private readonly areas = [shape("polygon", { class: "ahead" }), shape("polygon", { class: "behind" })] as const;
  private readonly curve = shape("polyline", { class: "curve" });
  private readonly marker = shape("line", { class: "marker", y1: 0, y2: 100 });

  constructor(
    private readonly game: Game,
    goTo: (index: number) => void,
  ) {
    const turns = game.turns.length;
    this.picture = shape("svg", { viewBox: `0 0 ${turns} 100`, preserveAspectRatio: "none", role: "img" });
    this.picture.append(
      ...this.areas,
      shape("line", { class: "even", x1: 0, x2: turns, y1: 50, y2: 50 }),
      this.curve,
      this.marker,
    );
    this.picture.addEventListener("click", (event) => {
      const { left, width } = this.picture.getBoundingClientRect();
      goTo(Math.round(((event.clientX - left) / width) * turns) - 1);
    });
    const labels = [0, 1].map((seat) => element("span", { "aria-hidden": "true" }, `${playerOf(game, seat)} wins`));
    const plot = element("div", { class: "graph" }, this.picture, ...labels);
    this.root = element("section", { class: "card" }, element("h2", {}, "Chance of winning"), plot, this.caption);
  }

  show(reviews: readonly Review[], index: number): void {
    const chances = reviews.map((review) => review.first_player_win_chance ?? 0.5);
    const heights = [50, ...chances.map((chance) => 100 * (1 - chance))];

    // Each side's area ends exactly where the curve crosses the even line.
    const points = heights.flatMap((y, x): [number, number][] => {
      const before = heights[x - 1] ?? 50;
      return (before - 50) * (y - 50) < 0
        ? [
            [x - (y - 50) / (y - before), 50],
            [x, y],
          ]
        : [[x, y]];
    });
    const outline = (limit: (y: number) => number): string => points.map(([x, y]) => `${x},${limit(y)}`).join(" ");
    setAttributes(this.curve, { points: outline((y) => y) });
    setAttributes(this.areas[0], { points: `${outline((y) => Math.min(y, 50))} ${chances.length},50` });
    setAttributes(this.areas[1], { points: `${outline((y) => Math.max(y, 50))} ${chances.length},50` });
    setAttributes(this.marker, { x1: index + 1, x2: index + 1 });

    const first = playerOf(this.game, 0);
    const chance = chances[index];
    const basis =
      reviews[index]?.played?.win_chance === null || reviews[index]?.played === null ? ", going by the scores" : "";
    setAttributes(this.picture, {
      "aria-label": `The chance that ${first} wins, turn by turn: ${chances.map(percent).join(", ")}`,
    });
    this.caption.textContent =
      chance === undefined ? "…" : `After turn ${index + 1}, ${first} wins ${percent(chance)} of the time${basis}.`;
  }
}
