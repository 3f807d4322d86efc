// What a player can do about another: block them, or report them to the operator.

import type { GameView } from "../shared/api-types.js";
import { send } from "../shared/api.js";
import { confirmed, Dialog } from "../shared/dialog.js";
import { button, byId, element, setText } from "../shared/dom.js";
import { nameAt } from "./cast.js";

const maxReason = 500;

/** A row of buttons for each other person at the table. */
export function safeguardsAgainst(view: GameView, onBlocked: () => void): HTMLElement[] {
  return view.players.flatMap(({ level }, seat) => {
    if (level !== null || seat === view.seat) return [];
    const name = nameAt(view, seat);
    const blockThem = async (): Promise<void> => {
      if (await block(view, seat)) onBlocked();
    };
    return element(
      "div",
      { class: "row" },
      button({ class: "button" }, blockThem, `Block ${name}`),
      button({ class: "button" }, () => report(view, seat), `Report ${name}`),
    );
  });
}

async function block(view: GameView, seat: number): Promise<boolean> {
  const name = nameAt(view, seat);
  const text = "You won’t see their messages or meet them again. This game goes on. You can undo it under Me.";
  if (!(await confirmed({ title: `Block ${name}?`, text, no: "Cancel", yes: "Block" }))) return false;
  const reply = await send("POST", `/games/${view.id}/blocks`, { body: { seat } });
  tell(reply.ok ? `${name} is blocked.` : reply.problem.message);
  return reply.ok;
}

async function report(view: GameView, seat: number): Promise<void> {
  const dialog = new Dialog();
  const reason = element("input", { maxlength: maxReason });
  dialog.open(
    `Report ${nameAt(view, seat)}`,
    element("p", {}, "Whoever runs this server will see your report, with this game’s chat."),
    element("label", { class: "field" }, "What happened?", reason),
    element("div", { class: "row" }, dialog.choice("Cancel"), dialog.choice("Send the report", "send")),
  );
  if ((await dialog.closed) !== "send") return;
  const reply = await send("POST", `/games/${view.id}/reports`, { body: { seat, reason: reason.value } });
  tell(reply.ok ? "Your report has been sent." : reply.problem.message);
}

/** A dialog closes the chat, which has the line for this. */
function tell(news: string): void {
  setText("chat-note", news);
  byId("chat-panel", HTMLElement).togglePopover(true);
}
