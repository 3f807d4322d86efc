// How a tournament and its results are put in words.

import type { PairingSystem, RoundView, TableView, TournamentView } from "../shared/api-types.js";
import { count, duration } from "../shared/text.js";

const systems: Record<PairingSystem, string> = {
  swiss: "Swiss",
  round_robin: "Round robin",
  king_of_the_hill: "King of the hill",
};

export function describeEvent({ system, rounds, online, rules }: TournamentView): string {
  const clock = rules?.clock_seconds;
  const increment = rules?.increment_seconds ? ` + ${rules.increment_seconds} s` : "";
  return [
    systems[system],
    count(rounds, "round"),
    online ? "online" : "over the board",
    clock && `${duration(clock)} each${increment}`,
    rules?.turn_seconds && `${duration(rules.turn_seconds)} a turn`,
    rules && rules.challenges !== "none" && "challenges",
  ]
    .filter(Boolean)
    .join(" · ");
}

export function roundTitle(view: TournamentView, round: RoundView): string {
  const isBreak = view.online && !round.started && !round.complete;
  return `Round ${round.number} of ${view.rounds}${isBreak ? " starts soon" : ""}`;
}

export function standingsTitle({ status, standings }: TournamentView): string {
  if (status === "waiting") return `${count(standings.length, "player")} entered`;
  return status === "finished" ? "Final standings" : "Standings";
}

/** "2½". */
export function inHalves(games: number): string {
  return games % 1 === 0 ? String(games) : `${Math.floor(games) || ""}½`;
}

export function isDecided(table: TableView): boolean {
  return table.forfeit !== "none" || (table.first_score !== null && table.second_score !== null);
}

export function tableOf(round: RoundView | null, player: number | null): TableView | undefined {
  return round?.tables.find(({ first, second }) => first === player || second === player);
}

export function opponentAt(table: TableView, player: number): number {
  return table.first === player ? table.second : table.first;
}
