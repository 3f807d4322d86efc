// Answers can overtake one another, and only the last question's matters.

/** Passes on only the newest question's answer. */
export class Newest {
  private asked = 0;

  async ask<T>(question: Promise<T>, use: (answer: T) => void): Promise<void> {
    const number = ++this.asked;
    const answer = await question;
    if (number === this.asked) use(answer);
  }

  /** Drops the answers still on their way. */
  forget(): void {
    this.asked++;
  }
}

/** Runs one job at a time. Starting another stops the last, which frees the server too. */
export class Latest {
  private running = new AbortController();

  constructor(private readonly failed: (message: string) => void) {}

  start(job: (signal: AbortSignal) => Promise<void>): void {
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    job(signal).catch((problem: unknown) => {
      if (!signal.aborted) this.failed(problem instanceof Error ? problem.message : String(problem));
    });
  }
}
