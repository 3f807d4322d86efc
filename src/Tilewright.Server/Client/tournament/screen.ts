// The page for a projector. Nobody scrolls it, so a long table turns its own pages.

import { Countdown } from "../shared/countdown.js";
import { byId, element, setText, showIf } from "../shared/dom.js";
import { drawCode } from "../shared/links.js";
import type { Session } from "./session.js";
import { pairingsOf, standingsOf } from "./tables.js";
import { describeEvent, roundTitle, standingsTitle } from "./wording.js";

const pageMs = 8000;

export function openScreen(session: Session): void {
  const clock = new Countdown(byId("round-clock", HTMLElement));
  const pairings = byId("pairings", HTMLElement);
  const standings = byId("standings", HTMLElement);
  let page = 0;
  const showPage = (): void => [pairings, standings].forEach((place) => showRowsOf(place, page));

  session.onView((view) => {
    const { round } = view;
    setText("about", describeEvent(view));
    setText("standings-title", standingsTitle(view));
    standings.replaceChildren(standingsOf(session));
    showIf("pairings-card", round !== null);
    clock.show(round?.clock_ms, view.online || round?.started === true);
    if (round) setText("round-title", roundTitle(view, round));
    if (round) pairings.replaceChildren(pairingsOf(session, round));
    showPage();
  });
  setInterval(() => {
    page++;
    showPage();
  }, pageMs);
  addEventListener("resize", showPage);
  void showCode(session);
}

async function showCode(session: Session): Promise<void> {
  const link = await session.invitation();
  if (!link) return;
  const caption = link.local_only ? "Only this computer can open it" : "Scan it to take part";
  byId("code", HTMLElement).replaceChildren(drawCode(link.qr), element("p", {}, caption));
}

function showRowsOf(place: HTMLElement, page: number): void {
  const rows = [...place.querySelectorAll<HTMLElement>("tbody tr")];
  for (const row of rows) row.hidden = false;
  const room = place.clientHeight - (place.querySelector("thead")?.offsetHeight ?? 0);
  const tallest = Math.max(...rows.map((row) => row.getBoundingClientRect().height));
  const size = Math.max(1, Math.floor((room + 1) / tallest));
  const shown = page % Math.ceil(rows.length / size);
  for (const [index, row] of rows.entries()) row.hidden = Math.floor(index / size) !== shown;
}
