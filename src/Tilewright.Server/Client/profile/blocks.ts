import type { BlockView } from "../shared/api-types.js";
import { call, send } from "../shared/api.js";
import { button, byId, setText, showIf } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";

/** Lists those whom the player has blocked, if there are any. */
export async function showBlocks(): Promise<void> {
  const reply = await call<BlockView[]>("GET", "/blocks");
  if (!reply.ok) return setText("trouble", reply.problem.message);
  byId("blocks", HTMLElement).replaceChildren(...reply.value.map(lineOf));
  showIf("blocked", reply.value.length > 0);
}

function lineOf({ id, name }: BlockView): HTMLElement {
  const unblock = async (): Promise<void> => {
    const reply = await send("DELETE", `/blocks/${id}`);
    setText("trouble", reply.ok ? "" : reply.problem.message);
    await showBlocks();
  };
  return entryOf({ title: [boldName(name)], detail: "", after: button({ class: "button" }, unblock, "Unblock") });
}
