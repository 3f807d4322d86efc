import type { Piece } from "../board/draft.js";
import { Editor, type EditorParts } from "../board/editor.js";
import { call, isTemporary, Newest, type Reply } from "../shared/api.js";
import { byId, count } from "../shared/dom.js";
import { askForExchange, confirmed } from "./dialogs.js";
import { describeMove } from "./panels.js";
import { loadDraft, saveDraft } from "./saved-draft.js";
import { say, sayPreview } from "./status.js";
import type { GameView, Move, Preview } from "./view.js";

const resendMs = 1500;

/** The player's side of a game in progress: it previews the tiles that they lay, and sends their turns. */
export class Composer {
  private readonly editor: Editor;
  private readonly previews = new Newest();
  private readonly playButton = byId("play", HTMLButtonElement);
  /** The placements that the status line speaks of, as JSON. */
  private previewed: string | undefined;
  private sending = false;

  constructor(
    private readonly parts: EditorParts,
    private view: GameView,
    private readonly onTurnMade: (view: GameView) => void,
  ) {
    this.editor = new Editor(parts, {
      changed: () => this.draftChanged(),
      submitted: () => this.play(),
      balked: (message) => say("error", message),
    });
    const onClick = (id: string, act: () => unknown): void => byId(id, HTMLButtonElement).addEventListener("click", () => void act());
    onClick("play", () => this.play());
    onClick("shuffle", () => this.editor.change((draft) => draft.shuffle()));
    onClick("recall", () => this.editor.change((draft) => draft.recall()));
    onClick("exchange", () => this.exchange());
    onClick("finish", () => this.finish());
    this.show(view, loadDraft(view.id));
  }

  show(view: GameView, pieces?: readonly Piece[]): void {
    const { draft } = this.editor;
    if (view.turn !== this.view.turn) {
      draft.cursor = undefined;
      this.previewed = undefined;
    }
    this.view = view;
    draft.deal(view.tiles, view.hand?.tiles ?? [], pieces);
    if (view.status === "finished") {
      this.editor.enabled = false;
      this.previews.forget();
      saveDraft(view.id, []);
      return;
    }
    this.editor.mark({ recent: view.history.at(-1)?.tiles.map(({ square }) => square) ?? [] });
    this.draftChanged();
  }

  private draftChanged(): void {
    const { pieces, placements: tiles } = this.editor.draft;
    saveDraft(this.view.id, pieces);
    if (JSON.stringify(tiles) === this.previewed) return;
    this.previewed = JSON.stringify(tiles);
    this.editor.mark({ faults: [], score: undefined });
    this.playButton.textContent = "Play";
    this.previews.forget();
    if (tiles.length === 0) this.sayWhatNext();
    else void this.previews.ask(call<Preview>("POST", `/games/${this.view.id}/previews`, { tiles }), (reply) => this.showPreview(reply));
  }

  private showPreview(reply: Reply<Preview>): void {
    if (!reply.ok) {
      // The next view, which comes on connecting again, asks afresh.
      this.previewed = undefined;
      return say("hint", reply.problem.message);
    }
    const { valid, score } = reply.value;
    sayPreview(reply.value);
    if (!valid || score === null) return;
    this.editor.mark({ score });
    this.playButton.textContent = `Play ${score}`;
  }

  private sayWhatNext(): void {
    const last = this.view.history.at(-1);
    if (!last) say("hint", "Make a word across the star: drag, tap or type.");
    else if (last.kind === "play") say("hint", `${last.move} scored ${count(last.score, "point")}. Your turn.`);
    else say("hint", `${describeMove(last)}. Your turn.`);
  }

  private play(): void {
    void this.send({ tiles: this.editor.draft.placements });
  }

  private async exchange(): Promise<void> {
    const { hand } = this.view;
    if (!hand || this.sending) return;
    if (hand.why_no_exchange !== null) return say("error", hand.why_no_exchange);
    const tiles = await askForExchange(this.editor.draft.pieces.map(({ tile }) => tile), hand.exchanges_left, this.parts.alphabet);
    if (tiles.length === 0) return;
    this.editor.change((draft) => draft.recall());
    await this.send({ move: `-${tiles.join("")}` });
  }

  private async finish(): Promise<void> {
    if (await confirmed("finish-dialog")) await this.send({ move: "-" });
  }

  /** Sends a turn until the server answers. That is safe, as it takes a repeat for the turn that it already has. */
  private async send(move: Move): Promise<void> {
    if (this.sending) return;
    this.setSending(true);
    const request = { turn: this.view.turn, ...move };
    const attempt = async (): Promise<Reply<GameView>> => {
      const reply = await call<GameView>("POST", `/games/${this.view.id}/turns`, request);
      if (reply.ok || !isTemporary(reply.problem)) return reply;
      say("hint", `${reply.problem.message} Your turn will be sent again.`);
      await new Promise((resolve) => setTimeout(resolve, resendMs));
      return attempt();
    };
    const reply = await attempt();
    this.setSending(false);

    if (reply.ok) return this.onTurnMade(reply.value);
    this.previews.forget();
    this.editor.mark({ faults: reply.problem.squares ?? [] });
    say("error", reply.problem.message);
  }

  private setSending(sending: boolean): void {
    this.sending = sending;
    this.editor.enabled = !sending && this.view.status !== "finished";
    this.playButton.ariaDisabled = String(sending);
  }
}
