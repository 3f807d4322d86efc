import type { Placement } from "../board/equipment.js";
import type { Square } from "../board/squares.js";
import { say } from "../board/status.js";
import type { Table } from "../board/table.js";
import { Trial } from "../board/trial.js";
import { wordOf } from "../board/words.js";
import type { MoveRequest, PreviewView, PuzzlePlayView, RoomPlayView, RoomView } from "../shared/api-types.js";
import { call, type Reply } from "../shared/api.js";
import type { Followed } from "../shared/followed.js";
import { cue } from "../shared/sound.js";

/** How long before the turn closes a play that lies on the board is sent for its player. */
const lastCallMs = 2000;

/** Sends the player's play of each rack, which they can change until the turn closes. */
export class Contestant {
  private readonly trial: Trial;
  private handedIn: RoomPlayView | null = null;
  private isSending = false;

  constructor(
    table: Table,
    private readonly room: Followed<RoomView>,
  ) {
    this.trial = new Trial(table, {
      preview: (tiles) => this.preview(tiles),
      prompt: () => say("hint", this.handedIn ? receiptFor(this.handedIn) : "Find the highest score that you can."),
      play: (tiles) => this.send({ tiles }),
      pass: () => this.send({ move: "-" }),
    });
  }

  start(recent: readonly Square[]): void {
    const { id, turn, tiles, rack, your_play: play } = this.room.view;
    this.handedIn = play;
    this.trial.begin({ key: `room.${id}.${turn}`, tiles, rack, recent });
  }

  stop(): void {
    this.trial.end();
  }

  handInIfLate(leftMs: number): void {
    const isBetter = (this.trial.score ?? 0) > (this.handedIn?.score ?? 0);
    if (leftMs > 0 && leftMs < lastCallMs && isBetter) void this.send({ tiles: this.trial.editor.draft.placements });
  }

  private preview(tiles: readonly Placement[]): Promise<Reply<PreviewView>> {
    return call("POST", `${this.room.path}/previews`, { body: { turn: this.room.view.turn, tiles }, attempts: 3 });
  }

  private async send(move: MoveRequest): Promise<void> {
    if (!this.trial.isOn || this.isSending) return;
    const { turn } = this.room.view;
    this.isSending = true;
    const reply = await call<PuzzlePlayView>("POST", `${this.room.path}/plays`, {
      body: { turn, ...move },
      attempts: 5,
      onRetry: ({ message }) => say("hint", `${message} Your play will be sent again.`),
    });
    this.isSending = false;
    // The last play closes its turn, and that news can come first.
    if (this.room.view.turn !== turn || !this.trial.isOn) return;
    if (!reply.ok) return this.trial.refuse(reply.problem);
    this.handedIn = reply.value;
    this.trial.settle(receiptFor(reply.value));
    cue("played");
  }
}

function receiptFor({ move, score }: RoomPlayView): string {
  const play = move === "-" ? "Your pass is in" : `${wordOf(move)} for ${score} is in`;
  return `${play}. You can change it until the turn closes.`;
}
