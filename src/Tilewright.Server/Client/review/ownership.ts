// What the reader can do with a review as a whole: share it, and if they brought its record, claim or remove it.

import { send } from "../shared/api.js";
import { copyFrom } from "../shared/clipboard.js";
import { confirmed, Dialog } from "../shared/dialog.js";
import { button, element } from "../shared/dom.js";
import { type Game, playerOf } from "./model.js";

export function shareButton(): HTMLElement {
  return button({ class: "button" }, share, "Share");
}

export function removeButton(id: string, failed: (message: string) => void): HTMLElement {
  const remove = async (): Promise<void> => {
    const text = "Its review and its link go with it. Your quiz cards stay.";
    if (!(await confirmed({ title: "Remove this record?", text, no: "Keep it", yes: "Remove it" }))) return;
    const reply = await send("DELETE", `/me/uploads/${id}`);
    if (reply.ok) location.assign("/review");
    else failed(reply.problem.message);
  };
  return button({ class: "button" }, remove, "Remove");
}

/** Asks which player the reader is, since only their own mistakes become cards and puzzles. */
export function claimRow(id: string, game: Game, failed: (message: string) => void): HTMLElement {
  const claim = async (seat: number): Promise<void> => {
    const reply = await send("PUT", `/me/uploads/${id}/seat`, { body: { seat } });
    if (!reply.ok) return failed(reply.problem.message);
    row.replaceChildren("The words that you missed are going to ", element("a", { href: "/quiz" }, "your quiz"), ".");
  };
  const choices = game.players.map((_, seat) => button({ class: "chip" }, () => claim(seat), playerOf(game, seat)));
  const row = element("p", { class: "claim", role: "status" }, "Which player are you? ", ...choices);
  return row;
}

async function share(): Promise<void> {
  const link = element("input", { readonly: true, value: location.origin + location.pathname });
  const outcome = element("p", { role: "status" });
  new Dialog().open(
    "Share this review",
    element("label", { class: "field" }, "Anyone with this link can read it", link),
    outcome,
  );
  outcome.textContent = (await copyFrom(link)) ? "The link is copied." : "Copy the link above.";
}
