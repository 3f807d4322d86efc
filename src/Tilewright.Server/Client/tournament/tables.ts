// The pairings and the standings.

import type { ByeView, EntrantView, RoundView, TableView } from "../shared/api-types.js";
import { button, element, sprite, tag } from "../shared/dom.js";
import { type Column, type Content, gridOf, type Row, unseen } from "../shared/grid.js";
import { scoreLine, signed } from "../shared/text.js";
import type { Session } from "./session.js";
import { inHalves, isDecided } from "./wording.js";

export interface PairingEditor {
  table(table: TableView): unknown;
  bye(bye: ByeView): unknown;
}

export function pairingsOf(session: Session, round: RoundView, edit?: PairingEditor): HTMLTableElement {
  const { you } = session.view;
  const columns: Column[] = [
    ["Table", "rank"],
    ["Goes first", "name"],
    ["Result", "result"],
    ["Goes second", "name"],
  ];
  const tables = round.tables.map((table): Row => {
    const lead = table.forfeit === "none" ? (table.first_score ?? 0) - (table.second_score ?? 0) : 0;
    const first = nameOf(session, table.first, isDecided(table) && (lead > 0 || table.forfeit === "second"));
    const second = nameOf(session, table.second, isDecided(table) && (lead < 0 || table.forfeit === "first"));
    const change = edit && editButton(`table ${table.number}`, () => edit.table(table));
    const cells = [String(table.number), first, resultOf(table), [second, ...byHand(table)]];
    return { cells: change ? [...cells, change] : cells, isMine: [table.first, table.second].includes(you ?? 0) };
  });
  const byes = round.byes.map((bye): Row => {
    const spread = bye.spread === null ? "" : signed(bye.spread);
    const kind = element("span", { class: "muted" }, (bye.spread ?? 1) > 0 ? "Bye" : "Absent");
    const change = edit && editButton(`the bye of ${session.nameOf(bye.player)}`, () => edit.bye(bye));
    const cells = ["", nameOf(session, bye.player, false), spread, [kind, ...byHand(bye)]];
    return { cells: change ? [...cells, change] : cells, isMine: bye.player === you };
  });
  return gridOf(`Pairings of round ${round.number}`, [...columns, ...editColumns(edit)], [...tables, ...byes]);
}

export function standingsOf(session: Session, edit?: (entrant: EntrantView) => unknown): HTMLElement {
  const { standings, status, you } = session.view;
  if (standings.length === 0) return element("p", { class: "muted" }, "Nobody has entered yet.");
  const hasBegun = status !== "waiting";
  const figures: Column[] = hasBegun
    ? [
        ["Won–lost", "number"],
        ["Spread", "number"],
      ]
    : [["Rating", "number"]];
  const rows = standings.map((entrant, place): Row => {
    const { number, name, rank, rating, wins, losses, spread, withdrawn } = entrant;
    const who = [element("bdi", {}, name), ...(withdrawn ? [" ", tag("withdrawn")] : [])];
    const record = hasBegun
      ? [`${inHalves(wins)}–${inHalves(losses)}`, signed(spread)]
      : [rating ? String(rating) : ""];
    const change = edit ? [editButton(name, () => edit(entrant))] : [];
    return { cells: [String(hasBegun ? rank : place + 1), who, ...record, ...change], isMine: number === you };
  });
  return gridOf("Standings", [[unseen("Rank"), "rank"], ["Player", "name"], ...figures, ...editColumns(edit)], rows);
}

function editColumns(edit: unknown): Column[] {
  return edit ? [[unseen("Change"), "action tools"]] : [];
}

function nameOf(session: Session, player: number, hasWon: boolean): HTMLElement {
  return element("bdi", { "data-won": hasWon }, session.entrant(player)?.name ?? "");
}

function resultOf(table: TableView): Content {
  if (table.forfeit !== "none") return tag(table.forfeit === "both" ? "both forfeit" : "forfeit");
  const scores = isDecided(table) ? scoreLine([table.first_score ?? 0, table.second_score ?? 0]) : undefined;
  if (table.game !== null) return element("a", { href: `/games/${table.game}` }, scores ?? "Watch");
  return scores ?? (table.report ? tag("to confirm") : "");
}

function byHand({ manual }: TableView | ByeView): Content[] {
  return manual ? [" ", element("span", { class: "tag tools" }, "by hand")] : [];
}

function editButton(what: string, act: () => unknown): HTMLElement {
  return button({ class: "icon-button", "aria-label": `Change ${what}`, "data-key": what }, act, sprite("menu"));
}
