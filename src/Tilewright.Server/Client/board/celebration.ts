import { element } from "../shared/dom.js";
import { animate, mayMove } from "../shared/motion.js";

const bannerMs = 1900;
const confettiMs = 1500;
const confettiPieces = 36;

/** A word set in tiles, for a heading or a banner. */
export function spellInTiles(word: string): HTMLElement {
  const tiles = Array.from(word, (letter) => element("span", {}, element("span", { class: "tile" }, letter)));
  const row = element("span", { class: "spelled", "aria-hidden": "true" }, ...tiles);
  row.style.setProperty("--count", String(tiles.length));
  return row;
}

/** Shows a word over the board for a moment. It takes no taps, and screen readers are told in other ways. */
export function showBanner(place: HTMLElement, word: string, caption: string): void {
  const letters = spellInTiles(word);
  const banner = element("div", { class: "banner", "aria-hidden": "true" }, letters, element("b", {}, caption));
  place.append(banner);
  animate(banner, [{ opacity: 0, scale: 0.8 }, {}]);
  for (const [index, letter] of [...letters.children].entries()) {
    animate(letter, [{ translate: "0 0" }, { translate: "0 -35%" }, { translate: "0 0" }], {
      delay: 200 + 70 * index,
      duration: 300,
    });
  }
  throwConfetti(place);
  setTimeout(() => banner.remove(), bannerMs);
}

export function throwConfetti(place: HTMLElement): void {
  if (!mayMove()) return;
  const pieces = Array.from({ length: confettiPieces }, () => element("i"));
  const shower = element("div", { class: "confetti", "aria-hidden": "true" }, ...pieces);
  place.append(shower);
  for (const piece of pieces) {
    const x = (Math.random() - 0.5) * 380;
    const rise = 40 + Math.random() * 150;
    const spin = (Math.random() - 0.5) * 900;
    const frames = [
      { transform: "none", opacity: 1, easing: "ease-out" },
      {
        transform: `translate(${x * 0.7}px, ${-rise}px) rotate(${spin / 2}deg)`,
        opacity: 1,
        offset: 0.3,
        easing: "ease-in",
      },
      { transform: `translate(${x}px, 200px) rotate(${spin}deg)`, opacity: 0 },
    ];
    animate(piece, frames, { duration: confettiMs * (0.7 + Math.random() * 0.3), easing: "linear" });
  }
  setTimeout(() => shower.remove(), confettiMs);
}
