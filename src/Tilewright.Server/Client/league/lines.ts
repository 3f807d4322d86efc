// What the server draws for a player and for a name, drawn here for what is typed.

import type { NameTile } from "../shared/api-types.js";
import { element } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";
import { underChoice } from "./address.js";

export function playerLine(id: number, name: string, detail: string, score: number): HTMLElement {
  const after = element("b", { class: "points" }, String(score));
  return entryOf({ href: underChoice(`/league/players/${id}`), title: [boldName(name)], detail, after });
}

export function nameInTiles(name: string, words: readonly (readonly NameTile[])[]): HTMLElement {
  const draw = ({ text, value }: NameTile): HTMLElement =>
    value === null
      ? element("i", {}, text)
      : element("span", {}, element("span", { class: "tile", "data-points": value }, faceOf(text)));
  const drawn = words.map((word) => element("span", {}, ...word.map(draw)));
  return element("span", { class: "name-tiles", dir: "auto", role: "img", "aria-label": name }, ...drawn);
}

/** A letter in upper case, unless that would make two of it, as of ß. */
export function faceOf(letter: string): string {
  return letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter;
}
