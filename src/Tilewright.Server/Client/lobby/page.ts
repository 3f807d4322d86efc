// The lobby: quick pairing, a challenge by name, and the live lists of games to join and to watch.

import type { LobbyView, NewGameRequest } from "../shared/api-types.js";
import { dataOf, onSubmit, setText } from "../shared/dom.js";
import { follow } from "../shared/live.js";
import { startGame } from "../shared/new-game.js";
import { recall, remember } from "../shared/storage.js";
import { showTables } from "./tables.js";

const ratedKey = "lobby-rated.v1";
const fieldOf = (id: string): HTMLInputElement | null => document.querySelector(`#${id}`);
const rated = fieldOf("rated");
let isStarting = false;

async function takeSeat(route: string, request: NewGameRequest): Promise<void> {
  if (isStarting) return;
  isStarting = true;
  const problem = await startGame({ ...request, name: fieldOf("my-name")?.value ?? null }, route);
  setText("trouble", problem ?? "");
  isStarting = problem === undefined;
}

function pair(pace: HTMLElement): Promise<void> {
  const rules = { ...(dataOf(pace, "limits") as NewGameRequest), rated: rated?.checked ?? false, hints: false };
  const opponent = fieldOf("challenged")?.value;
  return opponent ? takeSeat("/games", { ...rules, mode: "friends", opponent }) : takeSeat("/pairings", rules);
}

if (rated) {
  rated.checked = recall(ratedKey) !== false;
  rated.addEventListener("change", () => remember(ratedKey, rated.checked));
}
onSubmit("pairing", ({ submitter }) => submitter && pair(submitter));

// Enter would choose the first pace.
for (const field of [fieldOf("my-name"), fieldOf("challenged")])
  field?.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());

// Going back can show the page just as it was left.
addEventListener("pageshow", () => (isStarting = false));

follow<LobbyView>({
  events: "/lobby/events",
  snapshot: "/lobby",
  state: (lobby) => showTables(lobby, (id) => takeSeat(`/games/${id}/seats`, {})),
  lost: () => setText("offers-note", "Reconnecting…"),
});
