// The lines between the board and the rack.

import type { PreviewView } from "../shared/api-types.js";
import { button, byId, element } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { definitionsOf, showMeanings } from "../shared/meanings.js";
import { count } from "../shared/text.js";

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

/** Shows the first word's meaning, if any, under the message. A tap opens the meanings of them all. */
export function showGloss(words: readonly string[], lexicon: string): void {
  const gloss = byId("gloss", HTMLElement);
  const [word = ""] = words;
  if (gloss.dataset["word"] === word) return;
  gloss.dataset["word"] = word;
  gloss.replaceChildren();
  glosses.forget();
  if (word === "") return;

  void glosses.ask(definitionsOf(word, { lexicon }), ([first]) => {
    if (!first) return;
    const open = (): void => showMeanings(words, { lexicon });
    gloss.append(
      button({ "aria-haspopup": "dialog" }, open, element("span", {}, element("b", {}, word), ` ${first.text}`)),
    );
  });
}
