import type { GameSummary } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { byId, dataOf, element, setText, showIf, sprite } from "../shared/dom.js";
import { opponentIn, withCharacterNames } from "../shared/opponents.js";
import { count, isolateNamesIn } from "../shared/text.js";

const refreshMs = 5000;
/** How many games show before the rest fold away. */
const maxUnfolded = 3;
const panel = byId("my-games", HTMLElement);
const plainTitle = document.title;
let shown = "";

/** Lists the player's games, and keeps the list up to date. */
export function showMyGames(): void {
  show(dataOf(panel, "games") as GameSummary[]);
  setInterval(() => panel.hidden || void refresh(), refreshMs);
  document.addEventListener("visibilitychange", () => document.hidden || void refresh());
}

async function refresh(): Promise<void> {
  const reply = await call<GameSummary[]>("GET", "/games", { attempts: 1 });
  if (reply.ok) show(reply.value);
}

function show(games: readonly GameSummary[]): void {
  // Drawing the same list again would take the focus from its links.
  if (JSON.stringify(games) === shown) return;
  shown = JSON.stringify(games);
  const unfinished = games.filter(({ status }) => status !== "finished").length;
  const unfolded = Math.max(1, Math.min(unfinished, maxUnfolded));
  panel.hidden = games.length === 0;
  byId("my-games-list", HTMLElement).replaceChildren(...games.slice(0, unfolded).map(lineOf));
  byId("other-games-list", HTMLElement).replaceChildren(...games.slice(unfolded).map(lineOf));
  setText("other-games-count", count(games.length - unfolded, "more game"));
  showIf("other-games", games.length > unfolded);
  const waiting = games.filter((game) => game.your_turn).length;
  document.title = waiting === 0 ? plainTitle : `Your turn${waiting > 1 ? ` in ${waiting} games` : ""} · ${plainTitle}`;
}

function lineOf({ id, status, your_turn: yourTurn, title, summary }: GameSummary): HTMLElement {
  const opponent = opponentIn(title);
  const face = opponent
    ? sprite(opponent.level, "face")
    : sprite(/^Against|friends/.test(title) ? "friends" : "solitaire");
  const link = element(
    "a",
    { href: `/games/${id}` },
    element("span", { class: "avatar" }, face),
    element(
      "span",
      { class: "about" },
      element("b", {}, isolateNamesIn(withCharacterNames(title))),
      " ",
      element("span", { class: "muted" }, summary),
    ),
    " ",
    yourTurn ? element("span", { class: "tag urgent" }, "Your turn") : sprite("next"),
  );
  return element("li", { "data-status": status }, link);
}
