import { element } from "../shared/dom.js";
import type { Alphabet, Letter } from "./equipment.js";

/** Asks which letter a blank stands for. It gives nothing if the player backs out. */
export function askForLetter(alphabet: Alphabet): Promise<Letter | undefined> {
  return new Promise((resolve) => {
    const choose = (letter: Letter | undefined): void => {
      dialog.close();
      dialog.remove();
      resolve(letter);
    };
    const button = (attributes: Record<string, string>, content: Node | string, letter?: Letter): HTMLElement => {
      const made = element("button", { type: "button", ...attributes }, content);
      made.addEventListener("click", () => choose(letter));
      return made;
    };
    const choices = alphabet.letters.map((letter) => button({ class: "slot", "aria-label": letter.face }, alphabet.draw(letter.as_blank), letter));
    const dialog = element(
      "dialog",
      { "aria-labelledby": "blank-title" },
      element("h2", { id: "blank-title" }, "Choose the blank’s letter"),
      element("div", { class: "letter-choices" }, ...choices),
      element("div", { class: "row" }, button({ class: "button" }, "Cancel")),
    );

    dialog.addEventListener("close", () => choose(undefined));
    dialog.addEventListener("keydown", (event) => {
      const letter = event.ctrlKey || event.metaKey ? undefined : alphabet.typedBy(event.key);
      if (!letter) return;
      // Or the board would take the same key for the next tile.
      event.stopPropagation();
      event.preventDefault();
      choose(letter);
    });
    document.body.appendChild(dialog).showModal();
  });
}
