// A player's page: my own, as a guest or an account, or another's.

import type { Figures, ProfileView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { byId, setText, showIf } from "../shared/dom.js";
import { dateOf, isolate, ratingText } from "../shared/text.js";
import { showBlocks } from "./blocks.js";
import { describeHeadToHead, showFigures } from "./figures.js";
import { setUpHistory } from "./history.js";
import { showUploads } from "./uploads.js";

const { name, own } = byId("profile", HTMLElement).dataset;
const isOwn = own !== undefined;
const publicPath = `/players/${encodeURIComponent(name ?? "")}`;
const path = isOwn ? "/me" : publicPath;

async function showRecord(): Promise<void> {
  const figures = orThrow(await call<Figures>("GET", `${path}/figures`));
  showFigures(figures);
  showIf("no-games", figures.games === 0);
  showIf("record", figures.games > 0);
}

async function showStanding(player: string): Promise<void> {
  const { ratings, since } = orThrow(await call<ProfileView>("GET", publicPath));
  const [main] = ratings;
  const lines = [main ? `Rated ${ratingText(main.value, main.settled)}` : "Not rated yet", `Joined ${dateOf(since)}`];
  if (!isOwn) {
    const ours = orThrow(await call<Figures>("GET", `/me/figures?opponent=${encodeURIComponent(player)}`));
    if (ours.games > 0) lines.push(`You against ${isolate(player)}: ${describeHeadToHead(ours)}`);
  }
  setText("standing", lines.join(" · "));
}

setUpHistory(path);
Promise.all([
  showRecord(),
  name === undefined || showStanding(name),
  isOwn && showBlocks(),
  isOwn && showUploads(),
]).catch((problem: unknown) => setText("trouble", (problem as Error).message));
