// Finds players as their names are typed.

import type { LeaguePlayerView, LeagueSearchView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { byId, element, onSubmit, setText } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { count } from "../shared/text.js";
import { keepInAddress, underChoice } from "./address.js";
import { playerLine } from "./lines.js";

const maxShown = 8;

export function openSearch(): void {
  const field = byId("find", HTMLInputElement);
  const found = byId("found", HTMLElement);
  const answers = new Newest();
  let searching = Promise.resolve();

  function show(players: readonly LeaguePlayerView[], note: string): void {
    found.hidden = players.length === 0;
    found.replaceChildren(element("ol", { class: "entries player-lines" }, ...players.map(lineOf)));
    setText("found-note", note);
  }

  field.addEventListener("input", () => {
    const name = field.value.trim();
    keepInAddress("find", name);
    answers.forget();
    if (name === "") return show([], "");
    searching = answers.ask(search(name), ([reply, isNear]) => {
      if (!reply.ok) return show([], reply.problem.message);
      const { players = [], total_matches: total = 0 } = reply.value;
      show(
        players,
        total === 0 ? "No player matches." : `${count(total, "player")}${isNear ? " with a name like it" : ""}`,
      );
    });
  });
  onSubmit("search", async () => {
    await searching;
    found.querySelector("a")?.click();
  });
}

/** The matches, or failing those the near spellings, and whether they are the latter. */
async function search(name: string): Promise<readonly [Reply<Partial<LeagueSearchView>>, boolean]> {
  const ask = (fuzzy: boolean): Promise<Reply<Partial<LeagueSearchView>>> =>
    call("GET", underChoice("/league/players", { name, fuzzy: String(fuzzy), limit: String(maxShown) }));
  const exact = await ask(false);
  return exact.ok && exact.value.total_matches === 0 ? [await ask(true), true] : [exact, false];
}

function lineOf({
  id,
  full_name: name,
  full_score: score,
  rank,
  team,
  position,
  country,
}: LeaguePlayerView): HTMLElement {
  return playerLine(id, name, [`No. ${rank}`, team, position, country].filter(Boolean).join(" · "), score);
}
