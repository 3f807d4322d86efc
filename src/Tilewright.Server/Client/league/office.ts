// A roster sheet of one's own, ranked. The server reads it and keeps nothing.

import type { LeagueView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { gridOf, unseen } from "../shared/grid.js";
import { Newest } from "../shared/latest.js";
import { count, isolate } from "../shared/text.js";
import { underChoice } from "./address.js";

export function openOffice(): void {
  const card = byId("office", HTMLElement);
  const chooser = byId("sheet", HTMLInputElement);
  const answers = new Newest();
  const rank = (body: File | undefined): unknown =>
    body && answers.ask(call<LeagueView>("POST", underChoice("/league/sheets"), { body }), show);

  chooser.addEventListener("change", () => {
    rank(chooser.files?.[0]);
    chooser.value = "";
  });
  // A sheet that is dropped beside the card would otherwise replace the page.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    card.toggleAttribute("data-dropping", true);
  });
  document.addEventListener("dragleave", () => card.removeAttribute("data-dropping"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    card.removeAttribute("data-dropping");
    rank(event.dataTransfer?.files[0]);
  });
}

function show(reply: Reply<LeagueView>): void {
  const note = byId("office-note", HTMLElement);
  note.className = reply.ok ? "verdict" : "error";
  note.textContent = reply.ok ? headlineOf(reply.value) : reply.problem.message;
  byId("office-ranks", HTMLElement).replaceChildren(...(reply.ok ? ranksOf(reply.value) : []));
}

function headlineOf({ teams, summary }: LeagueView): string {
  const best = Object.values(teams).find(({ rank }) => rank === 1);
  const field = `${count(summary.total_teams, "team")} and ${count(summary.distinct_players, "name")}`;
  return `First of ${field}: ${isolate(best?.name ?? "")}.`;
}

function ranksOf({ teams, top_players: players, warnings }: LeagueView): HTMLElement[] {
  const rankColumn = (): readonly [HTMLElement, string] => [unseen("Rank"), "rank"];
  // An object lists keys that look like numbers first, whatever their ranks.
  const teamRows = Object.values(teams)
    .toSorted((one, other) => one.rank - other.rank)
    .map(({ rank, name, total, avg_per_player: average }) => ({
      cells: [String(rank), element("bdi", {}, name), average.toFixed(1), String(total)],
    }));
  const playerRows = players.map(({ rank, full_name: name, team, full_score: score }) => ({
    cells: [String(rank), element("bdi", {}, name), element("bdi", {}, team), String(score)],
  }));
  return [
    ...warnings.map((warning) => element("p", { class: "warning" }, warning)),
    gridOf("Your teams", [rankColumn(), ["Team", "name"], ["Average", "number"], ["Total", "number"]], teamRows),
    gridOf(
      "Your best names",
      [rankColumn(), ["Best names", "name"], ["Team", "team"], ["Score", "number"]],
      playerRows,
    ),
  ];
}
