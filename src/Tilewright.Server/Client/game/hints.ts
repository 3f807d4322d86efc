import type { Editor } from "../board/editor.js";
import type { Tile } from "../board/equipment.js";
import { say } from "../board/status.js";
import type { Table } from "../board/table.js";
import { tilesOf, wordOf } from "../board/words.js";
import type { HintView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { confirmed } from "../shared/dialog.js";
import { button, byId, element } from "../shared/dom.js";
import type { Session } from "./session.js";
import { isSolitaire, me } from "./view.js";

/** Asks for the best moves, lists them, and lays the first on the board. */
export async function showHints(session: Session, editor: Editor, { alphabet, zoom }: Table): Promise<void> {
  const { view } = session;
  const text = `The game will be marked as assisted${isSolitaire(view) ? "" : ", for everyone to see"}.`;
  const question = { title: "Take a hint?", text, no: "No thanks", yes: "Show the best moves" };
  if (!me(view)?.assisted && !(await confirmed(question))) return;

  const reply = await call<HintView[]>("POST", `${session.path}/hints`, { attempts: 3 });
  if (session.view.turn !== view.turn) return;
  if (!reply.ok) return say("error", reply.problem.message);

  const choose = (hint: HintView): void => {
    zoom.reset();
    editor.change((draft) => draft.layOut(hint.tiles, (tile) => alphabet.isBlank(tile)));
    for (const [place, chip] of chips.entries()) chip.ariaPressed = String(reply.value[place] === hint);
    editor.focus();
    if (hint.kind !== "play") say("good", adviceOf(hint));
  };
  const chips = reply.value.map((hint) =>
    button(
      { class: "chip", title: hint.leave && `Keeps ${hint.leave}`, "data-move": hint.move },
      () => choose(hint),
      labelOf(hint),
      " ",
      element("b", {}, hint.kind === "play" ? String(hint.score) : ""),
    ),
  );
  byId("hints", HTMLElement).replaceChildren(...chips);
  if (reply.value[0]) choose(reply.value[0]);
  else say("hint", "These tiles make no play.");
}

/** Shows that the tiles on the board are no longer a hint's. */
export function releaseHint(): void {
  for (const chip of byId("hints", HTMLElement).children) chip.ariaPressed = "false";
}

/** The tiles that the chosen hint would swap, if it is a swap. */
export function hintedSwap(): Tile[] {
  const move = byId("hints", HTMLElement).querySelector<HTMLElement>("[aria-pressed=true]")?.dataset["move"];
  return move?.startsWith("-") ? tilesOf(move.slice(1)) : [];
}

export function hideHints(): void {
  byId("hints", HTMLElement).replaceChildren();
}

function adviceOf({ kind, move }: HintView): string {
  return kind === "exchange" ? `Hint: choose Swap, and trade ${move.slice(1)} for new tiles.` : "Hint: choose Pass.";
}

function labelOf({ kind, move }: HintView): string {
  if (kind === "play") return wordOf(move);
  return kind === "exchange" ? `Swap ${move.slice(1)}` : "Pass";
}
