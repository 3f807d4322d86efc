// The bag, and the tiles that the player has not seen.

import { type Alphabet, blank } from "../board/equipment.js";
import type { GameView } from "../shared/api-types.js";
import { byId, element, setText } from "../shared/dom.js";
import { count } from "../shared/text.js";

export function showBag({ bag, hand }: GameView, alphabet: Alphabet): void {
  const leftOf = (tile: string): number => hand?.unseen.find((unseen) => unseen.tile === tile)?.count ?? 0;
  const total = hand?.unseen.reduce((sum, unseen) => sum + unseen.count, 0) ?? bag;
  const vowels = alphabet.letters.reduce((sum, { tile, vowel }) => sum + (vowel ? leftOf(tile) : 0), 0);
  const blanks = leftOf(blank);
  const elsewhere = total > bag ? `, ${total - bag} on racks` : "";
  setText("bag-count", String(bag));
  setText("bag-summary", `${count(bag, "tile")} in the bag${elsewhere}.`);

  const kinds = [count(vowels, "vowel"), count(total - vowels - blanks, "consonant"), count(blanks, "blank")];
  const tiles = [...alphabet.letters, { tile: blank, face: "Blank" }].map(({ tile, face }) =>
    element(
      "li",
      { "data-gone": leftOf(tile) === 0 },
      element("span", { class: "holder" }, alphabet.draw(tile)),
      element("span", { class: "visually-hidden" }, `${face}: `),
      element("b", {}, String(leftOf(tile))),
    ),
  );
  byId("bag-kinds", HTMLElement).replaceChildren(
    ...(hand ? kinds.map((kind) => element("span", { class: "tag" }, kind)) : []),
  );
  byId("unseen", HTMLElement).replaceChildren(...(hand ? tiles : []));
}
