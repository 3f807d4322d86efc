import type { GameView } from "../shared/api-types.js";
import { isBingo, runningTotals, tilesBefore } from "./view.js";

const thinkingMs = 1300;
const thinkingSpreadMs = 700;
const afterBingoMs = 900;
/** The player's clock is already running on the server, so with one the wait is only a blink. */
const clockedMs = 400;

/** Shows views in order, and holds back a computer's turn until the player has had time to see the one before it. */
export class Pace {
  private newest: GameView;
  private lastTurnShownAt = -Infinity;
  private waiting: number | undefined;

  constructor(
    private shown: GameView,
    private readonly display: (view: GameView) => void,
  ) {
    this.newest = shown;
  }

  reach(view: GameView): void {
    this.newest = view;
    if (this.waiting === undefined) this.advance();
  }

  private advance(): void {
    const { newest, shown } = this;
    const unseen = newest.history.slice(shown.history.length);
    const isComputer = (seat: number): boolean => Boolean(newest.players[seat]?.level);
    const isOrdinary = unseen.every(({ kind }) => kind !== "challenge" && kind !== "resign");
    const [next] = unseen;
    if (!next || document.hidden || !isOrdinary || !unseen.some(({ seat }) => isComputer(seat)))
      return this.show(newest);

    const waitMs = isComputer(next.seat) ? this.lastTurnShownAt + this.thinkingTime() - performance.now() : 0;
    this.waiting = setTimeout(() => {
      this.waiting = undefined;
      this.show(oneTurnOn(this.shown, this.newest));
      if (this.shown !== this.newest) this.advance();
    }, waitMs);
  }

  private thinkingTime(): number {
    const last = this.shown.history.at(-1);
    if (this.shown.clock) return clockedMs;
    return thinkingMs + Math.random() * thinkingSpreadMs + (last && isBingo(last) ? afterBingoMs : 0);
  }

  private show(view: GameView): void {
    if (view.history.length > this.shown.history.length) this.lastTurnShownAt = performance.now();
    this.shown = view;
    this.display(view);
  }
}

/** The game one turn after the view on show, made from a view that may be further on. */
function oneTurnOn(shown: GameView, newest: GameView): GameView {
  const turn = shown.history.length + 1;
  const history = newest.history.slice(0, turn);
  const next = newest.history[turn];
  if (!next || next.kind === "challenge" || next.kind === "resign") return newest;
  const totals = runningTotals(newest)[turn - 1] ?? [];
  return {
    ...shown,
    status: "playing",
    turn,
    history,
    to_move: next.seat,
    hand: newest.hand,
    tiles: tilesBefore(newest, turn),
    bag: Math.max(0, shown.bag - (history.at(-1)?.tiles.length ?? 0)),
    players: newest.players.map((player, seat) => ({
      ...player,
      score: totals[seat] ?? 0,
      adjustment: 0,
      overtime: 0,
    })),
    clock: newest.clock && { ...newest.clock, running: null },
    deadline_ms: null,
    can_challenge: newest.rules.challenges !== "none",
  };
}
