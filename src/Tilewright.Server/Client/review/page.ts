// The review page: it takes a record from a file, a paste or a finished game, and shows the server's judgements
// as they stream in.

import type { GameView, ReviewPart } from "../shared/api-types.js";
import { call, orThrow, readLines, request } from "../shared/api.js";
import { Latest } from "../shared/latest.js";
import { byId } from "../shared/dom.js";
import { siteExtras } from "./extras.js";
import { type Game, playerOf } from "./model.js";
import { Viewer } from "./viewer.js";

interface Source {
  readonly name: string;
  readonly content: Blob;
  /** The id of the list that a stored game was played with. */
  readonly lexicon?: string;
}

const maxBytes = 1 << 20;
const form = byId("source", HTMLFormElement);
const file = byId("file", HTMLInputElement);
const depth = byId("depth", HTMLSelectElement);
const lexicon = byId("lexicon", HTMLSelectElement);
const trouble = byId("trouble", HTMLElement);
const jobs = new Latest(complain);
let current: Source | undefined;
let viewer: Viewer | undefined;

function complain(message: string): void {
  trouble.textContent = current ? `${current.name}: ${message}` : message;
  trouble.hidden = false;
  trouble.scrollIntoView({ block: "nearest" });
}

async function review(source: Source, signal: AbortSignal): Promise<void> {
  current = source;
  trouble.hidden = true;
  if (source.content.size > maxBytes) throw new Error("The record is larger than the limit of 1 MB.");
  const query = new URLSearchParams({ lexicon: lexicon.value || (source.lexicon ?? ""), time: depth.value });
  const response = orThrow(
    await request(
      "POST",
      `/reviews?${query.toString()}`,
      { body: source.content, signal, attempts: 3 },
      async (answer) => answer,
    ),
  );
  let ending = "The connection was lost before the review was finished.";
  await readLines(response, (value) => {
    const part = value as ReviewPart;
    if (part.type === "game") start(part);
    else if (part.type === "turn") viewer?.add(part);
    else if (part.type === "summary") viewer?.finish(part);
    if (part.type === "summary" || part.type === "error") ending = part.type === "error" ? part.message : "";
  }).catch(() => undefined);
  if (ending !== "") throw new Error(ending);
}

function start(game: Game): void {
  viewer = new Viewer(byId("review", HTMLElement), game, siteExtras(game));
  document.title = `${game.title ?? game.players.map((_, seat) => playerOf(game, seat)).join(" v ")} · Tilewright`;
  byId("source-title", HTMLElement).textContent = "Review another record, or this one again";
  scrollTo(0, 0);
}

function take(content: Blob | undefined, name: string): void {
  if (!content) return;
  history.replaceState(null, "", location.pathname);
  jobs.start((signal) => review({ name, content }, signal));
}

async function reviewStored(id: string, signal: AbortSignal): Promise<void> {
  const path = `/games/${encodeURIComponent(id)}`;
  const view = orThrow(await call<GameView>("GET", path));
  if (view.status !== "finished") throw new Error("A game can be reviewed once it is over.");
  const record = orThrow(await request("GET", `${path}/record`, { signal }, (answer) => answer.blob()));
  await review({ name: "The game", content: record, lexicon: view.lexicon }, signal);
}

file.addEventListener("change", () => {
  take(file.files?.[0], file.files?.[0]?.name ?? "");

  // So that choosing the same file again, once it is mended, is a change.
  file.value = "";
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  take(new Blob([byId("pasted", HTMLTextAreaElement).value]), "The pasted record");
});
for (const choice of [depth, lexicon])
  choice.addEventListener("change", () => jobs.start(async (signal) => current && review(current, signal)));
document.addEventListener("keydown", (event) => viewer?.press(event));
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

const stored = new URLSearchParams(location.search).get("game");
if (stored) jobs.start((signal) => reviewStored(stored, signal));
