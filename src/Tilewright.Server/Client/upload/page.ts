// The way to a review: from a file or a paste, which joins the player's games, or from one of their latest.

import type { PlayedGame, UploadView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { byId, onSubmit, showIf } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";
import { withCharacterNames } from "../shared/opponents.js";
import { dateOf, scoreLine } from "../shared/text.js";

const maxBytes = 1 << 20;
const latestShown = 10;
const form = byId("source", HTMLFormElement);
const file = byId("file", HTMLInputElement);
const trouble = byId("trouble", HTMLElement);

async function upload(content: Blob, name: string): Promise<void> {
  if (content.size > maxBytes) throw new Error("The record is larger than the limit of 1 MB.");
  const query = new URLSearchParams({ name, lexicon: byId("lexicon", HTMLSelectElement).value });
  const kept = orThrow(
    await call<UploadView>("POST", `/me/uploads?${query.toString()}`, { body: content, attempts: 3 }),
  );
  location.assign(`/reviews/${kept.id}`);
}

function take(content: Blob | undefined, name: string): void {
  if (!content) return;
  trouble.hidden = true;
  upload(content, name).catch((problem: unknown) => {
    trouble.textContent = `${name}: ${(problem as Error).message}`;
    trouble.hidden = false;
  });
}

function titleOf({ opponents, score }: PlayedGame): string {
  const scores = scoreLine([score, ...opponents.map((opponent) => opponent.score)]);
  const names = opponents.map(({ name, level }) => (level === null ? name : withCharacterNames(name))).join(", ");
  return opponents.length === 0 ? `Solitaire, ${scores}` : `Against ${names}, ${scores}`;
}

async function showLatest(): Promise<void> {
  const [games, uploads] = await Promise.all([
    call<PlayedGame[]>("GET", `/me/games?limit=${latestShown}`),
    call<UploadView[]>("GET", "/me/uploads"),
  ]);
  const all = [
    ...(games.ok ? games.value : []).map((game) => ({ id: game.id, title: titleOf(game), at: game.finished_at })),
    ...(uploads.ok ? uploads.value : []).map(({ id, title, uploaded_at: at }) => ({ id, title, at })),
  ];
  const latest = all.toSorted((left, right) => Date.parse(right.at) - Date.parse(left.at)).slice(0, latestShown);
  byId("recent-games", HTMLElement).replaceChildren(
    ...latest.map(({ id, title, at }) =>
      entryOf({ href: `/reviews/${id}`, title: [boldName(title)], detail: dateOf(at) }),
    ),
  );
  showIf("recent", latest.length > 0);
}

file.addEventListener("change", () => {
  take(file.files?.[0], file.files?.[0]?.name ?? "");

  // So that choosing the same file again, once it is mended, is a change.
  file.value = "";
});
onSubmit("source", () => take(new Blob([byId("pasted", HTMLTextAreaElement).value]), "The pasted record"));
document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  form.toggleAttribute("data-dropping", true);
});
document.addEventListener("dragleave", () => form.toggleAttribute("data-dropping", false));
document.addEventListener("drop", (event) => {
  const dropped = event.dataTransfer?.files[0];
  if (dropped) event.preventDefault();
  form.toggleAttribute("data-dropping", false);
  take(dropped, dropped?.name ?? "");
});
void showLatest();
