import type { EquipmentView, LetterView, PlacementView } from "../shared/api-types.js";
import { element } from "../shared/dom.js";
import { count } from "../shared/text.js";

/** A tile as the API writes it: "A", "a" for a blank that stands for A, or "?" for a blank on a rack. */
export type Tile = string;

export const blank: Tile = "?";

export type Placement = PlacementView;

export type Letter = LetterView;

/** The board and the tiles of a game. The server describes them, so nothing here assumes English or 15×15. */
export type Equipment = EquipmentView;

/** Draws and names tiles. */
export class Alphabet {
  constructor(readonly letters: readonly Letter[]) {}

  /** The letter that a tile shows or stands for. */
  letterOf(tile: Tile): Letter | undefined {
    return this.letters.find((letter) => letter.tile === tile || letter.as_blank === tile);
  }

  isBlank(tile: Tile): boolean {
    return this.letterOf(tile)?.tile !== tile;
  }

  /** The letter that a key types. */
  typedBy(key: string): Letter | undefined {
    return this.letters.find((letter) => letter.face === key || letter.as_blank === key);
  }

  /** The tile in words, for a screen reader. */
  describe(tile: Tile): string {
    const letter = this.letterOf(tile);
    if (!letter) return "blank";
    return letter.tile === tile ? `${letter.face}, ${count(letter.points, "point")}` : `blank as ${letter.face}`;
  }

  draw(tile: Tile): HTMLElement {
    const letter = this.letterOf(tile);
    const face = letter?.face ?? "";
    const points = letter?.tile === tile ? letter.points : undefined;
    return element(
      "span",
      {
        class: "tile",
        "aria-hidden": "true",
        "data-blank": points === undefined,
        "data-wide": face.length > 1,
        "data-points": points,
      },
      face,
    );
  }

  /** Makes an element hold this tile or none. One that does already is left alone, so an animation goes on. */
  fill(holder: HTMLElement, tile: Tile | undefined): void {
    if (holder.dataset["tile"] === tile) return;
    holder.replaceChildren(...(tile === undefined ? [] : [this.draw(tile)]));
    if (tile === undefined) delete holder.dataset["tile"];
    else holder.dataset["tile"] = tile;
  }
}
