// The lobby's lists.

import type { LobbyGame, LobbyPlayer, LobbyView, RulesView } from "../shared/api-types.js";
import { button, byId, element, setText, showIf, sprite, tag } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";
import { withCharacterNames } from "../shared/opponents.js";
import { duration, ratingText } from "../shared/text.js";

const isSignedIn = byId("lobby", HTMLElement).dataset["signedIn"] !== undefined;
let shown = "";

export function showTables(lobby: LobbyView, join: (id: string) => Promise<void>): void {
  setText("offers-note", lobby.offers.length === 0 ? "Nobody is waiting. Choose a pace to be the first." : "");

  // Drawing the same lists again would take the focus from their buttons.
  if (JSON.stringify(lobby) === shown) return;
  shown = JSON.stringify(lobby);
  byId("offers", HTMLElement).replaceChildren(...lobby.offers.map((game) => offerLine(game, join)));
  byId("tables", HTMLElement).replaceChildren(...lobby.in_play.map(watchLine));
  showIf("in-play", lobby.in_play.length > 0);
}

function offerLine(game: LobbyGame, join: (id: string) => Promise<void>): HTMLElement {
  return entryOf({ title: namesOf(game, ", "), detail: describe(game.rules), after: wayInto(game, join) });
}

function wayInto({ id, mine, rules, players }: LobbyGame, join: (id: string) => Promise<void>): HTMLElement {
  if (mine) return element("a", { class: "button", href: `/games/${id}` }, "Yours");
  if (rules.rated && !isSignedIn) return element("a", { class: "button", href: "/account?next=/lobby" }, "Sign in");
  return button({ class: "button primary", "aria-label": `Join ${players[0]?.name}` }, () => join(id), "Join");
}

function watchLine(game: LobbyGame): HTMLElement {
  const href = `/games/${game.id}`;
  return entryOf({ href, title: namesOf(game, " and "), detail: describe(game.rules), after: sprite("next") });
}

function namesOf({ players }: LobbyGame, separator: string): (Node | string)[] {
  return players.flatMap((player, seat) => [
    seat > 0 ? separator : "",
    boldName(player.level === null ? player.name : withCharacterNames(player.name)),
    " ",
    standingOf(player),
  ]);
}

function standingOf({ account, level, rating, settled }: LobbyPlayer): HTMLElement {
  if (rating !== null) return element("span", { class: "rating" }, ratingText(rating, settled));
  return tag(account || level !== null ? "new" : "guest");
}

function describe(rules: RulesView): string {
  const { clock_seconds: clock, increment_seconds: increment, turn_seconds: turn } = rules;
  return [
    rules.rated ? "Rated" : "For fun",
    clock !== null && `${duration(clock)}${increment ? ` + ${increment} s` : ""}`,
    turn !== null && `${duration(turn)} a turn`,
    clock === null && turn === null && "no time limit",
    rules.seats > 2 && `${rules.seats} players`,
    rules.challenges !== "none" && "challenges",
    rules.hints && "hints",
    rules.word_list,
  ]
    .filter(Boolean)
    .join(" · ");
}
