import { throwConfetti } from "../board/celebration.js";
import { Editor } from "../board/editor.js";
import { blank } from "../board/equipment.js";
import { askForExchange } from "../board/exchange-dialog.js";
import type { Move } from "../board/moves.js";
import { say, sayPreview, showGloss } from "../board/status.js";
import type { Table } from "../board/table.js";
import { wordOf } from "../board/words.js";
import type { CueView, ExerciseView, GameView, MoveRequest, PreviewView, TryView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import { confirmed } from "../shared/dialog.js";
import { byId, onClick, setText, showIf } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { cue } from "../shared/sound.js";
import { showSituation } from "./situation.js";

const fewestToSwap = 7;

/** Lets the player try moves, with hints, until they find the best or ask for it. */
export class Attempts {
  private readonly editor: Editor;
  private readonly previews = new Newest();
  private readonly path: string;
  private hintsTaken = 0;
  /** The placements that the status line speaks of, as JSON. */
  private previewed: string | undefined;

  constructor(
    private readonly table: Table,
    private readonly view: ExerciseView,
  ) {
    this.path = `/exercises/${view.id}`;
    const play = (): Promise<void> => this.send("tries", { tiles: this.editor.draft.placements });
    this.editor = new Editor(table, {
      changed: () => this.draftChanged(),
      submitted: () => void play(),
      balked: (message) => say("error", message),
    });
    this.editor.onTool("play", play);
    this.editor.onTool("hint", () => this.hint());
    this.editor.onTool("finish", () => this.send("answer", {}));
    this.editor.onTool("exchange", () => this.swapOrPass());
    this.editor.onTool("shuffle", () => this.editor.change((draft) => draft.shuffle()));
    this.editor.onTool("recall", () => this.editor.change((draft) => draft.recall()));
  }

  begin(): void {
    const { tiles, rack, turn, bag } = this.view;

    // A puzzle's answer is always a play.
    showIf("exchange", turn !== null);
    if (bag < fewestToSwap) byId("exchange", HTMLElement).lastChild?.replaceWith("Pass");
    this.editor.draft.deal(tiles, rack);
    this.draftChanged();
  }

  private draftChanged(): void {
    const { placements: tiles } = this.editor.draft;
    if (JSON.stringify(tiles) === this.previewed) return;
    this.previewed = JSON.stringify(tiles);
    this.previews.forget();
    this.showScore(undefined);
    if (tiles.length === 0) return say("hint", this.view.prompt);
    const preview = call<PreviewView>("POST", `${this.path}/previews`, { body: { tiles }, attempts: 3 });
    void this.previews.ask(preview, (reply) => {
      if (!reply.ok) return say("hint", reply.problem.message);
      sayPreview(reply.value);
      this.showScore(reply.value.score ?? undefined);
    });
  }

  private showScore(score: number | undefined): void {
    this.editor.mark({ faults: [], score });
    setText("play", score === undefined ? "Play" : `Play ${score}`);
    byId("play", HTMLElement).toggleAttribute("data-ready", score !== undefined);
  }

  private async hint(): Promise<void> {
    if (byId("hint", HTMLElement).ariaDisabled === "true") return;
    const number = this.hintsTaken + 1;
    const reply = await call<CueView>("POST", `${this.path}/hints`, { body: { number }, attempts: 3 });
    if (!reply.ok) return say("error", reply.problem.message);
    this.hintsTaken = number;
    setText("cue", reply.value.text);
    byId("hint", HTMLElement).ariaDisabled = String(reply.value.is_last);
    for (const square of reply.value.squares) this.table.board.cellOf(square)?.toggleAttribute("data-hinted", true);
  }

  private async swapOrPass(): Promise<void> {
    if (this.view.bag >= fewestToSwap) {
      const tiles = await askForExchange(this.view.rack, null, this.table.alphabet);
      if (tiles.length > 0) await this.send("tries", { move: `-${tiles.join("")}` });
    } else if (await confirmed({ title: "Try a pass?", text: "It scores nothing.", no: "Keep looking", yes: "Pass" })) {
      await this.send("tries", { move: "-" });
    }
  }

  private async send(route: "tries" | "answer", body: MoveRequest): Promise<void> {
    if (!this.editor.enabled || this.editor.suspended) return;
    this.editor.enabled = false;
    this.previews.forget();
    say("hint", "Thinking…");
    const reply = await call<TryView>("POST", `${this.path}/${route}`, {
      body,
      signal: new AbortController().signal,
      attempts: 3,
    });
    this.editor.enabled = true;
    this.showOutcome(reply, body);
  }

  private showOutcome(reply: Reply<TryView>, tried: MoveRequest): void {
    if (!reply.ok) this.editor.mark({ faults: reply.problem.squares ?? [] });
    else if (reply.value.rating) showSituation(this.view, reply.value.rating);
    const [best] = reply.ok ? reply.value.answers : [];
    if (!reply.ok || !best) {
      cue("refused");
      return say("error", reply.ok ? reply.value.message : reply.problem.message);
    }

    const { solved, message } = reply.value;
    const own = tried.tiles ? this.editor.draft.placements : [];
    this.reveal(solved ? own : best.tiles);
    say(solved ? "good" : "hint", message);
    this.explain(best);
    cue(solved ? "bingo" : "played");
    if (solved) throwConfetti(this.table.board.root);
    onClick("play-on", () => this.playOn(solved ? tried : { move: best.move }));
  }

  private reveal(laid: Move["tiles"]): void {
    const { board, rack, alphabet, zoom } = this.table;
    this.editor.suspended = true;
    zoom.reset();
    board.show({ tiles: [...this.view.tiles, ...laid], recent: laid.map(({ square }) => square) });
    const leave = [...this.view.rack];
    for (const { tile } of laid) leave.splice(leave.indexOf(alphabet.isBlank(tile) ? blank : tile), 1);
    rack.show(leave.map((tile) => ({ tile })));
    rack.root.inert = true;
    for (const cell of board.root.querySelectorAll("[data-hinted]")) cell.removeAttribute("data-hinted");
    setText("cue", "");
    showIf("actions", false);
    showIf("between", true);
    byId("next", HTMLElement).focus();
  }

  private explain(best: Move): void {
    if (best.tiles.length > 0) showGloss([wordOf(best.move)], this.view.lexicon);
  }

  private async playOn(first: MoveRequest): Promise<void> {
    const reply = await call<GameView>("POST", `${this.path}/games`, { body: first });
    if (reply.ok) location.assign(`/games/${reply.value.id}`);
    else say("error", reply.problem.message);
  }
}
