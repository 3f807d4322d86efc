// The leaderboard, which keeps itself up to date.

import type { Standing } from "../shared/api-types.js";
import { byId, element, setText, tag } from "../shared/dom.js";
import { follow } from "../shared/live.js";

const table = byId("leaderboard", HTMLTableElement);
const query = table.dataset["query"] ?? "";
let shown: readonly Standing[] | undefined;

function rowOf({ rank, name, score, game, mode, mine, account }: Standing): HTMLElement {
  const tags = [mine && "you", !account && "guest", mode === "daily" && "daily"].flatMap((note) =>
    note ? [" ", tag(note)] : [],
  );
  return element(
    "tr",
    { "data-mine": mine, "data-new": shown?.every((earlier) => earlier.game !== game) },
    element("td", { class: "rank" }, element("span", { "data-rank": rank }, String(rank))),
    element("td", { class: "name" }, element("a", { href: `/games/${game}` }, element("bdi", {}, name)), ...tags),
    element("td", { class: "number" }, String(score)),
  );
}

follow<Standing[]>({
  events: `/leaderboard/events?${query}`,
  snapshot: `/leaderboard?${query}`,
  state: (standings) => {
    setText("leaderboard-note", standings.length === 0 ? "No finished games yet. Yours could be the first." : "");
    if (JSON.stringify(standings) === JSON.stringify(shown)) return;
    table.tBodies[0]?.replaceChildren(...standings.map(rowOf));
    table.hidden = standings.length === 0;
    shown = standings;
  },
  lost: () => setText("leaderboard-note", "Reconnecting…"),
});
