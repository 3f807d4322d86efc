import { Editor, type EditorParts } from "../board/editor.js";
import { call, isTemporary, Newest, type Reply } from "../shared/api.js";
import { byId, onClick } from "../shared/dom.js";
import { askForExchange, confirmed, type Question } from "./dialogs.js";
import { hideHints, showHints } from "./hints.js";
import { describeNews, listWords, nameOf, recentSquares, wrongChallenges } from "./news.js";
import { loadDraft, saveDraft } from "./saved-draft.js";
import type { Session } from "./session.js";
import { say, sayPreview } from "./status.js";
import { type GameView, isMyTurn, isSolitaire, type Move, type Preview } from "./view.js";

const resendMs = 1500;

/** The player's side of a game in progress: it previews the tiles that they lay, and sends their turns. */
export class Composer {
  private readonly editor: Editor;
  private readonly previews = new Newest();
  private readonly playButton = byId("play", HTMLButtonElement);
  /** The turn that is shown. */
  private turn: number;
  /** The placements that the status line speaks of, as JSON. */
  private previewed: string | undefined;
  private sending = false;
  private closed = false;

  constructor(
    private readonly parts: EditorParts,
    private readonly session: Session,
  ) {
    this.editor = new Editor(parts, {
      changed: () => this.draftChanged(),
      submitted: () => this.play(),
      balked: (message) => say("error", message),
    });
    onClick("play", () => this.play());
    onClick("shuffle", () => this.editor.change((draft) => draft.shuffle()));
    onClick("recall", () => this.editor.change((draft) => draft.recall()));
    onClick("exchange", () => this.exchange());
    onClick("finish", () => this.finish());
    onClick("pass", () => this.pass());
    onClick("challenge", () => this.challenge());
    onClick("hint", () => this.mayMove() && showHints(session, this.editor, parts.alphabet));
    this.turn = this.view.turn;
    this.editor.draft.deal(this.view.tiles, this.view.hand?.tiles ?? [], loadDraft(this.view.id));
  }

  private get view(): GameView {
    return this.session.view;
  }

  show(view: GameView): void {
    const { draft } = this.editor;
    const isNewTurn = view.turn !== this.turn;
    const madeOwnTurn = view.history.slice(this.turn).some(({ seat, kind }) => seat === view.seat && kind !== "challenge");
    this.turn = view.turn;
    draft.deal(view.tiles, view.hand?.tiles ?? [], draft.pieces);

    // Tiles stay down while others move, but not those of a play that was challenged off before it was ever shown.
    if (madeOwnTurn) draft.recall();
    if (isNewTurn) {
      this.previewed = undefined;
      hideHints();
      say("hint", describeNews(view));
    }
    this.showButtons();
    this.editor.mark({ recent: recentSquares(view) });
    this.draftChanged(isNewTurn);
  }

  /** Takes the controls away for good, as the game is over or the player has left it. */
  close(): void {
    this.closed = true;
    this.editor.enabled = false;
    this.previews.forget();
    saveDraft(this.view.id, []);
    hideHints();
    byId("challenge", HTMLElement).hidden = true;
  }

  private showButtons(): void {
    const { view } = this;
    const waits = !isMyTurn(view) || this.sending;
    byId("finish", HTMLElement).hidden = !isSolitaire(view);
    byId("pass", HTMLElement).hidden = isSolitaire(view);
    byId("hint", HTMLElement).hidden = !view.rules.hints;
    byId("challenge", HTMLElement).hidden = !(isMyTurn(view) && view.can_challenge);
    for (const id of ["play", "pass", "exchange", "hint", "challenge"]) byId(id, HTMLElement).ariaDisabled = String(waits);
  }

  /** @param keepNews Whether the status line has just told of a turn, which a preview must not wipe out. */
  private draftChanged(keepNews = false): void {
    const { pieces, placements: tiles } = this.editor.draft;
    saveDraft(this.view.id, pieces);
    if (JSON.stringify(tiles) === this.previewed) return;
    this.previewed = JSON.stringify(tiles);
    this.editor.mark({ faults: [], score: undefined });
    this.playButton.textContent = this.mustAnswer() ? "Accept" : "Play";
    this.previews.forget();
    if (tiles.length === 0) say("hint", describeNews(this.view));
    else void this.previews.ask(call<Preview>("POST", `${this.session.path}/previews`, { tiles }), (reply) => this.showPreview(reply, keepNews));
  }

