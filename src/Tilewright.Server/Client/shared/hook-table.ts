import type { StudiedWordView } from "./api-types.js";
import { element } from "./dom.js";
import { wordButton } from "./meanings.js";

/** Words between their hooks, as study lists set them. */
export function hookTable(
  words: readonly StudiedWordView[],
  lexicon: string,
  isMissed: (word: string) => boolean = () => false,
): HTMLElement {
  const rounded = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
  const compact = new Intl.NumberFormat("en", { maximumSignificantDigits: 3, notation: "compact" });
  const columns = [
    ["Front", "front"],
    ["Word", "word"],
    ["Back", "back"],
    ["Score", "number"],
    ["Rank", "number"],
    ["Odds", "number odds"],
  ] as const;
  const rows = words.map(({ word, score, front, back, probability, rank }) => {
    const odds =
      probability > 0
        ? `1 in ${(probability < 1e-6 ? compact : rounded).format(Math.round(1 / probability))}`
        : "never";
    const texts = [
      front.join(" "),
      wordButton(word, { lexicon, hooks: true }),
      back.join(" "),
      String(score),
      rank.toLocaleString("en"),
      odds,
    ];
    const cells = columns.map(([, kind], column) => element("td", { class: kind }, texts[column] ?? ""));
    if (isMissed(word)) cells[1]?.append(" ", element("span", { class: "tag" }, "missed"));
    return element("tr", {}, ...cells);
  });
  const headings = columns.map(([heading, kind]) => element("th", { scope: "col", class: kind }, heading));
  const table = element(
    "table",
    { class: "hooks" },
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...rows),
  );
  return element(
    "div",
    { class: "hooks-holder", role: "group", "aria-label": "Words and their hooks", tabindex: 0 },
    table,
  );
}
