import type { Alphabet, Tile } from "./equipment.js";
import { Dialog } from "../shared/dialog.js";
import { button, element } from "../shared/dom.js";
import { count } from "../shared/text.js";

/** Asks which tiles to exchange. It starts with those of a hint, and gives none if the player backs out. */
export async function askForExchange(
  rack: readonly Tile[],
  exchangesLeft: number | null,
  alphabet: Alphabet,
  hinted: readonly Tile[] = [],
): Promise<Tile[]> {
  const dialog = new Dialog();
  const go = dialog.choice("", "yes");
  const chosen = (): Tile[] => rack.filter((_, place) => slots[place]?.ariaPressed === "true");
  const update = (): void => {
    go.disabled = chosen().length === 0;
    go.textContent = go.disabled ? "Swap" : `Swap ${count(chosen().length, "tile")}`;
  };
  const slots = rack.map((tile) => {
    const toggle = (): void => {
      slot.ariaPressed = String(slot.ariaPressed !== "true");
      update();
    };
    const slot = button(
      { class: "slot", "aria-pressed": "false", "aria-label": alphabet.describe(tile), "data-tile": tile },
      toggle,
      alphabet.draw(tile),
    );
    return slot;
  });

  for (const tile of hinted) {
    const free = slots.find((slot, place) => rack[place] === tile && slot.ariaPressed !== "true");
    if (free) free.ariaPressed = "true";
  }

  const limit = exchangesLeft === null ? "" : ` You have ${count(exchangesLeft, "swap")} left.`;
  update();
  dialog.open(
    "Swap tiles",
    element("p", {}, `Choose tiles to trade for new ones from the bag. It takes your turn.${limit}`),
    element("div", { class: "rack", role: "group", "aria-label": "Tiles to swap" }, ...slots),
    element("div", { class: "row" }, dialog.choice("Cancel"), go),
  );
  return (await dialog.closed) === "yes" ? chosen() : [];
}
