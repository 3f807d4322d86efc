import { Dialog } from "../shared/dialog.js";
import { button, element } from "../shared/dom.js";
import type { Alphabet, Letter } from "./equipment.js";

/** Asks which letter a blank stands for. It gives nothing if the player backs out. */
export function askForLetter(alphabet: Alphabet): Promise<Letter | undefined> {
  return new Promise((resolve) => {
    const dialog = new Dialog();

    // At once, and not on the dialog's close event, which the next key could overtake.
    const choose = (letter: Letter): void => {
      dialog.root.close();
      resolve(letter);
    };
    const choices = alphabet.letters.map((letter) =>
      button({ class: "slot", "aria-label": letter.face }, () => choose(letter), alphabet.draw(letter.as_blank)),
    );
    dialog.root.addEventListener("keydown", (event) => {
      const letter = event.ctrlKey || event.metaKey ? undefined : alphabet.typedBy(event.key);
      if (!letter) return;
      // Or the board would take the same key for the next tile.
      event.stopPropagation();
      event.preventDefault();
      choose(letter);
    });
    dialog.open("Choose the blank’s letter", element("div", { class: "letter-choices" }, ...choices));
    void dialog.closed.then(() => resolve(undefined));
  });
}
