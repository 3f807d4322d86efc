import type { Alphabet, Tile } from "../board/equipment.js";
import { byId, count, element } from "../shared/dom.js";

export interface Question {
  readonly title: string;
  readonly text: string;
  /** What the two buttons say. */
  readonly no: string;
  readonly yes: string;
}

export function confirmed(question: Question): Promise<boolean> {
  for (const part of ["title", "text", "no", "yes"] as const) byId(`confirm-${part}`, HTMLElement).textContent = question[part];
  return answeredYes("confirm-dialog");
}

/** Opens a dialog of the page, and tells whether it was closed by its button of value "yes". */
function answeredYes(id: string): Promise<boolean> {
  const dialog = byId(id, HTMLDialogElement);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }));
}

/** Asks which tiles to exchange. It gives none if the player backs out. */
export async function askForExchange(rack: readonly Tile[], exchangesLeft: number | null, alphabet: Alphabet): Promise<Tile[]> {
  const go = byId("exchange-go", HTMLButtonElement);
  const chosen = (): Tile[] => rack.filter((_, place) => buttons[place]?.ariaPressed === "true");
  const update = (): void => {
    go.disabled = chosen().length === 0;
    go.textContent = go.disabled ? "Exchange" : `Exchange ${count(chosen().length, "tile")}`;
  };
  const buttons = rack.map((tile) => {
    const attributes = { type: "button", class: "slot", "aria-pressed": "false", "aria-label": alphabet.describe(tile), "data-tile": tile };
    const button = element("button", attributes, alphabet.draw(tile));
    button.addEventListener("click", () => {
      button.ariaPressed = String(button.ariaPressed !== "true");
      update();
    });
    return button;
  });

  byId("exchange-tiles", HTMLElement).replaceChildren(...buttons);
  byId("exchanges-left", HTMLElement).textContent = exchangesLeft === null ? "" : `You have ${count(exchangesLeft, "exchange")} left.`;
  update();
  return (await answeredYes("exchange-dialog")) ? chosen() : [];
}
