/** One question, and when to ask it again. Times are milliseconds since 1970. */
export interface Card {
  readonly lexicon: string;
  readonly letters: string;
  /** How many times in a row it was answered rightly when due. */
  readonly streak: number;
  /** When it is next to be asked; 0 for a card that is new. */
  readonly due: number;
  /** When it last changed, which settles a merge. */
  readonly changed: number;
  /** Whether it came from a game in which the bingo was missed. */
  readonly missed?: boolean;
}

const storageKey = "tilewright.quiz";
const version = 1;
const maxCards = 20_000;
const minute = 60_000;
const day = 24 * 60 * minute;
const retryDelay = 5 * minute;

/** The days until a card comes back, by its streak from 1. */
const gaps = [1, 3, 7, 16, 35, 80, 180, 365];

function keyOf({ lexicon, letters }: Pick<Card, "lexicon" | "letters">): string {
  return `${lexicon} ${letters}`;
}

function isCard(value: unknown): value is Card {
  const { lexicon, letters, streak, due, changed } = (value ?? {}) as Record<string, unknown>;
  return (
    [lexicon, letters].every((text) => typeof text === "string" && text.length > 0 && text.length <= 400) &&
    [streak, due, changed].every((number) => Number.isSafeInteger(number) && (number as number) >= 0)
  );
}

/**
 * A Leitner box of anagram cards, kept in the browser. What can't be read or saved throws an error for people, and is
 * never overwritten.
 */
export class Cardbox {
  private readonly cards = new Map<string, Card>();

  /** The stored text as it is, even if it is damaged. */
  static get stored(): string {
    try {
      return localStorage.getItem(storageKey) ?? new Cardbox().toString();
    } catch {
      throw new Error("This browser’s storage is turned off, so cards can’t be kept.");
    }
  }

  static open(): Cardbox {
    return Cardbox.parse(Cardbox.stored, "The browser’s store of cards");
  }

  /** Reads, changes and saves in one step, so that two tabs don't undo each other. */
  static change<T>(edit: (box: Cardbox) => T): T {
    const box = Cardbox.open();
    const result = edit(box);
    if (box.cards.size > maxCards)
      throw new Error(`There is room for ${maxCards.toLocaleString("en")} cards, so nothing was added.`);
    try {
      localStorage.setItem(storageKey, box.toString());
    } catch {
      throw new Error("The browser has no room to save the cards, so nothing was changed.");
    }
    return result;
  }

  static parse(text: string, source: string): Cardbox {
    let content: { format?: unknown; version?: unknown; cards?: unknown } | null;
    try {
      content = JSON.parse(text) as typeof content;
    } catch {
      throw new Error(`${source} is damaged, or is not JSON.`);
    }
    if (content?.format !== storageKey || typeof content.version !== "number")
      throw new Error(`${source} is not an export of this quiz.`);
    if (content.version > version) throw new Error(`${source} is from a newer version of Tilewright.`);
    const cards: unknown[] = Array.isArray(content.cards) ? content.cards : [undefined];
    const box = new Cardbox();
    for (const [index, card] of cards.entries()) {
      if (!isCard(card)) throw new Error(`${source} is damaged at card ${index + 1}.`);
      const { lexicon, letters, streak, due, changed, missed } = card;
      box.put({ lexicon, letters, streak, due, changed, ...(missed === true && { missed }) });
    }
    return box;
  }

  get all(): Card[] {
    return [...this.cards.values()];
  }

  /** The card to ask: the longest overdue, or else the next new one, or else the one that will be due soonest. */
  next(now: number): Card | undefined {
    const seen = this.all.filter((card) => card.due > 0).toSorted((left, right) => left.due - right.due)[0];
    return seen && seen.due <= now ? seen : (this.all.find((card) => card.due === 0) ?? seen);
  }

  /** Adds the questions that it lacks, and says how many those were. */
  add(lexicon: string, questions: readonly string[]): number {
    const fresh = questions.filter((letters) => !this.cards.has(keyOf({ lexicon, letters })));
    for (const letters of fresh) this.put({ lexicon, letters, streak: 0, due: 0, changed: 0 });
    return fresh.length;
  }

  /** A bingo missed in a game is not known, whatever its card said. */
  addMissed(lexicon: string, questions: readonly string[], now: number): void {
    for (const letters of questions) this.put({ lexicon, letters, streak: 0, due: now, changed: now, missed: true });
  }

  /** Schedules a card by its answer. One that is answered early moves no further up. */
  grade(card: Card, isRight: boolean, now: number): Card {
    const streak = !isRight ? 0 : card.due <= now ? card.streak + 1 : Math.max(1, card.streak);
    const gap = isRight ? day * (gaps[Math.min(streak, gaps.length) - 1] ?? 1) : retryDelay;

    // A little under the whole days, so that yesterday evening's cards are there this afternoon.
    return this.put({ ...card, streak, due: now + gap - (isRight ? day / 6 : 0), changed: now });
  }

  remove(card: Card): void {
    this.cards.delete(keyOf(card));
  }

  /** Takes in another box. Of two copies of a card, the one that changed last is kept. */
  merge(other: Cardbox): number {
    const newer = other.all.filter((card) => card.changed > (this.cards.get(keyOf(card))?.changed ?? -1));
    for (const card of newer) this.put(card);
    return newer.length;
  }

  toString(): string {
    return JSON.stringify({ format: storageKey, version, cards: this.all });
  }

  private put(card: Card): Card {
    this.cards.set(keyOf(card), card);
    return card;
  }
}
