import { byId, count, element } from "../shared/dom.js";
import type { Preview } from "./view.js";

type Tone = "hint" | "good" | "error";

/** Shows a message on the line between the board and the rack, which screen readers read out. */
export function say(tone: Tone, ...content: (Node | string)[]): void {
  const line = byId("status", HTMLElement);
  line.dataset["tone"] = tone;
  line.replaceChildren(element("span", {}, ...content));
}

/** Shows the words and score of the tiles laid so far. A fault is only a hint, as the play may be half done. */
export function sayPreview({ valid, score, words, bonus, message }: Preview): void {
  const parts = words.map(({ word, score: points }) => `${word.toUpperCase()} ${points}`);
  if (bonus > 0) parts.push(`bonus ${bonus}`);
  const sum = parts.length === 1 ? words[0]?.word.toUpperCase() : parts.join(" + ");
  const scored = score === null ? [] : [`${sum} = `, element("strong", {}, count(score, "point"))];
  if (valid) say("good", ...scored);
  else say("hint", ...scored, scored.length > 0 ? ". " : "", message ?? "");
}
