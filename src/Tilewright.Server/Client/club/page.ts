// Club night: the forms that make a tournament or a room.

import type { NewRoomRequest, NewTournamentRequest, RoomView, TournamentView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { byId, dataOf, onSubmit, setText } from "../shared/dom.js";

const venue = byId("venue", HTMLSelectElement);
const system = byId("system", HTMLSelectElement);
const file = byId("tsh", HTMLInputElement);
let isBusy = false;

const choiceOf = (id: string): string => byId(id, HTMLSelectElement).value;
const textOf = (id: string): string => byId(id, HTMLInputElement).value;
const numberOf = (id: string, unit = 1): number | null => (textOf(id) === "" ? null : unit * Number(textOf(id)));

async function open(folder: string, make: () => Promise<Reply<{ readonly id: string }>>): Promise<void> {
  if (isBusy) return;
  isBusy = true;
  const reply = await make();
  setText("trouble", reply.ok ? "" : reply.problem.message);
  isBusy = reply.ok;
  if (reply.ok) location.assign(`/${folder}/${reply.value.id}`);
}

function readTournament(): NewTournamentRequest {
  const common = {
    name: textOf("name"),
    system: system.value,
    rounds: numberOf("rounds"),
    lexicon: choiceOf("tournament-list"),
  };
  if (venue.value !== "online") return { ...common, round_seconds: numberOf("round-minutes", 60) };
  const [clock] = byId("clock", HTMLSelectElement).selectedOptions;
  return {
    ...common,
    ...(clock && (dataOf(clock, "limits") as NewTournamentRequest)),
    online: true,
    challenges: choiceOf("challenges"),
    break_seconds: numberOf("break-seconds"),
    show_up_seconds: numberOf("show-up-minutes", 60),
  };
}

async function makeRoom(isAlone: boolean): Promise<Reply<RoomView>> {
  const body: NewRoomRequest = {
    lexicon: choiceOf("room-list"),
    turn_seconds: Number(choiceOf("turn-seconds")),
    turns: numberOf("turns"),
  };
  const made = await call<RoomView>("POST", "/rooms", { body });
  if (!made.ok || !isAlone) return made;
  const path = `/rooms/${made.value.id}`;
  const joined = await call<RoomView>("POST", `${path}/players`, { body: {}, attempts: 3 });
  return joined.ok ? call("POST", `${path}/steps`, { body: { turn: 0, status: "waiting" }, attempts: 3 }) : joined;
}

async function importFile(): Promise<void> {
  const [body] = file.files ?? [];
  if (!body) return;
  const query = new URLSearchParams({
    name: textOf("name"),
    system: system.value,
    lexicon: choiceOf("tournament-list"),
  });
  await open("tournaments", () => call<TournamentView>("POST", `/tournaments/imports?${query.toString()}`, { body }));
  file.value = "";
}

function showChoices(): void {
  for (const field of document.querySelectorAll<HTMLElement>("[data-venue]"))
    field.hidden = field.dataset["venue"] !== venue.value;
  byId("rounds", HTMLInputElement).placeholder = system.value === "round_robin" ? "Until all have met" : "3";
}

onSubmit("new-tournament", () =>
  open("tournaments", () => call<TournamentView>("POST", "/tournaments", { body: readTournament() })),
);
onSubmit("new-room", ({ submitter }) => open("rooms", () => makeRoom(submitter?.getAttribute("value") === "alone")));
file.addEventListener("change", () => void importFile());
for (const field of [venue, system]) field.addEventListener("change", showChoices);
// Going back can show the page just as it was left.
addEventListener("pageshow", () => {
  isBusy = false;
  showChoices();
});
