// A team's or a player's last seasons, which the server may have to fetch first.

import type { LeagueHistoryView, LeagueProgressView, PlayerHistoryView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { type Content, gridOf } from "../shared/grid.js";
import { underChoice } from "./address.js";

const pollMs = 1000;

export async function showHistory(): Promise<void> {
  const place = byId("history", HTMLElement);
  const { team, player } = place.dataset;
  const path = team
    ? underChoice("/league/history", { teams: team })
    : underChoice(`/league/players/${player}/history`);
  const reply = await call<LeagueHistoryView | PlayerHistoryView | LeagueProgressView>("GET", path);
  if (!reply.ok) return place.replaceChildren(element("p", { class: "error" }, reply.problem.message));
  const history = reply.value;
  if ("progress" in history) {
    setTimeout(() => void showHistory(), pollMs);
    return;
  }
  const notes = history.warnings.map((warning) => element("p", { class: "tips" }, warning));
  place.replaceChildren(...("teams" in history ? ofTeam(history, team ?? "") : ofPlayer(history)), ...notes);
}

function ofTeam({ teams }: LeagueHistoryView, team: string): HTMLElement[] {
  const rows = (teams[team]?.seasons ?? []).toReversed().map(({ season, rank, total, avg }) => ({
    cells: [linkTo(location.pathname, season, season), String(rank), avg.toFixed(1), String(total)],
  }));
  const caveat = "A past season lists everyone who played in it, so averages compare better than totals.";
  return [
    gridOf(
      "History",
      [
        ["Season", "name"],
        ["Rank", "number"],
        ["Average", "number"],
        ["Total", "number"],
      ],
      rows,
    ),
    element("p", { class: "tips" }, caveat),
  ];
}

function ofPlayer({ seasons }: PlayerHistoryView): HTMLElement[] {
  const rows = seasons.toReversed().map(({ season, teams, score, rank, players }) => ({
    cells: [
      linkTo(location.pathname, season, season),
      teams.flatMap((team): Content[] => [linkTo(`/league/teams/${encodeURIComponent(team)}`, season, team), " "]),
      `${rank} of ${players}`,
      String(score),
    ],
  }));
  return [
    gridOf(
      "History",
      [
        ["Season", "name"],
        ["Team", "name"],
        ["Rank", "number"],
        ["Score", "number"],
      ],
      rows,
    ),
  ];
}

function linkTo(path: string, season: string, text: string): HTMLElement {
  return element("a", { href: underChoice(path, { season }) }, text);
}
