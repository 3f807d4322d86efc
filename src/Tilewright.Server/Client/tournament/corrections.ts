// The director's dialogs, for one table, bye or player.

import type { ByeView, EntrantView, RoundView, TableView } from "../shared/api-types.js";
import { Dialog } from "../shared/dialog.js";
import { button, element } from "../shared/dom.js";
import type { Session } from "./session.js";
import { isDecided } from "./wording.js";

type Act = () => Promise<boolean>;

/** Something else to do than save, if it applies. */
type Alternative = readonly [label: string, act: Act] | false;

export function editTable(session: Session, round: RoundView, table: TableView): void {
  const first = numberField(table.first_score ?? table.report?.first_score);
  const second = numberField(table.second_score ?? table.report?.second_score);
  const decide = (player: number, body: object): Promise<boolean> =>
    session.change("PUT", `/rounds/${round.number}/results/${player}`, body);
  const forfeit = (player: number): Alternative => [
    `${session.nameOf(player)} forfeits`,
    () => decide(player, { outcome: "forfeit" }),
  ];
  openForm(
    `Round ${round.number}, table ${table.number}`,
    [labelled(session.nameOf(table.first), first), labelled(session.nameOf(table.second), second)],
    () => decide(table.first, { score: first.valueAsNumber, opponent_score: second.valueAsNumber }),
    forfeit(table.first),
    forfeit(table.second),
    ["Both forfeit", () => decide(table.first, { outcome: "double_forfeit" })],
    isDecided(table) && ["Not played yet", () => decide(table.first, { outcome: "unplayed" })],
    table.manual && release(session, round, table.first),
  );
}

export function editBye(session: Session, round: RoundView, { player, spread, manual }: ByeView): void {
  const worth = numberField(spread);
  openForm(
    `Round ${round.number}: ${session.nameOf(player)}`,
    [labelled("Spread: above 0 a win, below 0 a loss", worth)],
    () => session.change("PUT", `/rounds/${round.number}/results/${player}`, { score: worth.valueAsNumber }),
    manual && release(session, round, player),
  );
}

export function editEntrant(session: Session, { number, name, withdrawn, claimed }: EntrantView): void {
  const field = element("input", { value: name, required: true });
  const amend = (body: object): Promise<boolean> => session.change("PATCH", `/players/${number}`, body);
  openForm(
    `Player ${number}`,
    [labelled("Name", field)],
    () => amend({ name: field.value }),
    [withdrawn ? "Bring back" : "Withdraw the player", () => amend({ withdrawn: !withdrawn })],
    claimed && !session.view.online && ["Let another phone claim it", () => amend({ claimed: false })],
  );
}

export function pairByHand(session: Session): void {
  const players = session.view.standings.filter(({ withdrawn }) => !withdrawn);
  const options = (): HTMLElement[] => players.map(({ number, name }) => element("option", { value: number }, name));
  const first = element("select", {}, ...options());
  const byes = [element("option", { value: "bye" }, "A bye"), element("option", { value: "out" }, "Sits out")];
  const second = element("select", {}, ...options(), ...byes);
  second.selectedIndex = 1;
  const spreads: Record<string, number> = { bye: 50, out: 0 };
  openForm("Pair by hand", [labelled("Goes first", first), labelled("Goes second", second)], () => {
    const place = second.value in spreads ? { bye_spread: spreads[second.value] } : { opponent: Number(second.value) };
    return session.change("POST", `/rounds/${session.view.paired}/pairings`, { player: Number(first.value), ...place });
  });
}

function release(session: Session, { number }: RoundView, player: number): Alternative {
  const act: Act = () => session.change("POST", `/rounds/${number}/pairings`, { player, release: true });
  return number === session.view.paired && ["Leave it to the system", act];
}

// It closes whatever the answer, since it would cover a refusal.
function openForm(title: string, fields: HTMLElement[], save: Act, ...alternatives: Alternative[]): void {
  const dialog = new Dialog();
  const finish = (act: Act): Promise<boolean> => {
    dialog.root.close();
    return act();
  };
  const others = alternatives
    .filter((alternative) => alternative !== false)
    .map(([label, act]) => button({ class: "button" }, () => finish(act), label));
  const form = element(
    "form",
    { class: "stack" },
    element("div", { class: "fields pairs" }, ...fields),
    element("button", { class: "button primary" }, "Save"),
    element("div", { class: "row alternatives" }, ...others),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void finish(save);
  });
  dialog.open(title, form);
  form.querySelector("input")?.select();
}

function numberField(value: number | null | undefined): HTMLInputElement {
  return element("input", { type: "number", required: true, value: value ?? undefined });
}

function labelled(label: string, field: HTMLElement): HTMLElement {
  return element("label", { class: "field" }, label, field);
}
