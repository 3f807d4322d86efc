// The turns so far and the unseen tiles.

import { type Alphabet, blank } from "../board/equipment.js";
import { byId, element } from "../shared/dom.js";
import { describeMove, isWithdrawn } from "./news.js";
import { type GameView, isSolitaire } from "./view.js";

export function showPanels(view: GameView, alphabet: Alphabet): void {
  showTurns(view);
  showUnseen(view, alphabet);
}

function showTurns(view: GameView): void {
  const totals = view.players.map(() => 0);
  const row = (seat: number, number: string, what: Node | string, score: number): HTMLElement =>
    element(
      "tr",
      {},
      isSolitaire(view) ? element("td", { class: "rank" }, number)
        : element("td", { class: "who" }, element("bdi", {}, view.players[seat]?.name ?? "")),
      element("td", { class: "move" }, what),
      element("td", { class: "number" }, String(score)),
      element("td", { class: "number muted" }, String((totals[seat] = (totals[seat] ?? 0) + score))),
    );
  const turns = view.history.flatMap((entry, index) => {
    const made = row(entry.seat, String(index + 1), isWithdrawn(view, index) ? element("s", {}, entry.move) : describeMove(entry), entry.score);
    const { challenge } = entry;
    return challenge?.score_change ? [made, row(challenge.seat, "", challenge.upheld ? "Taken back" : "Bonus", challenge.score_change)] : [made];
  });
  const endings = view.players.flatMap(({ adjustment, overtime }, seat) => [
    ...(adjustment === 0 ? [] : [row(seat, "", adjustment > 0 ? "Went out" : "Tiles left", adjustment)]),
    ...(overtime === 0 ? [] : [row(seat, "", "Overtime", -overtime)]),
  ]);

  const body = byId("turns", HTMLElement);
  const hasGrown = turns.length + endings.length !== body.childElementCount;
  body.replaceChildren(...turns, ...endings);
  byId("turns-who", HTMLElement).textContent = isSolitaire(view) ? "#" : "Player";
  byId("no-turns", HTMLElement).hidden = turns.length > 0;
  const list = byId("turns-list", HTMLElement);
  list.hidden = turns.length === 0;
  if (hasGrown) list.scrollTop = list.scrollHeight;
}

function showUnseen({ hand, status }: GameView, alphabet: Alphabet): void {
  byId("unseen-panel", HTMLElement).hidden = !hand || status === "finished";
  const kinds = [...alphabet.letters, { tile: blank, face: "?" }].map(({ tile, face }) => {
    const left = hand?.unseen.find((unseen) => unseen.tile === tile)?.count ?? 0;
    const name = tile === blank ? element("b", { role: "img", "aria-label": "Blank" }, face) : element("b", {}, face);
    return element("li", { "data-gone": left === 0 }, name, ` ${left}`);
  });
  byId("unseen", HTMLElement).replaceChildren(...kinds);
}
