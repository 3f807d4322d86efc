import type { PreviewView } from "../shared/api-types.js";
import type { Problem, Reply } from "../shared/api.js";
import { byId, setText } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { cue } from "../shared/sound.js";
import { Editor } from "./editor.js";
import type { Placement, Tile } from "./equipment.js";
import { loadDraft, saveDraft } from "./saved-draft.js";
import type { Square } from "./squares.js";
import { say, sayPreview } from "./status.js";
import type { Table } from "./table.js";

export interface TrialEvents {
  /** Asks the server what these tiles would score. */
  preview(tiles: readonly Placement[]): Promise<Reply<PreviewView>>;
  /** Says what to do, while no tile is down. */
  prompt(): void;
  play(tiles: readonly Placement[]): unknown;
  pass(): unknown;
}

export interface Deal {
  /** What the tiles being tried are kept under, across a reload. */
  readonly key: string;
  readonly tiles: readonly Placement[];
  readonly rack: readonly Tile[];
  readonly recent: readonly Square[];
}

/** Lets a player of Duplicate try tiles for one rack after another, and shows what they would score. */
export class Trial {
  readonly editor: Editor;
  /** What the tiles that are down score, once that is known and they are a valid play. */
  score: number | undefined;
  private readonly previews = new Newest();
  private key = "";
  /** The placements that the status line speaks of, as JSON. */
  private previewed: string | undefined;

  constructor(
    private readonly table: Table,
    private readonly events: TrialEvents,
  ) {
    const play = (): unknown => events.play(this.editor.draft.placements);
    this.editor = new Editor(table, {
      changed: () => this.draftChanged(),
      submitted: () => void play(),
      balked: (message) => say("error", message),
    });
    this.editor.suspended = true;
    this.editor.onTool("play", play);
    this.editor.onTool("pass", () => events.pass());
    this.editor.onTool("shuffle", () => this.editor.change((draft) => draft.shuffle()));
    this.editor.onTool("recall", () => this.editor.change((draft) => draft.recall()));
  }

  get isOn(): boolean {
    return this.editor.enabled && !this.editor.suspended;
  }

  /** Hands the player a rack. */
  begin({ key, tiles, rack, recent }: Deal): void {
    this.key = key;
    this.previewed = undefined;
    this.editor.draft.recall();
    this.editor.draft.deal(tiles, rack, loadDraft(key));
    this.editor.suspended = false;
    this.editor.mark({ recent });
    this.draftChanged();
  }

  /** Takes the rack away, and leaves the board to the page. */
  end(): void {
    this.previews.forget();
    saveDraft(this.key, []);
    this.editor.suspended = true;
    this.table.zoom.reset();
  }

  /** Says what became of the tiles that are down, which no preview on its way will replace. */
  settle(message: string): void {
    this.previews.forget();
    say("good", message);
  }

  refuse({ squares = [], message }: Problem): void {
    this.previews.forget();
    this.editor.mark({ faults: squares });
    say("error", message);
    cue("refused");
  }

  private draftChanged(): void {
    const { pieces, placements: tiles } = this.editor.draft;
    saveDraft(this.key, pieces);
    if (JSON.stringify(tiles) === this.previewed) return;
    this.previewed = JSON.stringify(tiles);
    this.previews.forget();
    this.showScore(undefined);
    if (tiles.length === 0) return this.events.prompt();
    void this.previews.ask(this.events.preview(tiles), (reply) => this.showPreview(reply));
  }

  private showPreview(reply: Reply<PreviewView>): void {
    if (!reply.ok) return say("hint", reply.problem.message);
    sayPreview(reply.value);
    this.showScore(reply.value.score ?? undefined);
  }

  private showScore(score: number | undefined): void {
    this.score = score;
    this.editor.mark({ faults: [], score });
    setText("play", score === undefined ? "Play" : `Play ${score}`);
    byId("play", HTMLElement).toggleAttribute("data-ready", score !== undefined);
  }
}
