import { byId, element } from "../shared/dom.js";
import { follow } from "../shared/live.js";
import type { Standing } from "./standing.js";

const table = byId("leaderboard", HTMLTableElement);
const note = byId("leaderboard-note", HTMLElement);
let shown: Set<string> | undefined;

function rowOf({ rank, name, score, game, mode, mine }: Standing): HTMLElement {
  const tags = [mine && "you", mode === "daily" && "daily"].flatMap((tag) => (tag ? [" ", element("span", { class: "tag" }, tag)] : []));
  return element(
    "tr",
    { "data-mine": mine, "data-new": shown !== undefined && !shown.has(game) },
    element("td", { class: "rank" }, String(rank)),
    element("td", { class: "name" }, element("a", { href: `/games/${game}` }, element("bdi", {}, name)), ...tags),
    element("td", { class: "number" }, String(score)),
  );
}

/** Fills the page's leaderboard, and keeps it up to date. */
export function showLeaderboard(): void {
  follow<Standing[]>(`/leaderboard/events?${table.dataset["query"]}`, {
    state: (standings) => {
      table.tBodies[0]?.replaceChildren(...standings.map(rowOf));
      table.hidden = standings.length === 0;
      note.textContent = standings.length === 0 ? "No finished games yet. Yours could be the first." : "";
      shown = new Set(standings.map(({ game }) => game));
    },
    lost: () => (note.textContent = "Reconnecting…"),
  });
}
