// A plate for each player: face, name, score and clock.

import type { GameView, PlayerView } from "../shared/api-types.js";
import { byId, element } from "../shared/dom.js";
import { countUp } from "../shared/motion.js";
import { faceOf, isGuest, nameAt } from "./cast.js";
import { runClocks } from "./clocks.js";
import { ratingAt } from "./ratings.js";
import { isSolitaire } from "./view.js";

let shownState = "";
let clocks: HTMLElement[] = [];

/** @param landedMs How long until a new play has landed, when its score starts to count. */
export function showScores(view: GameView, before: GameView, heardAt: number, landedMs: number): void {
  // A turn's answer and its event bring the same view, and drawing it again would cut the counting short.
  const state = JSON.stringify([
    view.players,
    view.to_move,
    view.winners,
    view.players.map((_, seat) => ratingAt(seat)),
  ]);
  if (state !== shownState) drawPlates(view, before, landedMs);
  shownState = state;
  runClocks(view, heardAt, clocks);
}

function drawPlates(view: GameView, before: GameView, landedMs: number): void {
  clocks = view.players.map(() => element("span", { class: "clock", role: "timer" }));
  const plates = view.players.map((player, seat) => {
    const toMove = seat === view.to_move && !isSolitaire(view);
    const score = element("b", { class: "score" });
    countUp(score, before.players[seat]?.score ?? 0, player.score, landedMs);
    const presence = presenceOf(view, seat, player);
    const name = nameAt(view, seat);
    const standing = isGuest(view, seat) ? "guest" : ratingAt(seat);
    const standingTag = standing ? element("small", {}, ` ${standing}`) : "";
    // A long name fills two lines, and a third would take room from the board.
    const isLong = name.length > 14;
    const notes = [
      seat === view.seat && name !== "You" && "you",
      toMove && "to move",
      presence,
      player.resigned && (player.timed_out ? "out of time" : "resigned"),
    ];
    const unspoken = element(
      "span",
      { class: "visually-hidden" },
      notes
        .filter(Boolean)
        .map((note) => `, ${note}`)
        .join(""),
    );
    return element(
      "li",
      {
        class: "plate",
        "data-to-move": toMove,
        "data-thinking": toMove && player.level !== null,
        "data-presence": presence,
        "data-resigned": player.resigned,
        "data-winner": view.winners.includes(seat),
      },
      faceOf(view, seat),
      element("span", { class: "who", "data-long": isLong }, name, isLong ? "" : standingTag, unspoken),
      element(
        "span",
        { class: "figures" },
        score,
        player.assisted ? assistedMark() : "",
        isLong ? standingTag : "",
        clocks[seat] ?? "",
      ),
    );
  });
  const scores = byId("scores", HTMLElement);
  scores.dataset["players"] = String(plates.length);
  scores.replaceChildren(...plates);
}

/** Whether another person has the game open. */
function presenceOf(view: GameView, seat: number, player: PlayerView): "connected" | "away" | undefined {
  if (seat === view.seat || player.level !== null || isSolitaire(view)) return undefined;
  return player.connected ? "connected" : "away";
}

function assistedMark(): HTMLElement {
  return element(
    "span",
    { class: "assisted", role: "img", "aria-label": "assisted by a hint", title: "Assisted by a hint" },
    "*",
  );
}
