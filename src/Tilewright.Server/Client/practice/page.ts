// One position to solve: the next puzzle, or what the address names, which may be a review's turn to try again.

import { layTable, onWordsChosen } from "../board/table.js";
import type { ExerciseView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { byId, setText, showIf } from "../shared/dom.js";
import { showMeanings } from "../shared/meanings.js";
import { Attempts } from "./attempts.js";
import { showSituation } from "./situation.js";

const theme = new URLSearchParams(location.search).get("theme") ?? "";
const named = location.pathname.split("/")[2];

function puzzlesOf(chosen: string): string {
  return chosen === "" ? "/practice" : `/practice?theme=${encodeURIComponent(chosen)}`;
}

function setUpLinks({ review, turn }: ExerciseView): void {
  const next = byId("next", HTMLAnchorElement);
  const themes = byId("theme", HTMLSelectElement);
  showIf("themes", turn === null);
  showIf("play-on", turn !== null);
  themes.value = theme;
  themes.addEventListener("change", () => location.assign(puzzlesOf(themes.value)));
  next.href = turn === null ? puzzlesOf(theme) : `/reviews/${review}#${turn}`;
  if (turn === null) return;
  next.textContent = "Back to the review";
  byId("back", HTMLAnchorElement).href = next.href;
}

function open(view: ExerciseView): void {
  showIf("waiting", false);
  showIf("game", true);
  setText("title", view.title);
  setUpLinks(view);
  showSituation(view);
  const table = layTable(byId("game", HTMLElement), view.equipment);
  onWordsChosen(table, (words) => showMeanings(words, { lexicon: view.lexicon }));
  new Attempts(table, view).begin();
}

async function load(): Promise<void> {
  const path = named ? `/exercises/${named}` : `/exercises/next?theme=${encodeURIComponent(theme)}`;

  // The first puzzles of a server are made while their solver waits, so there is no time limit.
  const reply = await call<ExerciseView>("GET", path, { signal: new AbortController().signal });
  if (reply.ok) return open(reply.value);
  setText("waiting-text", reply.problem.message);
  showIf("ways-out", true);
}

void load();
