import { byId } from "../shared/dom.js";
import { Board } from "./board.js";
import { Alphabet, type Equipment } from "./equipment.js";
import { Rack } from "./rack.js";
import { wordsThrough } from "./words.js";
import { Zoom } from "./zoom.js";

/** A board and a rack to play on. */
export interface Table {
  /** An element that holds both. */
  readonly area: HTMLElement;
  readonly board: Board;
  readonly rack: Rack;
  readonly zoom: Zoom;
  readonly alphabet: Alphabet;
  readonly size: number;
}

/** Makes a table of the page's #board and #rack, which are within the area. */
export function layTable(area: HTMLElement, equipment: Equipment): Table {
  const alphabet = new Alphabet(equipment.letters);
  const board = new Board(byId("board", HTMLElement), equipment, alphabet);
  const rack = new Rack(byId("rack", HTMLElement), alphabet);
  return { area, alphabet, board, rack, zoom: new Zoom(board, equipment.size), size: equipment.size };
}

/** Tells of the words through a played tile: on a tap, or on Enter while no tile is being tried. */
export function onWordsChosen({ board, alphabet }: Table, act: (words: readonly string[]) => void): void {
  const choose = (target: EventTarget | null): void => {
    const square = board.squareOf(target);
    const words = square === undefined ? [] : wordsThrough(square, board.tiles, alphabet);
    if (words.length > 0) act(words);
  };
  board.root.addEventListener("click", ({ target }) => choose(target));
  board.root.addEventListener("keydown", (event) => {
    const isOnTile = event.target instanceof Element && event.target.matches("[data-tile]");
    if (event.key !== "Enter" || !isOnTile || board.root.querySelector("[data-tentative]")) return;
    event.preventDefault();
    choose(event.target);
  });
}
