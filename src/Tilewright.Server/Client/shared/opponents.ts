// The characters that stand for the computer's levels. A page that needs them has them in a data-opponents attribute.

import { dataOf } from "./dom.js";

/** An entry of Opponents.cs. */
export interface Opponent {
  readonly level: string;
  readonly name: string;
  readonly on_winning: string;
  readonly on_losing: string;
}

let known: readonly Opponent[] | undefined;

export function opponents(): readonly Opponent[] {
  const source = known ? null : document.querySelector<HTMLElement>("[data-opponents]");
  known ??= source ? (dataOf(source, "opponents") as Opponent[]) : [];
  return known;
}

/** The first character that a text names as the server does: "Casual computer". */
export function opponentIn(text: string): Opponent | undefined {
  return opponents().find(({ level }) => text.toLowerCase().includes(`${level} computer`));
}

/** "Against Casual computer" gives "Against Bramble". */
export function withCharacterNames(text: string): string {
  return text.replace(/\w+ computer/g, (name) => opponentIn(name)?.name ?? name);
}
