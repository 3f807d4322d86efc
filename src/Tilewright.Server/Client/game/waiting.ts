// The waiting room, where friends are invited and sit down.

import { byId, count, element, onClick, onSubmit } from "../shared/dom.js";
import { confirmed } from "./dialogs.js";
import { describeRules } from "./news.js";
import type { Session } from "./session.js";
import { showLink } from "./sharing.js";
import type { GameView, Link } from "./view.js";

export function setUpWaitingRoom(session: Session): void {
  const { view } = session;
  if (view.status !== "waiting") return;
  const name = byId("seat-name", HTMLInputElement);
  name.value = view.players[view.seat ?? -1]?.name ?? "";
  const rename = (): Promise<void> => session.change("PATCH", "/seats/mine", { name: name.value });

  // A friend may sit down, and the room close, before Save is pressed.
  name.addEventListener("change", () => void rename());
  onSubmit("my-seat", rename);
  onSubmit("add-computer", () => session.change("POST", "/seats", { level: byId("computer-level", HTMLSelectElement).value }));
  onClick("accept", () => session.change("PUT", "/seats/mine"));
  onClick("call-off", async () => {
    const question = { title: "Call the game off?", text: "It ends for everyone, and its link seats nobody.", no: "Keep it", yes: "Call it off" };
    if ((await confirmed(question)) && session.view.status === "waiting") await session.change("POST", "/turns", { move: "resign" });
  });
  if (view.seat !== null) void session.ask<Link>("GET", "/invitation").then((link) => link && showLink(byId("invitation-link", HTMLElement), link));
}

export function showWaitingRoom(view: GameView, isOpen: boolean): void {
  const showIf = (id: string, shown: boolean): void => void (byId(id, HTMLElement).hidden = !shown);
  showIf("waiting", isOpen);
  if (!isOpen) return;

  const me = view.players[view.seat ?? -1];
  const isOn = view.status === "waiting";
  const hasRoom = isOn && view.players.length < view.rules.seats;
  showIf("sit", hasRoom && !me);
  for (const id of ["invitation", "add-computer", "my-seat"]) showIf(id, hasRoom && me !== undefined);
  showIf("accept", isOn && me?.seated === false);
  for (const id of ["move-waiting-seat", "call-off"]) showIf(id, isOn && me !== undefined);
  showIf("to-front", !isOn);

  const missing = view.rules.seats - view.players.filter(({ seated }) => seated).length;
  byId("waiting-title", HTMLElement).textContent = !isOn ? "This game was called off"
    : me?.seated === false ? "A rematch is offered"
    : hasRoom && !me ? "You are invited to a game"
    : `Waiting for ${count(missing, "more player")}`;
  byId("waiting-rules", HTMLElement).textContent = describeRules(view.rules);
  byId("seats", HTMLElement).replaceChildren(...Array.from({ length: view.rules.seats }, (_, seat) => lineOf(view, seat)));
}

function lineOf(view: GameView, seat: number): HTMLElement {
  const player = view.players[seat];
  if (!player) return element("li", { class: "muted" }, "Open");
  const tags = [seat === view.seat && "you", !player.seated && "not here yet"]
    .flatMap((tag) => (tag ? [" ", element("span", { class: "tag" }, tag)] : []));
  return element("li", {}, element("bdi", {}, player.name), ...tags);
}
