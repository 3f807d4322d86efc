// The lines between the board and the rack.

import { wordOf } from "../board/words.js";
import type { GameView, HistoryEntry, PreviewView } from "../shared/api-types.js";
import { button, byId, element } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { definitionsOf, showMeanings } from "../shared/meanings.js";
import { count } from "../shared/text.js";
import { mayLookUp } from "./view.js";

type Tone = "hint" | "good" | "error";

const glosses = new Newest();

/** Shows a message, which screen readers read out. */
export function say(tone: Tone, ...content: (Node | string)[]): void {
  const line = byId("status", HTMLElement);
  const message = element("span", {}, ...content);
  if (line.dataset["tone"] === tone && line.textContent === message.textContent) return;
  line.dataset["tone"] = tone;
  line.replaceChildren(message);
}

/** Shows the words and score of the tiles laid so far. A fault is only a hint, as the play may be half done. */
export function sayPreview({ valid, score, words, bonus, message }: PreviewView): void {
  const parts = words.map(({ word, score: points }) => `${word.toUpperCase()} ${points}`);
  if (bonus > 0) parts.push(`bingo ${bonus}`);
  const sum = parts.length === 1 ? words[0]?.word.toUpperCase() : parts.join(" + ");
  if (valid && score !== null) say("good", `${sum} = `, element("strong", {}, count(score, "point")));
  else say("hint", message ?? "");
}

/** Shows the first meaning of a play's word under the message. A tap opens the meanings of all its words. */
export function showGloss(view: GameView, entry: Pick<HistoryEntry, "move" | "tiles" | "words"> | undefined): void {
  const gloss = byId("gloss", HTMLElement);
  const word = entry && entry.tiles.length > 0 && mayLookUp(view) ? wordOf(entry.move) : "";
  if (gloss.dataset["word"] === word) return;
  gloss.dataset["word"] = word;
  gloss.replaceChildren();
  glosses.forget();
  if (!entry || word === "") return;

  const lookUp = { lexicon: view.lexicon };
  void glosses.ask(definitionsOf(word, lookUp), ([first]) => {
    if (!first) return;
    const open = (): void => showMeanings([word, ...entry.words], lookUp);
    gloss.append(
      button({ "aria-haspopup": "dialog" }, open, element("span", {}, element("b", {}, word), ` ${first.text}`)),
    );
  });
}
