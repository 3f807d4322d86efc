// A player's finished games, a page at a time, and those against one opponent.

import type { Figures, PlayedGame } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { byId, element, onClick, setText, showIf, tag } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";
import { Latest } from "../shared/latest.js";
import { opponents, withCharacterNames } from "../shared/opponents.js";
import { dateOf, ratingStep, scoreLine } from "../shared/text.js";
import { describeHeadToHead } from "./figures.js";

const pageSize = 20;
const typingPauseMs = 200;
const outcomes = { win: "Won", draw: "Draw", loss: "Lost" };
const list = byId("games", HTMLElement);
const search = byId("opponent", HTMLInputElement);
const latest = new Latest((message) => setText("trouble", message));

/** @param path The route that the player's games and figures are under. */
export function setUpHistory(path: string): void {
  const loadFrom = (offset: number): void => latest.start((signal) => load(path, offset, signal));
  let timer: number | undefined;
  search.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => loadFrom(0), typingPauseMs);
  });
  onClick("more", () => loadFrom(list.childElementCount));
  loadFrom(0);
}

async function load(path: string, offset: number, signal: AbortSignal): Promise<void> {
  const query = `opponent=${encodeURIComponent(soughtName())}`;

  // One more than a page tells whether there are others.
  const paging = `limit=${pageSize + 1}&offset=${offset}`;
  const games = orThrow(await call<PlayedGame[]>("GET", `${path}/games?${query}&${paging}`, { signal }));
  if (offset === 0) list.replaceChildren();
  list.append(...games.slice(0, pageSize).map(lineOf));
  showIf("more", games.length > pageSize);
  if (offset > 0) return;

  if (soughtName() === "") return setText("head-to-head", "");
  if (games.length === 0) return setText("head-to-head", "No games against anyone of that name.");
  const figures = orThrow(await call<Figures>("GET", `${path}/figures?${query}`, { signal }));
  setText("head-to-head", figures.games > 0 ? `Head to head: ${describeHeadToHead(figures)}` : "");
}

/** The server knows a character by its level. */
function soughtName(): string {
  const typed = search.value.trim();
  const character = opponents().find(({ name }) => name.toLowerCase() === typed.toLowerCase());
  return character ? `${character.level} computer` : typed;
}

function lineOf(game: PlayedGame): HTMLElement {
  const names = game.opponents.flatMap(({ name, level, account }, index) => [
    index > 0 ? ", " : "",
    boldName(level === null ? name : withCharacterNames(name)),
    ...(level === null && !account ? [" ", tag("guest")] : []),
  ]);
  const bestWord = game.best_word !== null && `${game.best_word.toUpperCase()} ${game.best_score}`;
  const scores = scoreLine([game, ...game.opponents].map(({ score }) => score));
  const step = game.rating ? element("small", {}, ` Rating ${ratingStep(game.rating)}`) : "";
  return entryOf({
    href: `/games/${game.id}`,
    before: element(
      "span",
      { class: "outcome", "data-outcome": game.outcome ?? false },
      game.outcome ? outcomes[game.outcome] : "Solo",
    ),
    title: names.length > 0 ? names : [boldName(game.mode === "daily" ? "Daily game" : "Solitaire")],
    detail: [dateOf(game.finished_at), bestWord].filter(Boolean).join(" · "),
    after: element("span", { class: "final-score" }, element("b", {}, scores), step),
  });
}
