// Any name in tiles, with its place among the league's players.

import type { ScoredNameView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { byId, onClick, setText, showIf } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { count } from "../shared/text.js";
import { keepInAddress, underChoice } from "./address.js";
import { nameInTiles, playerLine } from "./lines.js";
import { sharePicture } from "./picture.js";

const pollMs = 1000;

export function openMyName(): void {
  const field = byId("my-name", HTMLInputElement);
  const answers = new Newest();
  let scored: ScoredNameView | undefined;
  let again: number | undefined;

  function ask(): void {
    clearTimeout(again);
    void answers.ask(call<ScoredNameView>("GET", underChoice("/league/names", { name: field.value })), show);
  }

  function show(reply: Reply<ScoredNameView>): void {
    scored = reply.ok && reply.value.name !== "" ? reply.value : undefined;
    if (reply.ok && reply.value.pending) again = setTimeout(ask, pollMs);
    showIf("scored", scored !== undefined);
    byId("my-tiles", HTMLElement).replaceChildren(scored ? nameInTiles(scored.name, scored.words) : "");
    if (!scored) return setText("my-place", reply.ok ? "" : reply.problem.message);
    setText("my-place", `${count(scored.score, "point")}. ${placeInWords(scored)}`);
    const lines = scored.place?.neighbours.map(({ id, name, team, score }) => playerLine(id, name, team, score));
    byId("neighbours", HTMLElement).replaceChildren(...(lines ?? []));
  }

  field.addEventListener("input", () => {
    keepInAddress("name", field.value.trim());
    ask();
  });
  onClick("share-picture", () => scored && sharePicture(scored, scored.place ? placeInWords(scored) : ""));
  ask();
}

function placeInWords({ place, pending }: ScoredNameView): string {
  if (!place) return pending ? "Fetching the league, to rank it…" : "The NHL can’t be reached just now, to rank it.";
  const { league, rank, players, beaten } = place;
  if (beaten === players) return `No name in the ${league} scores as much!`;
  const share = Math.floor((100 * beaten) / players);
  return `That would be No. ${rank} in the ${league}, ahead of ${share}% of its players.`;
}
