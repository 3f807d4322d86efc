import type { EntrantView, TournamentView } from "../shared/api-types.js";
import { Followed } from "../shared/followed.js";
import { isolate } from "../shared/text.js";

/** A tournament as the page follows it, with its players by number. */
export class Session extends Followed<TournamentView> {
  private entrants = new Map<number, EntrantView>();

  constructor(view: TournamentView) {
    super(`/tournaments/${view.id}`, view);
    this.onView(({ standings }) => (this.entrants = new Map(standings.map((entrant) => [entrant.number, entrant]))));
  }

  entrant(player: number): EntrantView | undefined {
    return this.entrants.get(player);
  }

  /** A player's name, safe to put in a sentence. */
  nameOf(player: number): string {
    return isolate(this.entrant(player)?.name ?? "");
  }
}
