import { Cardbox } from "../quiz/cardbox.js";
import { count, element } from "../shared/dom.js";
import type { Game, Review } from "./model.js";
import type { Extras } from "./viewer.js";

/** Links from a review to the solver and the quiz. */
export function siteExtras({ lexicon }: Game): Extras {
  return {
    forTurn: ({ cgp }) => {
      const address = `/solver?${new URLSearchParams({ cgp: cgp ?? "", lexicon }).toString()}`;
      return cgp === null ? [] : [element("p", {}, element("a", { href: address, target: "_blank" }, "Open this position in the solver"))];
    },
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
      outcome.replaceChildren(`Added ${count(missed.length, "card")}. `, element("a", { href: "/quiz" }, "Go to the quiz"));
    } catch (problem) {
      outcome.replaceChildren(element("span", { class: "error" }, (problem as Error).message));
    }
  });
  return [element("p", {}, button), outcome];
}
