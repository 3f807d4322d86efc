// The end of the game: the whole ranking, and each rack's top play beside the player's own.

import { wordOf } from "../board/words.js";
import type { RoomResultsView, RoomView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { Dialog } from "../shared/dialog.js";
import { element, setText } from "../shared/dom.js";
import type { Followed } from "../shared/followed.js";
import { type Column, gridOf } from "../shared/grid.js";
import { wordButton } from "../shared/meanings.js";
import { isolate, listOf } from "../shared/text.js";
import { playText, rankingOf, shareOf } from "./ranking.js";

const maxWinnersNamed = 3;

export async function showResults({ path, view }: Followed<RoomView>): Promise<void> {
  const reply = await call<RoomResultsView>("GET", `${path}/results`);
  if (!reply.ok) return setText("trouble", reply.problem.message);
  const { ranking, turns, your_plays: mine } = reply.value;
  const columns: Column[] = [
    ["Rack", "rank"],
    ["The top play", "name"],
  ];
  const rows = turns.map(({ top }, index) => {
    const play = mine[index];
    const cells = [String(index + 1), [wordButton(wordOf(top.move), { lexicon: view.lexicon }), ` ${top.score}`]];
    return { cells: view.you ? [...cells, play ? playText(play) : "None"] : cells };
  });
  const dialog = new Dialog();
  dialog.root.classList.add("room-results");
  dialog.open(
    headlineOf(reply.value),
    ranking.length > 1 ? rankingOf(ranking, view) : "",
    gridOf("The racks", view.you ? [...columns, ["Yours", "name"]] : columns, rows),
    element("div", { class: "row" }, element("a", { class: "button primary", href: "/club" }, "Another game")),
  );
  dialog.root.scrollTop = 0;
}

function headlineOf({ ranking }: RoomResultsView): string {
  const winners = ranking.filter(({ rank }) => rank === 1);
  const [best] = winners;
  if (!best) return "Nobody played";
  if (ranking.length === 1) return `${shareOf(best)} of the top score`;
  const names =
    winners.length > maxWinnersNamed ? `${winners.length} players` : listOf(winners.map(({ name }) => isolate(name)));
  return `${names} won, with ${shareOf(best)}`;
}
