// What a player's games come to.

import type { Figures } from "../shared/api-types.js";
import { byId, element } from "../shared/dom.js";
import { factOf, trendOf } from "../shared/trend.js";

export function showFigures(figures: Figures): void {
  const { best_play: best, average_score: average } = figures;
  const matches = figures.wins + figures.draws + figures.losses;
  const facts = [
    factOf("Games", figures.games),
    factOf("Won", matches === 0 ? null : `${figures.wins} of ${matches}`),
    factOf("Average score", average === null ? null : Math.round(average)),
    factOf("Bingos a game", figures.bingos_per_game?.toFixed(1) ?? null),
    factOf("Best game", figures.best_score),
    factOf("Best solitaire", figures.best_solitaire_score),
    factOf(
      "Best word",
      best && element("a", { href: `/games/${best.game}` }, `${best.word.toUpperCase()} ${best.score}`),
    ),
  ];
  byId("figures", HTMLElement).replaceChildren(...facts.flat());

  const scores = figures.scores_over_time.map(({ at, score }) => ({ at, value: score }));
  byId("trends", HTMLElement).replaceChildren(
    ...trendOf("Rating", figures.rating_over_time),
    ...trendOf("Score", scores),
  );
}

/** "3 won, 1 drawn, 2 lost". */
export function describeHeadToHead({ wins, draws, losses }: Figures): string {
  return `${wins} won, ${draws > 0 ? `${draws} drawn, ` : ""}${losses} lost`;
}
