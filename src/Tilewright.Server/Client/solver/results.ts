import { type Move, moveTable } from "../board/moves.js";
import type { EndgameView, PlaysView } from "../shared/api-types.js";
import { byId } from "../shared/dom.js";
import { count } from "../shared/text.js";

/** The solver's list of moves, and the sentence above it. */
export class Results {
  private readonly status = byId("status", HTMLElement);
  private readonly list = byId("plays", HTMLElement);

  constructor(private readonly choose: (move: Move, earlier: readonly Move[]) => void) {
    this.list.classList.add("choices-of-move");
  }

  say(text: string, tone: "muted" | "error" = "muted"): void {
    this.status.textContent = text;
    this.status.className = tone;
    if (tone === "error") this.list.replaceChildren();
  }

  showPlays({ position, total, plays, warning }: PlaysView, order: string): void {
    const found =
      total === 0 ? "No play is possible." : `${count(total, "play")}, by ${order}. Choose one to see it on the board.`;
    this.say([warning, position.racks[0] === "" ? "Enter a rack to see its plays." : found].filter(Boolean).join(" "));
    this.showMoves(plays);
  }

  showSimulation(moves: readonly Move[]): void {
    const exact = moves[0]?.exact ? " The first one’s is exact: every draw is solved to the end." : "";
    this.say(`The best moves by their chance of winning, over many possible draws.${exact}`);
    this.showMoves(moves);
  }

  showEndgame({ exact, spread, line }: EndgameView): void {
    const result = spread === 0 ? "tie" : `${spread > 0 ? "win" : "lose"} by ${Math.abs(spread)}`;
    this.say(`${exact ? "With best play" : "Time ran out. By the best line so far"}, you ${result}.`);
    const tag = (_: Move, ply: number): string => (ply % 2 === 0 ? "you" : "they");
    this.list.replaceChildren(
      moveTable({
        label: "The best line",
        moves: line,
        tag,
        choose: (move, ply) => this.choose(move, line.slice(0, ply)),
      }),
    );
  }

  private showMoves(moves: readonly Move[]): void {
    this.list.replaceChildren(
      moves.length === 0 ? "" : moveTable({ label: "Moves", moves, choose: (move) => this.choose(move, []) }),
    );
  }
}
