// A name in tiles as a picture, in the shape that chats and feeds show whole.

import type { NameTile, ScoredNameView } from "../shared/api-types.js";
import { element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import { faceOf } from "./lines.js";

const width = 1200;
const height = 630;
const margin = 60;
const tilesTop = 110;
const tilesHeight = 280;
const largestPitch = 132;
const colours = {
  board: "#4a2f1d",
  tile: "#fbe7bb",
  edge: "#d3a860",
  ink: "#33241a",
  gold: "#ffc53d",
  text: "#fbf4e6",
};

type Pen = CanvasRenderingContext2D;

/** A phone offers its own ways to send it. Elsewhere it is saved as a file. */
export async function sharePicture(scored: ScoredNameView, caption: string): Promise<void> {
  await Promise.all(
    ["800 1em Nunito", "700 1em Fraunces"].map((font) => document.fonts.load(font, scored.name + caption)),
  );
  const canvas = draw(scored, caption);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!picture) return;
  const file = new File([picture], "my-name.png", { type: picture.type });
  if ("canShare" in navigator && navigator.canShare({ files: [file] })) {
    try {
      return await navigator.share({ files: [file], text: location.href });
    } catch (problem) {
      if (problem instanceof DOMException && problem.name === "AbortError") return;
    }
  }
  element("a", { href: URL.createObjectURL(file), download: file.name }).click();
}

function draw({ words, score }: ScoredNameView, caption: string): HTMLCanvasElement {
  const canvas = element("canvas", { width, height });
  const pen = canvas.getContext("2d");
  if (!pen) return canvas;
  pen.fillStyle = colours.board;
  pen.fillRect(0, 0, width, height);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  write(pen, "The name league · Tilewright", "700 34px Fraunces", colours.edge, width / 2, 58);

  const { pitch, rows } = layOut(words);
  const top = tilesTop + (tilesHeight - rows.length * pitch) / 2;
  for (const [line, row] of rows.entries()) {
    const left = (width - row.length * pitch) / 2;
    for (const [place, tile] of row.entries()) drawTile(pen, tile, left + place * pitch, top + line * pitch, pitch);
  }
  write(pen, count(score, "point"), "700 96px Fraunces", colours.gold, width / 2, 465);
  write(pen, caption, "800 32px Nunito", colours.text, width / 2, 562);
  return canvas;
}

/** The largest tiles with which the name fits. A word is broken only once they would be small. */
function layOut(words: ScoredNameView["words"]): { pitch: number; rows: NameTile[][] } {
  for (let pitch = largestPitch; ; pitch -= 2) {
    const room = Math.floor((width - 2 * margin) / pitch);
    const mayBreak = pitch < largestPitch / 3;
    const rows: NameTile[][] = [];
    for (const part of words.flatMap((word) => (mayBreak ? word.map((tile) => [tile]) : [word]))) {
      const last = rows.at(-1);
      if (last && last.length + part.length <= room) last.push(...part);
      else rows.push([...part]);
    }
    const trimmed = rows.map((row) => (row.at(-1)?.text === " " ? row.slice(0, -1) : row));
    if (rows.length * pitch <= tilesHeight && trimmed.every((row) => row.length <= room))
      return { pitch, rows: trimmed };
  }
}

function drawTile(pen: Pen, { text, value }: NameTile, x: number, y: number, pitch: number): void {
  const side = pitch * 0.92;
  const font = `800 ${side * 0.66}px Nunito`;
  if (value === null) return write(pen, text, font, colours.text, x + side / 2, y + side / 2);
  for (const [colour, tall] of [
    [colours.edge, side],
    [colours.tile, side * 0.92],
  ] as const) {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.roundRect(x, y, side, tall, side * 0.17);
    pen.fill();
  }
  write(pen, faceOf(text), font, colours.ink, x + side * 0.45, y + side * 0.56);
  write(pen, String(value), `800 ${side * 0.24}px Nunito`, colours.ink, x + side * 0.81, y + side * 0.19);
}

function write(pen: Pen, text: string, font: string, colour: string, x: number, y: number): void {
  pen.font = `${font}, sans-serif`;
  pen.fillStyle = colour;
  pen.fillText(text, x, y, width - 2 * margin);
}
