// "Am I improving?": a player's reviewed games over time, and the one thing to practise next.

import type { LessonView, ProgressView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { byId, element, setText, showIf } from "../shared/dom.js";
import { entryOf } from "../shared/entries.js";
import { count, dateOf } from "../shared/text.js";
import { factOf, trendOf } from "../shared/trend.js";

type Measure = (game: LessonView) => number | null;

const recentGames = 10;
const fewestToCompare = 3;
const gamesListed = 20;

function valuesOf(games: readonly LessonView[], measure: Measure): number[] {
  return games.flatMap((game) => measure(game) ?? []);
}

function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function squaredErrorOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return meanOf(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
}

/** The latest games against as many before them. A change within two standard errors may be chance. */
function verdictOn(games: readonly LessonView[]): string {
  const span = Math.min(recentGames, Math.floor(games.length / 2));
  if (span < fewestToCompare)
    return `After ${count(2 * fewestToCompare, "game")}, this says whether you are improving.`;
  const accuracies = games.map(({ accuracy }) => accuracy);
  const later = accuracies.slice(-span);
  const earlier = accuracies.slice(-2 * span, -span);
  const change = meanOf(later) - meanOf(earlier);
  const isClear = Math.abs(change) > Math.max(1, 2 * Math.sqrt(squaredErrorOf(later) + squaredErrorOf(earlier)));
  const trend = change > 0 ? "You are improving" : "You have slipped a little";
  return (
    `${isClear ? trend : "No clear change yet"}: an accuracy of ${Math.round(meanOf(later))}% in your last ${span} ` +
    `games, against ${Math.round(meanOf(earlier))}% in the ${span} before.`
  );
}

function showFigures({ games, puzzle_rating: rating }: ProgressView): void {
  const recent = (measure: Measure, digits: number, unit = ""): string | null => {
    const values = valuesOf(games.slice(-recentGames), measure);
    return values.length === 0 ? null : meanOf(values).toFixed(digits) + unit;
  };
  const trend = (title: string, measure: Measure, step: number): HTMLElement[] =>
    trendOf(
      title,
      games.flatMap((game) => valuesOf([game], measure).map((value) => ({ at: game.played_at, value }))),
      step,
    );
  byId("figures", HTMLElement).replaceChildren(
    ...factOf(
      "Accuracy",
      recent((game) => game.accuracy, 0, "%"),
    ),
    ...factOf(
      "Bingos missed a game",
      recent((game) => game.missed_bingos, 1),
    ),
    ...factOf(
      "Endgame points lost",
      recent((game) => game.endgame_lost, 0),
    ),
    ...factOf("Puzzle rating", rating),
  );
  byId("trends", HTMLElement).replaceChildren(
    ...trend("Accuracy", (game) => game.accuracy, 10),
    ...trend("Missed bingos", (game) => game.missed_bingos, 1),
    ...trend("Endgame points lost", (game) => game.endgame_lost, 10),
  );
}

function lineOf({ id, played_at: at, accuracy, missed_bingos: missed }: LessonView): HTMLElement {
  return entryOf({
    href: `/reviews/${id}`,
    title: [element("b", {}, dateOf(at))],
    detail: `${count(missed, "bingo")} missed`,
    after: element("b", {}, `${Math.round(accuracy)}%`),
  });
}

async function show(): Promise<void> {
  const progress = orThrow(await call<ProgressView>("GET", "/me/progress"));
  const { games, advice } = progress;
  showIf("no-games", games.length === 0);
  showIf("record", games.length > 0);
  showIf("advice", advice !== null);
  setText("advice-title", `Next: ${advice?.title ?? ""}`);
  setText("advice-text", advice?.text ?? "");
  byId("practise", HTMLAnchorElement).href = advice?.url ?? "/practice";
  setText("verdict", verdictOn(games));
  showFigures(progress);
  byId("games", HTMLElement).replaceChildren(...games.slice(-gamesListed).toReversed().map(lineOf));
}

show().catch((problem: unknown) => {
  setText("trouble", (problem as Error).message);
  showIf("trouble", true);
});
