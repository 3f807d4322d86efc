import { wordOf } from "../board/words.js";
import { Cardbox } from "../shared/cardbox.js";
import { element } from "../shared/dom.js";
import { showMeanings, wordButton } from "../shared/meanings.js";
import { count } from "../shared/text.js";
import type { Game, Review } from "./model.js";
import type { Extras } from "./viewer.js";

/** Links from a review to the solver and the quiz. */
export function siteExtras({ lexicon }: Game): Extras {
  return {
    forTurn: (turn, review) => {
      const plays = [turn, ...(review?.best ?? []), ...(review?.missed_bingos.map(({ play }) => play) ?? [])];
      const words = new Set(plays.filter(({ tiles }) => tiles.length > 0).map(({ move }) => wordOf(move)));
      const meanings = [...words].map((word) => wordButton(word, { lexicon, hooks: true }));
      const address = `/solver?${new URLSearchParams({ cgp: turn.cgp ?? "", lexicon }).toString()}`;
      const solver = element("a", { href: address, target: "_blank" }, "Open this position in the solver");
      return [
        ...(words.size > 0 ? [element("h3", {}, "Meanings"), element("p", { class: "picks" }, ...meanings)] : []),
        ...(turn.cgp === null ? [] : [element("p", {}, solver)]),
      ];
    },
    explain: (words) => showMeanings(words, { lexicon, hooks: true }),
    forPlayer: (reviews) => quizOffer(lexicon, reviews),
  };
}

function quizOffer(lexicon: string, reviews: readonly Review[]): HTMLElement[] {
  const missed = [...new Set(reviews.flatMap((review) => review.missed_bingos.map(({ letters }) => letters)))];
  if (missed.length === 0) return [];
  const button = element("button", { type: "button", class: "button" }, "Add the missed bingos to my quiz");
  const outcome = element("p", { role: "status" });
  button.addEventListener("click", () => {
    try {
      Cardbox.change((box) => box.addMissed(lexicon, missed, Date.now()));
      outcome.replaceChildren(
        `Added ${count(missed.length, "card")}. `,
        element("a", { href: "/quiz" }, "Go to the quiz"),
      );
    } catch (problem) {
      outcome.replaceChildren(element("span", { class: "error" }, (problem as Error).message));
    }
  });
  return [element("p", {}, button), outcome];
}
