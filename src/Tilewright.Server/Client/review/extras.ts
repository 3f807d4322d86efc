import { wordOf } from "../board/words.js";
import { element } from "../shared/dom.js";
import { showMeanings, wordButton } from "../shared/meanings.js";
import type { Game } from "./model.js";
import type { Extras } from "./viewer.js";

/** Links from a review to trying again, to meanings and to the solver. */
export function siteExtras(id: string, { lexicon }: Game): Extras {
  return {
    forTurn: (turn, review) => {
      const plays = [turn, ...review.best, ...review.missed_bingos.map(({ play }) => play)];
      const words = new Set(plays.filter(({ tiles }) => tiles.length > 0).map(({ move }) => wordOf(move)));
      const meanings = [...words].map((word) => wordButton(word, { lexicon, hooks: true }));
      const address = `/solver?${new URLSearchParams({ cgp: turn.cgp ?? "", lexicon }).toString()}`;
      const solver = element("a", { href: address, target: "_blank" }, "Open this position in the solver");
      const look = review.grade === "best" ? "button" : "button primary";
      return {
        actions: [element("a", { class: look, href: `/practice/${id}-${turn.number}` }, "Try again")],
        withNumbers: [
          ...(words.size > 0 ? [element("h3", {}, "Meanings"), element("p", { class: "picks" }, ...meanings)] : []),
          ...(turn.cgp === null ? [] : [element("p", {}, solver)]),
        ],
      };
    },
    explain: (words) => showMeanings(words, { lexicon, hooks: true }),
    // So that a link, or the way back from trying again, leads to the same turn.
    moved: (turn) => history.replaceState(null, "", `#${turn.number}`),
  };
}
