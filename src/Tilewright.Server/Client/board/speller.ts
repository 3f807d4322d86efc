import type { Alphabet, Letter } from "./equipment.js";

/** What a key adds to the tiles typed so far. */
export interface Stroke {
  readonly letter: Letter;
  /** "new" starts a tile, "longer" turns the last into one such as CH, and "same" only spells more of the last. */
  readonly effect: "new" | "longer" | "same";
}

/** Turns keys into letters, where a tile such as CH or L·L takes several keys. */
export class Speller {
  private typed = "";
  private last: Letter | undefined;

  constructor(private readonly alphabet: Alphabet) {}

  /** What the key types, if anything. Any other key but a modifier ends the tile being spelled. */
  press(key: string): Stroke | undefined {
    if (["Shift", "CapsLock", "AltGraph", "Dead"].includes(key)) return undefined;
    const character = key === "." ? "·" : key.toUpperCase();
    const longer = this.typed === "" || key.length > 1 ? undefined : this.startingWith(this.typed + character);
    const letter =
      longer ?? this.alphabet.typedBy(key) ?? (character.length === 1 ? this.startingWith(character) : undefined);
    const effect = longer === undefined ? "new" : longer === this.last ? "same" : "longer";
    this.typed = letter === undefined ? "" : (longer ? this.typed : "") + character;
    this.last = letter;
    return letter && { letter, effect };
  }

  /** Ends the tile being spelled, as when the arrow has been moved. */
  reset(): void {
    this.typed = "";
  }

  private startingWith(characters: string): Letter | undefined {
    return this.alphabet.letters.find((letter) => letter.face.startsWith(characters));
  }
}
