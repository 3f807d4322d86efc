// The players' names and faces. A computer goes by the character of its level.

import type { GameView } from "../shared/api-types.js";
import { element, sprite } from "../shared/dom.js";
import { type Opponent, opponents, withCharacterNames } from "../shared/opponents.js";
import { isolate } from "../shared/text.js";

const unnamed = /^Guest( \d)?$/;

export function opponentAt(view: GameView, seat: number): Opponent | undefined {
  return opponents().find(({ level }) => level === view.players[seat]?.level);
}

/** A player's name, which is safe in a sentence. */
export function nameAt(view: GameView, seat: number): string {
  const name = view.players[seat]?.name ?? "";
  if (seat === view.seat && unnamed.test(name)) return "You";
  return opponentAt(view, seat) ? withCharacterNames(name) : isolate(name);
}

/** A player's name, or "You". */
export function nameOf(view: GameView, seat: number): string {
  return seat === view.seat ? "You" : nameAt(view, seat);
}

/** Whether another person's name is one that anybody could have typed. */
export function isGuest(view: GameView, seat: number): boolean {
  const player = view.players[seat];
  return seat !== view.seat && player?.level === null && !player.account && !unnamed.test(player.name);
}

export function faceOf(view: GameView, seat: number): HTMLElement {
  const opponent = opponentAt(view, seat);
  const name = view.players[seat]?.name ?? "";
  const [initial = ""] = name;
  const person = unnamed.test(name) ? sprite("person") : initial.toUpperCase();
  const face = opponent ? sprite(opponent.level, "face") : person;
  return element("span", { class: "avatar", "data-seat": seat, "aria-hidden": "true" }, face);
}
