// The front page: the player's games, the choices for a new one, and today's leaderboard.

import { showLeaderboard } from "../leaderboard/table.js";
import { call } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";

interface GameSummary {
  readonly id: string;
  readonly status: "waiting" | "playing" | "finished";
  readonly your_turn: boolean;
  readonly title: string;
  readonly summary: string;
}

const refreshMs = 5000;
const panel = byId("my-games", HTMLElement);
const houseRules = byId("house-rules", HTMLDetailsElement);
const plainTitle = document.title;
let shown = "";

function showGames(games: readonly GameSummary[]): void {
  // Drawing the same list again would take the focus from its links.
  if (JSON.stringify(games) === shown) return;
  shown = JSON.stringify(games);
  panel.hidden = games.length === 0;
  byId("my-games-list", HTMLElement).replaceChildren(...games.map(lineOf));
  const waiting = games.filter((game) => game.your_turn).length;
  document.title = waiting === 0 ? plainTitle : `Your turn${waiting > 1 ? ` in ${waiting} games` : ""} · ${plainTitle}`;
}

function lineOf({ id, status, your_turn: yourTurn, title, summary }: GameSummary): HTMLElement {
  const heading = element("span", {}, element("b", {}, title), " ", yourTurn ? element("span", { class: "tag urgent" }, "Your turn") : "");
  return element("li", { "data-status": status }, element("a", { href: `/games/${id}` }, heading, element("span", { class: "muted" }, summary)));
}

async function refresh(): Promise<void> {
  const reply = await call<GameSummary[]>("GET", "/games");
  if (reply.ok) showGames(reply.value);
}

/** Says beside the closed house rules which of them are not the usual. */
function showChosenRules(): void {
  const chosen = [...houseRules.querySelectorAll("select")].filter((choice) => choice.selectedIndex > 0);
  byId("rules-chosen", HTMLElement).textContent = chosen.map((choice) => choice.selectedOptions[0]?.text).join(" · ");
}

showGames(JSON.parse(panel.dataset["games"] ?? "[]") as GameSummary[]);
setInterval(() => panel.hidden || void refresh(), refreshMs);
document.addEventListener("visibilitychange", () => document.hidden || void refresh());
houseRules.addEventListener("change", showChosenRules);
addEventListener("pageshow", showChosenRules);

// Enter would press the form's first button, and start a kind of game that nobody chose.
byId("my-name", HTMLInputElement).addEventListener("keydown", (event) => {
  if (event.key === "Enter") event.preventDefault();
});
showLeaderboard();
