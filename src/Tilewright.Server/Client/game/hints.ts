import type { Draft } from "../board/draft.js";
import type { Editor } from "../board/editor.js";
import { type Alphabet, blank } from "../board/equipment.js";
import { call } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { confirmed } from "./dialogs.js";
import type { Session } from "./session.js";
import { say } from "./status.js";
import { type Hint, isSolitaire } from "./view.js";

/** Asks for the best moves, lists them, and lays the first on the board. */
export async function showHints(session: Session, editor: Editor, alphabet: Alphabet): Promise<void> {
  const { view } = session;
  const text = `The game will be marked as assisted${isSolitaire(view) ? "" : ", for everyone to see"}.`;
  const isMarked = view.players[view.seat ?? -1]?.assisted === true;
  if (!isMarked && !(await confirmed({ title: "Take a hint?", text, no: "No thanks", yes: "Show the best moves" }))) return;

  const reply = await call<Hint[]>("POST", `${session.path}/hints`);
  if (session.view.turn !== view.turn) return;
  if (!reply.ok) return say("error", reply.problem.message);

  const choose = (hint: Hint): void => {
    editor.change((draft) => lay(draft, hint, alphabet));
    if (hint.kind !== "play") say("good", `Hint: ${labelOf(hint)}`);
  };
  const rows = reply.value.map((hint) => {
    const button = element("button", { type: "button", class: "move" }, labelOf(hint));
    button.addEventListener("click", () => {
      choose(hint);
      byId("board", HTMLElement).scrollIntoView({ block: "nearest" });
    });
    const [leave, score] = [element("td", { class: "muted" }, hint.leave), element("td", { class: "number" }, String(hint.score))];
    return element("tr", {}, element("td", {}, button), leave, score);
  });
  byId("hints", HTMLElement).replaceChildren(...rows);
  byId("hints-panel", HTMLElement).hidden = rows.length === 0;
  if (reply.value[0]) choose(reply.value[0]);
  else say("hint", "These tiles make no play.");
}

export function hideHints(): void {
  byId("hints-panel", HTMLElement).hidden = true;
}

function labelOf({ kind, move }: Hint): string {
  return kind === "play" ? move : kind === "exchange" ? `Exchange ${move.slice(1)}` : "Pass";
}

function lay(draft: Draft, { tiles }: Hint, alphabet: Alphabet): void {
  draft.recall();
  for (const { square, tile } of tiles) {
    const piece = draft.held(alphabet.letterOf(tile)?.tile === tile ? tile : blank);
    if (piece) draft.put(piece, square, tile);
  }
}
