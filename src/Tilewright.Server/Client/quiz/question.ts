import { Alphabet } from "../board/equipment.js";
import { call } from "../shared/api.js";
import { byId, element, setText, showIf } from "../shared/dom.js";
import { count } from "../shared/text.js";
import type { CardView, QuestionView, StudiedWordView } from "../shared/api-types.js";
import { hookTable } from "../shared/hook-table.js";
import { definitionsOf } from "../shared/meanings.js";

/** One card being answered. It is right if every word is found with no wrong guess. */
export class Question {
  readonly card: CardView;

  private readonly found = new Set<string>();
  private readonly explained = new Set<string>();
  private readonly words: readonly StudiedWordView[];
  private slipped = false;
  private isOpen: boolean;
  private isShown = true;

  /** @param ended Told whether the card was answered rightly, and gives what to say of its return. */
  constructor(
    private readonly asked: QuestionView,
    private readonly ended: (isRight: boolean) => Promise<string>,
  ) {
    this.card = asked.card;
    this.words = asked.words;
    this.isOpen = asked.words.length > 0;
  }

  ask(): void {
    const { card, tiles, fault } = this.asked;
    const holder = byId("letters", HTMLElement);
    const alphabet = new Alphabet(tiles);
    const prompt = [
      this.isOpen ? this.task() : card.letters,
      card.missed && "You missed this in a game.",
      card.lexicon !== "default" && `Word list: ${card.lexicon}.`,
    ];
    holder.style.setProperty("--count", String(Math.max(7, tiles.length)));
    holder.ariaLabel = `Letters: ${tiles.map(({ face }) => face).join(" ") || card.letters}`;
    holder.replaceChildren(...tiles.map(({ tile }) => element("span", {}, alphabet.draw(tile))));
    setText("prompt", prompt.filter(Boolean).join(" "));
    byId("meanings", HTMLElement).replaceChildren();
    this.show(fault ?? "", "error");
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
    const stem = this.asked.tiles.map(({ face }) => face).join("");
    const whole = this.card.kind === "hooks" ? text.replace(/^-|-$/, stem) : text;
    let word = whole.toLowerCase();

    // Only the server knows how the language's accents fold.
    if (!this.has(word) && /[^a-z]/.test(word)) {
      const list = `lexicon=${encodeURIComponent(this.card.lexicon)}`;
      const reply = await call<StudiedWordView>("GET", `/words/${encodeURIComponent(whole)}?${list}`);
      if (!this.isOpen) return;
      if (!reply.ok && reply.problem.status !== 404) return this.show(reply.problem.message, "error");
      word = reply.ok ? reply.value.word : word;
    }
    if (this.found.has(word)) return this.show(`You have ${word.toUpperCase()} already.`, "muted");
    if (!this.has(word)) {
      this.slipped = true;
      return this.show(`✗ ${whole.toUpperCase()} is not an answer.`, "error");
    }
    this.found.add(word);
    if (this.found.size === this.words.length) await this.end();
    else this.show(`✓ ${word.toUpperCase()}. ${this.words.length - this.found.size} to go.`, "right");
  }

  async end(): Promise<void> {
    if (!this.isOpen) return;
    this.isOpen = false;
    const complete = this.found.size === this.words.length;
    const isRight = complete && !this.slipped;
    const outcome = isRight
      ? "✓ Right."
      : complete
        ? "All found, but with a wrong guess."
        : `You found ${this.found.size} of ${this.words.length}.`;
    let sequel = "";
    try {
      // Next shows only once the answer is stored, or it could bring the same card again.
      sequel = await this.ended(isRight);
    } finally {
      if (this.isShown) this.show(`${outcome} ${sequel}`, isRight ? "right" : "muted");
      byId("next", HTMLButtonElement).focus();
    }
  }

  private task(): string {
    const words = count(this.words.length, "word");
    if (this.card.kind === "anagrams") return `Find ${words}.`;
    return this.card.kind === "twos"
      ? `Find ${count(this.words.length, "two-letter word")} starting with this.`
      : `Find ${words} with one more letter, in front or behind. Type each whole, or as s- or -s.`;
  }

  private has(word: string): boolean {
    return this.words.some((answer) => answer.word === word);
  }

  private show(feedback: string, tone: "right" | "error" | "muted"): void {
    const listed = this.words.filter(({ word }) => !this.isOpen || this.found.has(word));
    setText("feedback", feedback);
    byId("feedback", HTMLElement).className = `feedback ${tone}`;
    byId("answers", HTMLElement).replaceChildren(
      listed.length > 0 ? hookTable(listed, this.card.lexicon, (word) => !this.found.has(word)) : "",
    );
    for (const { word } of listed) this.explain(word);
    showIf("guessing", this.isOpen);
    showIf("next", !this.isOpen);
  }

  private explain(word: string): void {
    if (this.explained.has(word)) return;
    this.explained.add(word);
    const line = element("li", { hidden: true });
    byId("meanings", HTMLElement).append(line);
    void definitionsOf(word, { lexicon: this.card.lexicon }).then(([first]) => {
      line.hidden = !first;
      return line.append(element("b", {}, word.toUpperCase()), ` ${first?.text ?? ""}`);
    });
  }
}
