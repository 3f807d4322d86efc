// The scoreboard, with the clocks. The server keeps the time: the page only counts down from its last word.

import { byId, element } from "../shared/dom.js";
import { type GameView, isSolitaire } from "./view.js";

const tickMs = 250;
let ticking: number | undefined;

export function showScores(view: GameView): void {
  const clocks = view.players.map(({ level }) => (view.clock && !level ? element("span", { class: "clock", role: "timer" }) : undefined));
  const players = view.players.map((player, seat) => {
    const toMove = seat === view.to_move && !isSolitaire(view);
    const notes = [seat === view.seat && !isSolitaire(view) && "you", toMove && "to move", player.resigned && "resigned"].filter(Boolean);
    return element(
      "div",
      { class: "player", "data-to-move": toMove, "data-resigned": player.resigned, "data-winner": view.winners.includes(seat) },
      element("dt", {}, element("bdi", {}, player.name), element("span", { class: "visually-hidden" }, notes.map((note) => `, ${note}`).join(""))),
      element("dd", {}, element("b", {}, String(player.score)), player.assisted ? assistedMark() : "", clocks[seat] ?? ""),
    );
  });
  const bag = element("div", { class: "bag" }, element("dt", {}, isSolitaire(view) ? "In the bag" : "Bag"), element("dd", {}, String(view.bag)));
  const scores = byId("scores", HTMLElement);
  scores.dataset["players"] = String(players.length);
  scores.replaceChildren(...players, bag);
  runClocks(view, clocks);
}

function assistedMark(): HTMLElement {
  return element("span", { class: "assisted", role: "img", "aria-label": "assisted by a hint", title: "Assisted by a hint" }, "*");
}

function runClocks({ clock }: GameView, faces: readonly (HTMLElement | undefined)[]): void {
  clearInterval(ticking);
  if (!clock) return;
  const heard = performance.now();
  const tick = (): void => {
    for (const [seat, face] of faces.entries()) {
      const left = (clock.remaining_ms[seat] ?? 0) - (seat === clock.running ? performance.now() - heard : 0);
      const seconds = Math.ceil(Math.abs(left) / 1000);
      face?.toggleAttribute("data-overtime", left < 0);
      face?.replaceChildren(`${left < 0 ? "−" : ""}${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`);
    }
  };
  tick();
  if (clock.running !== null) ticking = setInterval(tick, tickMs);
}
