import { Alphabet } from "../board/equipment.js";
import { call } from "../shared/api.js";
import { byId, element } from "../shared/dom.js";
import { count } from "../shared/text.js";
import type { AnagramsView, StudiedWordView } from "../shared/api-types.js";
import { hookTable } from "../shared/hook-table.js";
import type { Card } from "../shared/cardbox.js";

/** One card being answered. It is right if every anagram is found with no wrong guess. */
export class Question {
  private readonly found = new Set<string>();
  private readonly list: string;
  private words: readonly StudiedWordView[] = [];
  private slipped = false;
  private isOpen = false;
  private isShown = true;

  /** @param ended Told whether the card was answered rightly, and gives what to say of its return. */
  constructor(
    readonly card: Card,
    private readonly ended: (isRight: boolean) => string,
  ) {
    this.list = `lexicon=${encodeURIComponent(card.lexicon)}`;
  }

  async ask(): Promise<void> {
    const { card } = this;
    const reply = await call<AnagramsView>("GET", `/alphagrams/${encodeURIComponent(card.letters)}?${this.list}`);
    if (!this.isShown) return;
    const { tiles, words } = reply.ok ? reply.value : { tiles: [], words: [] };
    const holder = byId("letters", HTMLElement);
    const alphabet = new Alphabet(tiles);
    const about = [
      card.missed && "You missed this in a game.",
      card.lexicon !== "default" && `Word list: ${card.lexicon}.`,
    ];
    this.words = words;
    this.isOpen = words.length > 0;
    holder.style.setProperty("--count", String(Math.max(7, tiles.length)));
    holder.ariaLabel = `Letters: ${tiles.map(({ face }) => face).join(" ") || card.letters}`;
    holder.replaceChildren(...tiles.map(({ tile }) => element("span", {}, alphabet.draw(tile))));
    byId("prompt", HTMLElement).textContent = [
      this.isOpen ? `Find ${count(words.length, "word")}.` : card.letters,
      ...about,
    ]
      .filter(Boolean)
      .join(" ");
    this.show(
      !reply.ok ? reply.problem.message : this.isOpen ? "" : "The word list has no anagram of these letters.",
      "error",
    );
    byId("question", HTMLElement).hidden = false;
    byId("guess", HTMLInputElement).value = "";
    byId("guess", HTMLInputElement).focus();
  }

  /** Stops it from touching the page, which another card now has. */
  dismiss(): void {
    this.isShown = false;
    this.isOpen = false;
  }

  async guess(text: string): Promise<void> {
    if (!this.isOpen || text === "") return;
    let word = text.toLowerCase();

    // Only the server knows how the language's accents fold.
    if (!this.has(word) && /[^a-z]/.test(word)) {
      const reply = await call<StudiedWordView>("GET", `/words/${encodeURIComponent(text)}?${this.list}`);
      if (!this.isOpen) return;
      if (!reply.ok && reply.problem.status !== 404) return this.show(reply.problem.message, "error");
      word = reply.ok ? reply.value.word : word;
    }
    if (this.found.has(word)) return this.show(`You have ${word.toUpperCase()} already.`, "muted");
    if (!this.has(word)) {
      this.slipped = true;
      return this.show(`✗ ${text.toUpperCase()} is not an answer.`, "error");
    }
    this.found.add(word);
    if (this.found.size === this.words.length) this.end();
    else this.show(`✓ ${word.toUpperCase()}. ${this.words.length - this.found.size} to go.`, "right");
  }

  end(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    const complete = this.found.size === this.words.length;
    const isRight = complete && !this.slipped;
    const outcome = isRight
      ? "✓ Right."
      : complete
        ? "All found, but with a wrong guess."
        : `You found ${this.found.size} of ${this.words.length}.`;
    this.show(`${outcome} ${this.ended(isRight)}`, isRight ? "right" : "muted");
    byId("next", HTMLButtonElement).focus();
  }

  private has(word: string): boolean {
    return this.words.some((answer) => answer.word === word);
  }

  private show(feedback: string, tone: "right" | "error" | "muted"): void {
    const listed = this.words.filter(({ word }) => !this.isOpen || this.found.has(word));
    byId("feedback", HTMLElement).textContent = feedback;
    byId("feedback", HTMLElement).className = `feedback ${tone}`;
    byId("answers", HTMLElement).replaceChildren(
      listed.length > 0 ? hookTable(listed, this.card.lexicon, (word) => !this.found.has(word)) : "",
    );
    byId("guessing", HTMLElement).hidden = !this.isOpen;
    byId("next", HTMLElement).hidden = this.isOpen;
  }
}
