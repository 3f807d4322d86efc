// The page that everyone at a tournament has: the pairings of any round, the standings and the record.

import type { RoundView, TournamentNoteView, TournamentView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { Countdown } from "../shared/countdown.js";
import { byId, element, onClick, setText, showIf } from "../shared/dom.js";
import { entryOf } from "../shared/entries.js";
import { redraw } from "../shared/grid.js";
import { Newest } from "../shared/latest.js";
import { showLinkDialog } from "../shared/links.js";
import { isolateNamesIn } from "../shared/text.js";
import { editBye, editEntrant, editTable } from "./corrections.js";
import { openDirectorsDesk } from "./director.js";
import { openMyCard } from "./my-card.js";
import type { Session } from "./session.js";
import { type PairingEditor, pairingsOf, standingsOf } from "./tables.js";
import { describeEvent, roundTitle, standingsTitle } from "./wording.js";

export function openHall(session: Session): void {
  openMyCard(session);
  if (session.view.director) openDirectorsDesk(session);
  openRounds(session);
  openRecord(session);
  session.onView((view) => {
    setText("about", describeEvent(view));
    setText("standings-title", standingsTitle(view));
    const standings = standingsOf(session, view.director ? (entrant) => editEntrant(session, entrant) : undefined);
    redraw(byId("standings", HTMLElement), standings);
  });
  onClick("print", () => print());
  onClick("share", async () => {
    const link = await session.invitation();
    if (link) showLinkDialog("Share the tournament", "Anyone with this link can enter, or follow it.", link);
  });
}

function openRounds(session: Session): void {
  const clock = new Countdown(byId("round-clock", HTMLElement));
  const answers = new Newest();
  /** The round that the reader has turned to, if not the current one. */
  let chosen: number | undefined;
  let current: number | undefined;

  function draw(round: RoundView): void {
    const { view } = session;
    const editor: PairingEditor = {
      table: (table) => editTable(session, round, table),
      bye: (bye) => editBye(session, round, bye),
    };
    setText("round-title", roundTitle(view, round));
    redraw(byId("pairings", HTMLElement), pairingsOf(session, round, view.director ? editor : undefined));
    clock.show(round.clock_ms, view.online || round.started);
    byId("earlier", HTMLButtonElement).disabled = round.number === 1;
    byId("later", HTMLButtonElement).disabled = round.number === view.paired;
  }

  function show({ round }: TournamentView): void {
    showIf("pairings-card", round !== null);
    if (round?.number !== current) chosen = undefined;
    current = round?.number;
    answers.forget();
    if (!round) return;
    if (chosen === undefined) return draw(round);
    const asked = call<RoundView>("GET", `${session.path}/rounds/${chosen}`);
    void answers.ask(asked, (reply) => reply.ok && draw(reply.value));
  }

  function turn(step: number): void {
    chosen = Math.min(Math.max((chosen ?? current ?? 1) + step, 1), session.view.paired);
    show(session.view);
  }

  onClick("earlier", () => turn(-1));
  onClick("later", () => turn(1));
  session.onView(show);
}

function openRecord(session: Session): void {
  const record = byId("record", HTMLDetailsElement);
  const answers = new Newest();
  const lineOf = ({ at, text }: TournamentNoteView): HTMLElement =>
    entryOf({ title: [isolateNamesIn(text)], detail: new Date(at).toLocaleString() });

  function show(): void {
    record.hidden = session.view.status === "waiting";
    if (!record.open) return;
    void answers.ask(call<TournamentNoteView[]>("GET", `${session.path}/record`), (reply) => {
      const lines = reply.ok ? reply.value.toReversed().map(lineOf) : [element("li", {}, reply.problem.message)];
      byId("notes", HTMLElement).replaceChildren(...lines);
    });
  }

  record.addEventListener("toggle", show);
  session.onView(show);
}
