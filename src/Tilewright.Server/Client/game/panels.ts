// The scoreboard, the turns so far and the unseen tiles.

import { type Alphabet, blank } from "../board/equipment.js";
import { byId, element } from "../shared/dom.js";
import type { GameView, HistoryEntry } from "./view.js";

export function showPanels(view: GameView, alphabet: Alphabet): void {
  showScores(view);
  showTurns(view);
  showUnseen(view, alphabet);
}

export function describeMove({ kind, move }: HistoryEntry): string {
  switch (kind) {
    case "play":
      return move;
    case "exchange":
      return `Exchanged ${move.slice(1)}`;
    case "pass":
      return "Passed";
    case "challenge":
      return "Challenged";
    case "resign":
      return "Resigned";
  }
}

function showScores(view: GameView): void {
  const figure = (label: string, value: number, kind: string): HTMLElement =>
    element("div", { class: kind }, element("dt", {}, element("bdi", {}, label)), element("dd", {}, String(value)));
  byId("scores", HTMLElement).replaceChildren(
    ...view.players.map((player) => figure(player.name, player.score, "player")),
    figure("In the bag", view.bag, "bag"),
  );
}

function showTurns(view: GameView): void {
  const row = (number: string, what: string, score: number, total: number): HTMLElement =>
    element(
      "tr",
      {},
      element("td", { class: "rank" }, number),
      element("td", { class: "move" }, what),
      element("td", { class: "number" }, String(score)),
      element("td", { class: "number muted" }, String(total)),
    );
  const totals = view.players.map(() => 0);
  const turns = view.history.map((entry, index) => {
    const total = (totals[entry.seat] = (totals[entry.seat] ?? 0) + entry.score);
    return row(String(index + 1), describeMove(entry), entry.score, total);
  });
  const endings = view.players.filter((player) => player.adjustment !== 0).map((player) => row("", "Tiles left", player.adjustment, player.score));

  byId("turns", HTMLElement).replaceChildren(...turns, ...endings);
  byId("no-turns", HTMLElement).hidden = turns.length > 0;
  const list = byId("turns-list", HTMLElement);
  list.hidden = turns.length === 0;
  list.scrollTop = list.scrollHeight;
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
