import { Editor } from "../board/editor.js";
import { askForExchange } from "../board/exchange-dialog.js";
import { loadDraft, saveDraft } from "../board/saved-draft.js";
import { say, sayPreview } from "../board/status.js";
import type { Table } from "../board/table.js";
import type { GameView, MoveRequest, PreviewView } from "../shared/api-types.js";
import { call, type Problem, type Reply } from "../shared/api.js";
import { confirmed, type Question } from "../shared/dialog.js";
import { byId, setText, showIf } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { cue } from "../shared/sound.js";
import { nameOf } from "./cast.js";
import { explainPlay } from "./gloss.js";
import { hideHints, hintedSwap, releaseHint, showHints } from "./hints.js";
import { describeNews, listWords, wrongChallenges } from "./news.js";
import type { Session } from "./session.js";
import { showTip } from "./tutor.js";
import { isMyTurn, isSolitaire, recentSquares } from "./view.js";

/** The player's side of a game in progress: it previews the tiles that they lay, and sends their turns. */
export class Composer {
  private readonly editor: Editor;
  private readonly previews = new Newest();
  /** The turn that is shown. */
  private turn: number;
  /** The placements that the status line speaks of, as JSON. */
  private previewed: string | undefined;
  /** The turn that is on its way to the server. */
  private sentTurn: number | undefined;
  private closed = false;

  constructor(
    private readonly table: Table,
    private readonly session: Session,
  ) {
    this.editor = new Editor(table, {
      changed: () => this.draftChanged(),
      submitted: () => this.play(),
      balked: (message) => say("error", message),
    });
    this.editor.onTool("play", () => this.play());
    this.editor.onTool("shuffle", () => this.editor.change((draft) => draft.shuffle()));
    this.editor.onTool("recall", () => this.editor.change((draft) => draft.recall()));
    this.editor.onTool("exchange", () => this.exchange());
    this.editor.onTool("finish", () => this.finish());
    this.editor.onTool("pass", () => this.pass());
    this.editor.onTool("challenge", () => this.challenge());
    this.editor.onTool("hint", () => this.mayMove() && showHints(session, this.editor, table));
    this.turn = this.view.turn;
    this.editor.draft.deal(this.view.tiles, this.view.hand?.tiles ?? [], loadDraft(this.view.id));
  }

  private get view(): GameView {
    return this.session.view;
  }

  private get sending(): boolean {
    return this.sentTurn !== undefined;
  }

  show(view: GameView): void {
    const { draft } = this.editor;
    const isNewTurn = view.turn !== this.turn;
    const madeOwnTurn = view.history
      .slice(this.turn)
      .some(({ seat, kind }) => seat === view.seat && kind !== "challenge");
    this.turn = view.turn;

    // The stream may show a turn before its request is answered, and the player goes on from what is shown.
    if (this.sentTurn !== undefined && view.turn > this.sentTurn) this.setSentTurn(undefined);
    draft.deal(view.tiles, view.hand?.tiles ?? []);

    // Tiles stay down while others move, but not those of a play that was challenged off before it was ever shown.
    if (madeOwnTurn) draft.recall();
    if (isNewTurn) {
      this.previewed = undefined;
      hideHints();
      if (!draft.lastLaid) this.table.zoom.reset();
      say("hint", describeNews(view));
    }
    this.editor.suspended = false;
    this.showButtons();
    this.editor.mark({ recent: recentSquares(view), scored: view.history.at(-1) });
    this.draftChanged(isNewTurn);
  }

  /** Leaves the board and the status line to something else, until the next view is shown. */
  suspend(): void {
    this.editor.suspended = true;
    this.previewed = undefined;
    this.previews.forget();
  }

  /** Takes the controls away for good, as the game is over or the player has left it. */
  close(): void {
    this.closed = true;
    this.suspend();
    saveDraft(this.view.id, []);
    hideHints();
    showIf("challenge", false);
    showIf("tip", false);
  }

  private showButtons(): void {
    const { view } = this;
    const waits = !isMyTurn(view) || this.sending;
    showIf("finish", isSolitaire(view));
    showIf("pass", !isSolitaire(view));
    showIf("hint", view.rules.hints);
    showIf("challenge", isMyTurn(view) && view.can_challenge);
    for (const id of ["play", "pass", "exchange", "hint", "challenge"])
      byId(id, HTMLElement).ariaDisabled = String(waits);
  }