  private showPreview(reply: Reply<Preview>, keepNews: boolean): void {
    if (!reply.ok) {
      // The next view, which comes on connecting again, asks afresh.
      this.previewed = undefined;
      return say("hint", reply.problem.message);
    }
    const { valid, score } = reply.value;
    if (!keepNews) sayPreview(reply.value);
    if (!valid || score === null) return;
    this.editor.mark({ score });
    if (!this.mustAnswer()) this.playButton.textContent = `Play ${score}`;
  }

  private mustAnswer(): boolean {
    return isMyTurn(this.view) && this.view.awaits_final_challenge;
  }

  /** Whether a turn can be made now. If not, it says why. */
  private mayMove(): boolean {
    const { view } = this;
    if (!isMyTurn(view) && view.to_move !== null) say("error", `It is not your turn: ${nameOf(view, view.to_move)} is to move.`);
    return isMyTurn(view) && !this.sending;
  }

  private play(): void {
    if (this.mayMove()) void this.send(this.view.turn, this.mustAnswer() ? { move: "-" } : { tiles: this.editor.draft.placements });
  }

  private async exchange(): Promise<void> {
    const { hand, turn } = this.view;
    if (!hand || !this.mayMove()) return;
    if (hand.why_no_exchange !== null) return say("error", hand.why_no_exchange);
    const tiles = await askForExchange(this.editor.draft.pieces.map(({ tile }) => tile), hand.exchanges_left, this.parts.alphabet);
    if (tiles.length === 0) return;
    this.editor.change((draft) => draft.recall());
    await this.send(turn, { move: `-${tiles.join("")}` });
  }

  private finish(): Promise<void> {
    const text = "The tiles on your rack are taken off your score, and you see the top play of each turn.";
    return this.sendIfSure("-", { title: "End the game?", text, no: "Keep playing", yes: "End the game" });
  }

  private pass(): Promise<void> {
    const text = this.mustAnswer() ? "The last play stands, and the game ends." : "Three scoreless turns each, in a row, end the game.";
    return this.sendIfSure("-", { title: "Pass this turn?", text, no: "Keep looking", yes: "Pass the turn" });
  }

  private async challenge(): Promise<void> {
    const { challenges } = this.view.rules;
    const words = this.view.history.findLast(({ kind }) => kind === "play")?.words ?? [];
    if (challenges === "none") return;
    const text = `If a word is not in the list, the play comes off the board. ${wrongChallenges[challenges]}`;
    await this.sendIfSure("challenge", { title: `Challenge ${listWords(words)}?`, text, no: "Let it stand", yes: "Challenge the play" });
  }

  private async sendIfSure(move: string, question: Question): Promise<void> {
    const { turn } = this.view;
    if (this.mayMove() && (await confirmed(question))) await this.send(turn, { move });
  }

  /** Sends a turn until the server answers. That is safe, as it takes a repeat for the turn that it already has. */
  private async send(turn: number, move: Move): Promise<void> {
    if (this.sending) return;
    this.setSending(true);
    const attempt = async (): Promise<Reply<GameView>> => {
      const reply = await call<GameView>("POST", `${this.session.path}/turns`, { turn, ...move });
      if (reply.ok || !isTemporary(reply.problem)) return reply;
      if (this.view.turn === turn) say("hint", `${reply.problem.message} Your turn will be sent again.`);
      await new Promise((resolve) => setTimeout(resolve, resendMs));
      return attempt();
    };
    const reply = await attempt();
    this.setSending(false);

    if (reply.ok) return this.session.update(reply.value);
    if (this.closed) return;
    this.previews.forget();
    this.editor.mark({ faults: reply.problem.squares ?? [] });
    say("error", reply.problem.message);
  }

  private setSending(sending: boolean): void {
    this.sending = sending;
    if (this.closed) return;
    this.editor.enabled = !sending;
    this.showButtons();
  }
}
