// What the app opens to with no connection: the games in progress as they were last seen, to try tiles on.

import { Editor } from "../board/editor.js";
import { loadDraft, saveDraft } from "../board/saved-draft.js";
import { type SavedGame, savedGames } from "../board/saved-games.js";
import { layTable } from "../board/table.js";
import { request } from "../shared/api.js";
import { byId, element, onClick, setText, showIf } from "../shared/dom.js";

const checkMs = 5000;

function open(game: SavedGame): void {
  const editor: Editor = new Editor(layTable(byId("game", HTMLElement), game.equipment), {
    changed: () => saveDraft(game.id, editor.draft.pieces),
    submitted: () => setText("status", "You can play it once you are back online."),
    balked: (message) => setText("status", message),
  });
  editor.draft.deal(game.tiles, game.rack, loadDraft(game.id));
  editor.draw();
  setText("standing", game.standing);
  onClick("shuffle", () => editor.change((draft) => draft.shuffle()));
  onClick("recall", () => editor.change((draft) => draft.recall()));
}

async function returnWhenOnline(): Promise<void> {
  const reply = await request("GET", "/health", { root: "", attempts: 1 }, (response) => response.text());
  if (reply.ok) location.reload();
}

const games = savedGames();
const chosen = games.find(({ id }) => location.pathname === `/games/${id}`) ?? games[0];
const links = games
  .filter((game) => game !== chosen)
  .map(({ id, standing }) => element("a", { class: "chip", href: `/games/${id}` }, standing));
byId("other-games", HTMLElement).replaceChildren(...links);
showIf("game", chosen !== undefined);
showIf("no-games", chosen === undefined);
if (chosen) open(chosen);

// The worker shows this page under the address that failed, so a reload is the way back.
if (location.pathname !== "/offline") {
  addEventListener("online", () => void returnWhenOnline());
  setInterval(() => void returnWhenOnline(), checkMs);
}
