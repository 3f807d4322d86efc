import type { Tile } from "../board/equipment.js";
import { say } from "../board/status.js";
import type { Table } from "../board/table.js";
import { wordOf } from "../board/words.js";
import type { GameView, PlayView } from "../shared/api-types.js";
import { byId, onClick } from "../shared/dom.js";
import { explainPlay } from "./gloss.js";
import { describeTurn } from "./news.js";
import { tilesBefore } from "./view.js";

/** Shows an earlier turn on the board, in place of the game as it stands. */
export class LookBack {
  isOn = false;

  /** @param changed Told when it takes the board, and when it gives it back. */
  constructor(
    private readonly table: Table,
    private readonly changed: () => void,
  ) {
    onClick("return", () => this.end());
    document.addEventListener("keydown", (event) => {
      if (!this.isOn || event.key !== "Escape" || document.querySelector("dialog[open], :popover-open")) return;

      // Or the same key would also take back the tiles being tried.
      event.stopImmediatePropagation();
      this.end();
    });
  }

  showTurn(view: GameView, turn: number, rack?: readonly Tile[]): void {
    const entry = view.history[turn];
    if (!entry) return;
    this.show(view, turn, entry, rack);
    say("hint", `Turn ${turn + 1}. ${describeTurn(view, entry)}`);
    explainPlay(view, entry);
  }

  /** Shows a play that was not made. */
  showTopPlay(view: GameView, turn: number, play: PlayView, rack: readonly Tile[]): void {
    this.show(view, turn, play, rack);
    say("good", `Turn ${turn + 1}. The top play was ${wordOf(play.move)} for ${play.score}.`);
    explainPlay(view, { ...play, words: [] });
  }

  end(): void {
    if (this.isOn) this.switchTo(false);
  }

  private show(view: GameView, turn: number, play: PlayView, rack: readonly Tile[] | undefined): void {
    const { board, zoom } = this.table;
    const sheet = byId("sheet-panel", HTMLElement);
    const coveredBoard = sheet.matches(":popover-open");
    if (coveredBoard) sheet.hidePopover();
    this.switchTo(true);
    zoom.reset();
    const recent = play.tiles.map(({ square }) => square);
    board.show({ tiles: [...tilesBefore(view, turn), ...play.tiles], recent, scored: play });
    board.land(play.tiles, play.score, 0);
    if (rack) this.table.rack.show(rack.map((tile) => ({ tile })));
    if (coveredBoard) byId("return", HTMLElement).focus();
  }

  private switchTo(isOn: boolean): void {
    this.isOn = isOn;
    this.table.area.toggleAttribute("data-looking-back", isOn);
    this.changed();
  }
}