  /** @param keepNews Whether the status line has just told of a turn, which a preview must not wipe out. */
  private draftChanged(keepNews = false): void {
    const { view } = this;
    const { pieces, placements: tiles } = this.editor.draft;
    saveDraft(view.id, pieces);
    if (JSON.stringify(tiles) === this.previewed) return;
    this.previewed = JSON.stringify(tiles);
    this.showScore(undefined);
    this.previews.forget();
    releaseHint();
    explainPlay(view, tiles.length === 0 ? view.history.at(-1) : undefined);
    if (tiles.length === 0) {
      showTip(view, false);
      return say("hint", describeNews(view));
    }
    const preview = call<PreviewView>("POST", `${this.session.path}/previews`, { body: { tiles } });
    void this.previews.ask(preview, (reply) => this.showPreview(reply, keepNews));
  }

  private showPreview(reply: Reply<PreviewView>, keepNews: boolean): void {
    if (!reply.ok) {
      // The next view, which comes on connecting again, asks afresh.
      this.previewed = undefined;
      return say("hint", reply.problem.message);
    }
    const { valid, score } = reply.value;
    if (!keepNews) sayPreview(reply.value);
    showTip(this.view, valid);
    if (valid && score !== null) this.showScore(score);
  }

  /** Shows what the tiles that are down would score, on the board and on the main button. */
  private showScore(score: number | undefined): void {
    this.editor.mark({ faults: [], score });
    const label = score === undefined ? "Play" : `Play ${score}`;
    setText("play", this.mustAnswer() ? "Accept" : label);
    byId("play", HTMLElement).toggleAttribute("data-ready", score !== undefined || this.mustAnswer());
  }

  private mustAnswer(): boolean {
    return isMyTurn(this.view) && this.view.awaits_final_challenge;
  }

  /** Whether a turn can be made now. If not, it says why. */
  private mayMove(): boolean {
    const { view } = this;
    if (!isMyTurn(view) && view.to_move !== null)
      say("error", `It is not your turn: ${nameOf(view, view.to_move)} is to move.`);
    return isMyTurn(view) && !this.sending;
  }

  private play(): void {
    if (this.mayMove())
      void this.send(this.view.turn, this.mustAnswer() ? { move: "-" } : { tiles: this.editor.draft.placements });
  }

  private async exchange(): Promise<void> {
    const { hand, turn } = this.view;
    if (!hand || !this.mayMove()) return;
    if (hand.why_no_exchange !== null) return say("error", hand.why_no_exchange);
    const rack = this.editor.draft.pieces.map(({ tile }) => tile);
    const tiles = await askForExchange(rack, hand.exchanges_left, this.table.alphabet, hintedSwap());
    if (tiles.length === 0) return;
    this.editor.change((draft) => draft.recall());
    await this.send(turn, { move: `-${tiles.join("")}` });
  }

  private finish(): Promise<void> {
    const text = "The tiles on your rack are taken off your score, and you see the top play of each turn.";
    return this.sendIfSure("-", { title: "End the game?", text, no: "Keep playing", yes: "End the game" });
  }

  private pass(): Promise<void> {
    const text = this.mustAnswer()
      ? "The last play stands, and the game ends."
      : "Three scoreless turns each, in a row, end the game.";
    return this.sendIfSure("-", { title: "Pass this turn?", text, no: "Keep looking", yes: "Pass the turn" });
  }

  private async challenge(): Promise<void> {
    const { challenges } = this.view.rules;
    const words = this.view.history.findLast(({ kind }) => kind === "play")?.words ?? [];
    if (challenges === "none") return;
    const text = `If a word is not in the list, the play comes off the board. ${wrongChallenges[challenges]}`;
    await this.sendIfSure("challenge", {
      title: `Challenge ${listWords(words)}?`,
      text,
      no: "Let it stand",
      yes: "Challenge the play",
    });
  }

  private async sendIfSure(move: string, question: Question): Promise<void> {
    const { turn } = this.view;
    if (this.mayMove() && (await confirmed(question))) await this.send(turn, { move });
  }

  /** Sends a turn until the server answers. That is safe, as it takes a repeat for the turn that it already has. */
  private async send(turn: number, move: MoveRequest): Promise<void> {
    if (this.sending) return;
    this.setSentTurn(turn);
    const onRetry = ({ message }: Problem): void => {
      if (this.view.turn === turn) say("hint", `${message} Your turn will be sent again.`);
    };
    const reply = await call<GameView>("POST", `${this.session.path}/turns`, {
      body: { turn, ...move },
      attempts: Infinity,
      onRetry,
    });
    if (this.sentTurn === turn) this.setSentTurn(undefined);

    if (reply.ok) return this.session.update(reply.value);
    if (this.closed) return;
    this.previews.forget();
    this.editor.mark({ faults: reply.problem.squares ?? [] });
    say("error", reply.problem.message);
    cue("refused");
  }

  private setSentTurn(turn: number | undefined): void {
    this.sentTurn = turn;
    if (this.closed) return;
    this.editor.enabled = !this.sending;
    this.showButtons();
  }
}
