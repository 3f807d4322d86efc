// A kept review, which is shown as it grows. Asking for it also tells the server that someone is waiting.

import type { GrowingReviewView, WholeReviewView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { siteExtras } from "./extras.js";
import { type Game, playerOf } from "./model.js";
import { claimRow, removeButton, shareButton } from "./ownership.js";
import { Viewer } from "./viewer.js";

const pollMs = 800;
const root = byId("review", HTMLElement);
const trouble = byId("trouble", HTMLElement);
const { id = "", seat, ownUpload } = root.dataset;

function complain(message: string): void {
  trouble.textContent = message;
  trouble.hidden = false;
}

function start(game: Game): Viewer {
  const linked = Number(location.hash.slice(1));
  const viewer = new Viewer(root, game, siteExtras(id, game));
  const { links } = viewer;
  links.append(shareButton());
  if (seat !== undefined) links.append(element("a", { class: "button", href: "/quiz" }, "Study my missed words"));
  if (ownUpload !== undefined) links.append(removeButton(id, complain));
  viewer.lead.append(ownUpload !== undefined && seat === undefined ? claimRow(id, game, complain) : "");
  if (Number.isInteger(linked) && linked > 0) viewer.jumpTo(linked - 1);
  document.title = `${game.title ?? game.players.map((_, place) => playerOf(game, place)).join(" v ")} · Tilewright`;
  document.addEventListener("keydown", (event) => viewer.press(event));
  return viewer;
}

async function follow(started?: Viewer): Promise<void> {
  const onRetry = ({ message }: { message: string }): void => complain(message);
  const review = orThrow(
    await call<WholeReviewView | GrowingReviewView>("GET", `/reviews/${id}`, { attempts: Infinity, onRetry }),
  );
  trouble.hidden = true;
  const viewer = started ?? start(review.game);
  for (const turn of review.reviews) viewer.add(turn);
  if ("summary" in review) return viewer.finish(review.summary, seat === undefined ? undefined : Number(seat));
  await new Promise((resolve) => setTimeout(resolve, pollMs));
  return follow(viewer);
}

follow().catch((problem: unknown) => complain((problem as Error).message));
