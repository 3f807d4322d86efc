// The panel of the game's rules, with what can be done beside taking turns.

import { byId, onClick } from "../shared/dom.js";
import { confirmed } from "./dialogs.js";
import { describeRules } from "./news.js";
import type { Session } from "./session.js";
import { showLinkDialog } from "./sharing.js";
import { type GameView, isSolitaire, type Link } from "./view.js";

export function setUpOptions(session: Session): void {
  onClick("share", async () => {
    const link = await session.ask<Link>("GET", "/invitation");
    if (link) showLinkDialog("Share this game", "Anyone with this link can watch. They see the board, and nobody’s tiles.", link);
  });
  const moveSeat = async (): Promise<void> => {
    const link = await session.ask<Link>("POST", "/seats/mine/link");
    const text = "Open this link there. Keep it to yourself: whoever has it plays as you. It replaces any that you made before.";
    if (link) showLinkDialog("Play on another device", text, link);
  };
  for (const id of ["move-seat", "move-waiting-seat"]) onClick(id, moveSeat);
  onClick("resign", async () => {
    const othersGoOn = session.view.players.filter(({ resigned }) => !resigned).length > 2;
    const text = othersGoOn ? "You leave the game, and the others play on." : "The game ends, and you lose it.";
    if (await confirmed({ title: "Resign?", text, no: "Keep playing", yes: "Resign" })) await session.change("POST", "/turns", { move: "resign" });
  });
}

export function showOptions(view: GameView): void {
  const isPlaying = view.status === "playing" && view.players[view.seat ?? -1]?.resigned === false;
  const assisted = view.assisted ? " This game is assisted: * marks who took a hint." : "";
  byId("rules", HTMLElement).textContent = describeRules(view.rules) + assisted;
  byId("move-seat", HTMLElement).hidden = !isPlaying;
  byId("resign", HTMLElement).hidden = !isPlaying || isSolitaire(view);
  byId("record", HTMLElement).hidden = view.hidden;
}
