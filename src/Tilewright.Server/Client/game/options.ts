// The menu: the game's rules, and what can be done beside taking turns.

import type { GameView, LinkView } from "../shared/api-types.js";
import { confirmed } from "../shared/dialog.js";
import { byId, onClick, setText, showIf } from "../shared/dom.js";
import { showLinkDialog } from "../shared/links.js";
import { describeRules } from "./news.js";
import type { Session } from "./session.js";
import { isPlaying, isSolitaire, mayListTwos } from "./view.js";

export function setUpOptions(session: Session): void {
  const menu = byId("menu-panel", HTMLElement);
  menu.addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest(".menu") && menu.hidePopover(),
  );

  onClick("share", async () => {
    const link = await session.ask<LinkView>("GET", "/invitation");
    if (link)
      showLinkDialog(
        "Share this game",
        "Anyone with this link can watch. They see the board, and nobody’s tiles.",
        link,
      );
  });
  const moveSeat = async (): Promise<void> => {
    const link = await session.ask<LinkView>("POST", "/seats/mine/link");
    const text = "Open this link there. Keep it to yourself: whoever has it plays as you. It replaces any earlier one.";
    if (link) showLinkDialog("Play on another device", text, link);
  };
  for (const id of ["move-seat", "move-waiting-seat"]) onClick(id, moveSeat);
  onClick("resign", async () => {
    const othersGoOn = session.view.players.filter(({ resigned }) => !resigned).length > 2;
    const text = othersGoOn ? "You leave the game, and the others play on." : "The game ends, and you lose it.";
    const isSure = await confirmed({ title: "Resign?", text, no: "Keep playing", yes: "Resign the game" });
    if (isSure) await session.change("POST", "/turns", { body: { move: "resign" } });
  });
}

export function showOptions(view: GameView): void {
  const assisted = view.assisted ? " This game is assisted: * marks who took a hint." : "";
  setText("rules", describeRules(view.rules) + assisted);
  showIf("move-seat", isPlaying(view));
  showIf("resign", isPlaying(view) && !isSolitaire(view));
  showIf("record", !view.hidden);
  showIf("open-twos", mayListTwos(view));
}
