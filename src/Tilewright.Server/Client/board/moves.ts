import type { MoveView } from "../shared/api-types.js";
import { element } from "../shared/dom.js";

/** A move as the analysis routes describe it. */
export type Move = MoveView;

export interface MoveTable {
  readonly label: string;
  readonly moves: readonly Move[];
  /** What to call the equity, if not that. */
  readonly worth?: string;
  /** A word to set beside a move. */
  readonly tag?: (move: Move, place: number) => string | undefined;
  readonly choose: (move: Move, place: number) => void;
}

export function percent(chance: number): string {
  return `${(100 * chance).toFixed(1)}%`;
}

/** A move for people: plays keep their notation, and the dashes become words. */
export function nameOf(move: string): string {
  if (move === "-") return "Pass";
  return move.startsWith("-") ? `Exchange ${move.slice(1)}` : move;
}

/** A button for a move. Among those within one element of the class "choices-of-move", one is pressed at a time. */
export function moveButton(label: string, choose: () => void): HTMLButtonElement {
  const button = element("button", { type: "button", class: "pick", "aria-pressed": "false" }, label);
  button.addEventListener("click", () => {
    for (const other of button.closest(".choices-of-move")?.querySelectorAll(".pick") ?? [])
      other.ariaPressed = String(other === button);
    choose();
  });
  return button;
}

/** Moves with their figures. A column that no move has a figure for is left out. */
export function moveTable({ label, moves, worth = "Equity", tag, choose }: MoveTable): HTMLTableElement {
  const all: [string, string, (move: Move) => string | undefined][] = [
    ["Score", "number", ({ score }) => String(score)],
    ["Leave", "leave", ({ leave }) => leave ?? undefined],
    [worth, "number", ({ equity }) => equity?.toFixed(worth === "Equity" ? 1 : 0)],
    ["Wins", "number", ({ win_chance: chance }) => (typeof chance === "number" ? percent(chance) : undefined)],
  ];
  const columns = all.filter(([, , text]) => moves.some((move) => text(move) !== undefined));
  const rows = moves.map((move, place) => {
    const button = moveButton(nameOf(move.move), () => choose(move, place));
    const word = tag?.(move, place);
    const name = element(
      "td",
      {},
      button,
      ...(word === undefined ? [] : [" ", element("span", { class: "tag" }, word)]),
    );
    const row = element(
      "tr",
      {},
      name,
      ...columns.map(([, kind, text]) => element("td", { class: kind }, text(move) ?? "")),
    );
    row.addEventListener("click", (event) => event.target !== button && button.click());
    return row;
  });
  const headings = [["Move", ""], ...columns].map(([heading, kind]) =>
    element("th", { scope: "col", class: kind }, heading ?? ""),
  );
  return element(
    "table",
    { class: "moves", "aria-label": label },
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...rows),
  );
}
