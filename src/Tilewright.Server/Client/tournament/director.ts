// The director's desk: the next step, pairing again, the list of players and the plan.

import type { NewEntrant, TournamentView } from "../shared/api-types.js";
import { confirmed } from "../shared/dialog.js";
import { byId, onClick, onSubmit, setText, showIf } from "../shared/dom.js";
import { showLink } from "../shared/links.js";
import { pairByHand } from "./corrections.js";
import { openQuickEntry } from "./quick-entry.js";
import type { Session } from "./session.js";

interface Step {
  readonly label: string;
  readonly method: string;
  readonly route: string;
}

export function openDirectorsDesk(session: Session): void {
  const plan = byId("plan-details", HTMLDetailsElement);
  const system = byId("system", HTMLSelectElement);
  const rounds = byId("rounds", HTMLInputElement);
  const takesEntries = byId("takes-entries", HTMLInputElement);
  const newPlayers = byId("new-players", HTMLTextAreaElement);

  session.onView((view) => {
    const step = nextStepOf(view);
    const { round } = view;
    showIf("invitation", round === null);
    showIf("next-step", step !== undefined);
    setText("next-step", step?.label ?? "");
    byId("next-step", HTMLElement).classList.toggle("primary", view.status !== "finished");
    for (const id of ["repair", "by-hand"]) showIf(id, round?.number === view.paired && !round.complete);
    showIf("restart", !view.online && round?.started === true && !round.complete);
    showIf("enter-too", view.you === null && view.status !== "finished");
    showIf("quick", round !== null && !view.online);
    if (plan.open) return;
    system.value = view.system;
    rounds.value = String(view.rounds);
    takesEntries.checked = view.takes_entries;
  });

  onClick("next-step", () => {
    const step = nextStepOf(session.view);
    return step && session.change(step.method, step.route);
  });
  onClick("repair", () => session.change("POST", `/rounds/${session.view.paired}/pairings`));
  onClick("by-hand", () => pairByHand(session));
  onClick("restart", async () => {
    const text = "The round gets its whole time again.";
    if (await confirmed({ title: "Restart the clock?", text, no: "Let it run", yes: "Restart it" }))
      await session.change("POST", `/rounds/${session.view.round?.number}/start`);
  });
  onClick("enter-too", () => {
    showIf("mine", true);
    byId("my-name", HTMLInputElement).focus();
  });
  onSubmit("add-players", async () => {
    if (!(await session.change("POST", "/entries", { players: readPlayers(newPlayers.value) }))) return;
    newPlayers.value = "";
    byId("more-players", HTMLDetailsElement).open = false;
    byId("next-step", HTMLElement).focus();
  });
  onSubmit("plan", async () => {
    const body = { system: system.value, rounds: rounds.valueAsNumber, takes_entries: takesEntries.checked };
    if (await session.change("PATCH", "", body)) plan.open = false;
  });
  openQuickEntry(session);
  byId("more-players", HTMLDetailsElement).open = session.view.standings.length === 0;
  void session.invitation().then((link) => link && showLink(byId("invitation", HTMLElement), link));
}

function nextStepOf({ round, paired, status, online }: TournamentView): Step | undefined {
  if (!round || round.complete) {
    const label = status === "finished" ? "Pair one more round" : `Pair round ${paired + 1}`;
    return { label, method: "PUT", route: `/rounds/${paired + 1}` };
  }
  if (round.started) return undefined;
  return {
    label: online ? "Start the games now" : "Start the clock",
    method: "POST",
    route: `/rounds/${round.number}/start`,
  };
}

/** Lines as they are typed, or pasted from a spreadsheet or a numbered list. */
function readPlayers(text: string): NewEntrant[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\d+[.)]\s+/, "").trim());
  return lines.filter(Boolean).map((line) => {
    const [, name = line, rating] = /^(.*?\S)[\s,;]+(0|\d{3,4})$/.exec(line) ?? [];
    return { name: name.replace(/[,;]$/, ""), rating: Number(rating ?? 0) };
  });
}
