// Results typed from a pile of slips, with no mouse: "2 412 388" for table 2, or "ann 412 388" for Ann's game.

import type { RoundView, TableView } from "../shared/api-types.js";
import { byId, onSubmit, setText } from "../shared/dom.js";
import { count } from "../shared/text.js";
import type { Session } from "./session.js";
import { isDecided, opponentAt, tableOf } from "./wording.js";

interface Seat {
  readonly table: TableView;
  readonly player: number;
}

interface Reading {
  readonly echo: string;
  readonly result?: { readonly route: string; readonly score: number; readonly opponent_score: number };
}

export function openQuickEntry(session: Session): void {
  const field = byId("quick-line", HTMLInputElement);
  field.addEventListener("input", () => setText("quick-echo", read(session, field.value).echo));
  onSubmit("quick", async () => {
    const line = field.value;
    const { echo, result } = read(session, line);
    setText("quick-echo", echo);
    if (!result) return;
    // The next slip can be typed while this one is on its way.
    field.value = "";
    const { route, ...scores } = result;
    const isSaved = await session.change("PUT", route, scores);
    if (field.value !== "") return;
    if (!isSaved) field.value = line;
    setText("quick-echo", `${isSaved ? "Saved" : "Not saved"}: ${echo}`);
  });
}

function read(session: Session, line: string): Reading {
  const { round } = session.view;
  const [, who = "", score, opponentScore] =
    /^(\d+|.*?)(?:[\s,]+(-?\d{1,4})(?:(?:[\s,:–]+|-)(-?\d{1,4}))?)?[\s,:–-]*$/.exec(line.trim()) ?? [];
  if (!round || who === "") return { echo: "" };
  const seats = seatsMatching(session, round, who);
  const [seat] = seats;
  if (!seat) return { echo: `No game of round ${round.number} matches “${who}”.` };
  if (seats.length > 1) return { echo: `${count(seats.length, "player")} match. Type more of the name.` };

  const { table, player } = seat;
  const opponent = session.nameOf(opponentAt(table, player));
  const scores = `${session.nameOf(player)} ${score ?? "…"}, ${opponent} ${opponentScore ?? "…"}`;
  const echo = `${scores}${isDecided(table) ? ", in place of its result" : ""}`;
  if (opponentScore === undefined) return { echo };
  const route = `/rounds/${round.number}/results/${player}`;
  return { echo, result: { route, score: Number(score), opponent_score: Number(opponentScore) } };
}

function seatsMatching(session: Session, round: RoundView, who: string): Seat[] {
  if (/^\d+$/.test(who))
    return round.tables.filter(({ number }) => number === Number(who)).map((table) => ({ table, player: table.first }));
  const typed = wordsOf(who);
  const { standings } = session.view;
  const whole = standings.filter(({ name }) => wordsOf(name).join() === typed.join());
  const begun = standings.filter(({ name }) =>
    typed.every((start) => wordsOf(name).some((word) => word.startsWith(start))),
  );
  return (whole.length > 0 ? whole : begun).flatMap(({ number: player }) => {
    const table = tableOf(round, player);
    return table ? [{ table, player }] : [];
  });
}

function wordsOf(name: string): string[] {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.split(/[\s,]+/).filter(Boolean);
}
