import { say, showGloss } from "../board/status.js";
import type { Table } from "../board/table.js";
import { Trial } from "../board/trial.js";
import type { MoveRequest, PreviewView, PuzzleView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { confirmed } from "../shared/dialog.js";

/** Lets the player try tiles for one rack, and sends the play that they settle on. */
export class Answerer {
  private readonly trial: Trial;
  private readonly path: string;

  constructor(
    table: Table,
    private view: PuzzleView,
    private readonly answered: (view: PuzzleView) => void,
  ) {
    this.path = `/puzzles/${view.day}`;
    this.trial = new Trial(table, {
      preview: (tiles) => call<PreviewView>("POST", `${this.path}/previews`, { body: { tiles }, attempts: 3 }),
      prompt: () => say("hint", promptFor(this.view)),
      play: (tiles) => this.send({ tiles }),
      pass: () => this.pass(),
    });
  }

  /** Hands the player the view's rack. */
  ask(view: PuzzleView): void {
    this.view = view;
    const recent = view.history.at(-1)?.top.tiles.map(({ square }) => square) ?? [];
    showGloss([], view.lexicon);
    this.trial.begin({ key: `puzzle.${view.day}.${view.turn}`, tiles: view.tiles, rack: view.rack, recent });
  }

  focus(): void {
    this.trial.editor.focus();
  }

  private async pass(): Promise<void> {
    const text = "You score nothing for it, and see its top play.";
    if (await confirmed({ title: "Pass this rack?", text, no: "Keep looking", yes: "Pass the rack" }))
      await this.send({ move: "-" });
  }

  /** Sends a turn until the server answers. That is safe, as it takes a repeat for the turn that it already has. */
  private async send(move: MoveRequest): Promise<void> {
    if (!this.trial.isOn) return;
    this.trial.editor.enabled = false;
    const sent = await call<PuzzleView>("POST", `${this.path}/turns`, {
      body: { turn: this.view.turn, ...move },
      attempts: Infinity,
      onRetry: ({ message }) => say("hint", `${message} Your play will be sent again.`),
    });
    const reply = !sent.ok && sent.problem.status === 409 ? ((await this.catchUp()) ?? sent) : sent;
    this.trial.editor.enabled = true;
    if (!reply.ok) return this.trial.refuse(reply.problem);
    this.trial.end();
    this.answered(reply.value);
  }

  /** The puzzle as it now stands, if another tab has taken it further. */
  private async catchUp(): Promise<Reply<PuzzleView> | undefined> {
    const reply = await call<PuzzleView>("GET", this.path);
    return reply.ok && reply.value.turn > this.view.turn ? reply : undefined;
  }
}

function promptFor({ turn, turns }: PuzzleView): string {
  if (turn === 0) return "Everyone has these tiles today. Drag them into your best word across the star.";
  return turn === turns - 1 ? "The last rack. Make it count." : "Find the highest score that you can.";
}
