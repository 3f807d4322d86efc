// The waiting room, where friends are invited and sit down.

import type { GameView, LinkView } from "../shared/api-types.js";
import { confirmed } from "../shared/dialog.js";
import { byId, element, onClick, onSubmit, setText, showIf, tag } from "../shared/dom.js";
import { showLink } from "../shared/links.js";
import { count } from "../shared/text.js";
import { faceOf, isGuest, nameAt } from "./cast.js";
import { describeRules } from "./news.js";
import type { Session } from "./session.js";
import { offerComputerLater } from "./stand-in.js";

export function isTournamentGame(): boolean {
  return byId("waiting", HTMLElement).dataset["tournament"] !== undefined;
}

export function setUpWaitingRoom(session: Session): void {
  const { view } = session;
  if (view.status !== "waiting") return;
  const name = byId("seat-name", HTMLInputElement);
  name.value = view.players[view.seat ?? -1]?.name ?? "";
  const rename = (): Promise<void> => session.change("PATCH", "/seats/mine", { body: { name: name.value } });

  // A friend may sit down, and the room close, before Save is pressed.
  name.addEventListener("change", () => void rename());
  onSubmit("my-seat", rename);
  onSubmit("sit", () => sitDown(session));
  onSubmit("add-computer", () =>
    session.change("POST", "/seats", { body: { level: byId("computer-level", HTMLSelectElement).value } }),
  );
  onClick("accept", () => session.change("PUT", "/seats/mine"));
  onClick("call-off", async () => {
    const question = {
      title: "Call the game off?",
      text: "It ends for everyone, and its link seats nobody.",
      no: "Keep it",
      yes: "Call it off",
    };
    if ((await confirmed(question)) && session.view.status === "waiting")
      await session.change("POST", "/turns", { body: { move: "resign" } });
  });
  if (view.seat !== null && isTournamentGame()) void session.change("PUT", "/seats/mine");
  if (view.seat !== null && view.rules.listed) offerComputerLater(session);
  if (view.seat !== null)
    void session
      .ask<LinkView>("GET", "/invitation")
      .then((link) => link && showLink(byId("invitation-link", HTMLElement), link));
}

async function sitDown(session: Session): Promise<void> {
  const form = byId("sit", HTMLFormElement);
  const body = { name: byId("guest-name", HTMLInputElement).value };
  form.inert = true;
  if (await session.ask<GameView>("POST", "/seats", { body, takesSeat: true })) location.reload();
  else form.inert = false;
}

export function showWaitingRoom(view: GameView, isOpen: boolean): void {
  showIf("waiting", isOpen);
  if (!isOpen) return;

  const me = view.players[view.seat ?? -1];
  const isOn = view.status === "waiting";
  const hasRoom = isOn && view.players.length < view.rules.seats;
  const lacksAccount = view.rules.rated && byId("waiting", HTMLElement).dataset["signedIn"] === undefined;
  showIf("sit", hasRoom && !me && !lacksAccount);
  showIf("needs-account", hasRoom && !me && lacksAccount);
  for (const id of ["invitation", "add-computer"]) showIf(id, hasRoom && me !== undefined);
  showIf("my-seat", hasRoom && me?.account === false);
  if (!hasRoom) showIf("nobody-came", false);
  showIf("accept", isOn && me?.seated === false);
  const offer = view.rules.invited ? "Accept the challenge" : "Accept the rematch";
  setText("accept", isTournamentGame() ? "Sit down" : offer);
  showIf("move-waiting-seat", isOn && me !== undefined);
  showIf("call-off", isOn && me !== undefined && !isTournamentGame());
  showIf("to-front", !isOn && !isTournamentGame());

  setText("waiting-title", titleOf(view));
  setText("waiting-rules", describeRules(view.rules));
  byId("seats", HTMLElement).replaceChildren(
    ...Array.from({ length: view.rules.seats }, (_, seat) => lineOf(view, seat)),
  );
}

function titleOf(view: GameView): string {
  if (view.status !== "waiting") return "This game was called off";
  if (isTournamentGame()) return "The game begins when both players are here";
  if (view.players[view.seat ?? -1]?.seated === false)
    return view.rules.invited ? `${nameAt(view, 0)} challenges you` : "A rematch is offered";
  if (view.seat !== null && view.rules.listed) return "Looking for an opponent…";
  if (view.seat === null && view.players.length < view.rules.seats) return "You are invited to a game";
  const missing = view.rules.seats - view.players.filter(({ seated }) => seated).length;
  return `Waiting for ${count(missing, "more player")}`;
}

function lineOf(view: GameView, seat: number): HTMLElement {
  const player = view.players[seat];
  if (!player) return element("li", { class: "muted" }, element("span", { class: "avatar empty" }), "Open seat");
  const isAway = player.seated && !player.connected && player.level === null && seat !== view.seat;
  const notes = [
    seat === view.seat && nameAt(view, seat) !== "You" && "you",
    isGuest(view, seat) && "guest",
    !player.seated && "not here yet",
    isAway && "away",
  ];
  const tags = notes.flatMap((note) => (note ? [" ", tag(note)] : []));
  return element("li", {}, faceOf(view, seat), nameAt(view, seat), ...tags);
}
