import type { InferenceView } from "../shared/api-types.js";
import { byId } from "../shared/dom.js";

// A smaller change than this in a tile's count is not worth a player's thought.
const noticeable = 0.04;
const mostNamed = 5;

/** Says in a sentence what the other player's last move suggests of their rack, or with no answer says nothing. */
export function showTheirRack(answer?: InferenceView): void {
  byId("their-rack", HTMLElement).textContent = answer ? (answer.note ?? describe(answer)) : "";
}

function describe({ tiles }: InferenceView): string {
  const standingOut = (sign: number): string =>
    tiles
      .map((guess) => ({ ...guess, change: sign * (guess.expected - guess.prior) }))
      .filter(({ change }) => change >= noticeable)
      .toSorted((one, other) => other.change - one.change)
      .slice(0, mostNamed)
      .map(({ tile, expected, prior }) => `${tile} (${expected.toFixed(2)}, not ${prior.toFixed(2)})`)
      .join(", ");
  const more = standingOut(1);
  const fewer = standingOut(-1);
  if (more === "" && fewer === "") return "That move says little about their rack.";
  const parts = [more && `more of ${more}`, fewer && `fewer of ${fewer}`].filter(Boolean);
  return `After that move, expect them to hold ${parts.join("; and ")}.`;
}
