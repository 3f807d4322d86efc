import { Editor } from "../board/editor.js";
import { loadDraft, saveDraft } from "../board/saved-draft.js";
import { say, sayPreview, showGloss } from "../board/status.js";
import type { Table } from "../board/table.js";
import type { MoveRequest, PreviewView, PuzzleView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { confirmed } from "../shared/dialog.js";
import { byId, setText } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { cue } from "../shared/sound.js";

/** Lets the player try tiles for one rack, and sends the play that they settle on. */
export class Answerer {
  private readonly editor: Editor;
  private readonly previews = new Newest();
  private readonly path: string;
  /** The placements that the status line speaks of, as JSON. */
  private previewed: string | undefined;

  constructor(
    private readonly table: Table,
    private view: PuzzleView,
    private readonly answered: (view: PuzzleView) => void,
  ) {
    this.path = `/puzzles/${view.day}`;
    this.editor = new Editor(table, {
      changed: () => this.draftChanged(),
      submitted: () => void this.play(),
      balked: (message) => say("error", message),
    });
    this.editor.suspended = true;
    this.editor.onTool("play", () => this.play());
    this.editor.onTool("pass", () => this.pass());
    this.editor.onTool("shuffle", () => this.editor.change((draft) => draft.shuffle()));
    this.editor.onTool("recall", () => this.editor.change((draft) => draft.recall()));
  }

  private get draftKey(): string {
    return `puzzle.${this.view.day}.${this.view.turn}`;
  }

  /** Hands the player the view's rack. */
  ask(view: PuzzleView): void {
    this.view = view;
    this.previewed = undefined;
    this.editor.draft.recall();
    this.editor.draft.deal(view.tiles, view.rack, loadDraft(this.draftKey));
    this.editor.suspended = false;
    this.editor.mark({ recent: view.history.at(-1)?.top.tiles.map(({ square }) => square) ?? [] });
    showGloss([], view.lexicon);
    this.draftChanged();
  }

  focus(): void {
    this.editor.focus();
  }

  private draftChanged(): void {
    const { pieces, placements: tiles } = this.editor.draft;
    saveDraft(this.draftKey, pieces);
    if (JSON.stringify(tiles) === this.previewed) return;
    this.previewed = JSON.stringify(tiles);
    this.previews.forget();
    this.showScore(undefined);
    if (tiles.length === 0) return say("hint", promptFor(this.view));
    const preview = call<PreviewView>("POST", `${this.path}/previews`, { body: { tiles }, attempts: 3 });
    void this.previews.ask(preview, (reply) => this.showPreview(reply));
  }

  private showPreview(reply: Reply<PreviewView>): void {
    if (!reply.ok) return say("hint", reply.problem.message);
    sayPreview(reply.value);
    this.showScore(reply.value.score ?? undefined);
  }

  private showScore(score: number | undefined): void {
    this.editor.mark({ faults: [], score });
    setText("play", score === undefined ? "Play" : `Play ${score}`);
    byId("play", HTMLElement).toggleAttribute("data-ready", score !== undefined);
  }

  private play(): Promise<void> {
    return this.send({ tiles: this.editor.draft.placements });
  }

  private async pass(): Promise<void> {
    const text = "You score nothing for it, and see its top play.";
    if (await confirmed({ title: "Pass this rack?", text, no: "Keep looking", yes: "Pass the rack" }))
      await this.send({ move: "-" });
  }

  /** Sends a turn until the server answers. That is safe, as it takes a repeat for the turn that it already has. */
  private async send(move: MoveRequest): Promise<void> {
    if (!this.editor.enabled || this.editor.suspended) return;
    this.editor.enabled = false;
    const sent = await call<PuzzleView>("POST", `${this.path}/turns`, {
      body: { turn: this.view.turn, ...move },
      attempts: Infinity,
      onRetry: ({ message }) => say("hint", `${message} Your play will be sent again.`),
    });
    const reply = !sent.ok && sent.problem.status === 409 ? ((await this.catchUp()) ?? sent) : sent;
    this.editor.enabled = true;
    this.previews.forget();

    if (reply.ok) {
      saveDraft(this.draftKey, []);
      this.editor.suspended = true;
      this.table.zoom.reset();
      return this.answered(reply.value);
    }
    this.editor.mark({ faults: reply.problem.squares ?? [] });
    say("error", reply.problem.message);
    cue("refused");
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
