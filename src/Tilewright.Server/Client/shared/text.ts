/** The blocks of Unicode whose scripts run from right to left. */
const rightToLeft = String.raw`\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}`;
const rightToLeftRun = new RegExp(`[${rightToLeft}](?:[^\\p{L},]*[${rightToLeft}])*`, "gu");

/** "1 point", "5 points". */
export function count(amount: number, noun: string): string {
  // Grouped by hand, as the first use of Intl takes a slow phone several frames.
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "A, B and C". */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** A name that is safe in a sentence: one that runs from right to left leaves the words around it in order. */
export function isolate(name: string): string {
  return name.search(rightToLeftRun) < 0 ? name : `\u2068${name}\u2069`;
}

/** The same, for a sentence from the server that has names in it. */
export function isolateNamesIn(sentence: string): string {
  return sentence.replace(rightToLeftRun, isolate);
}

/** "24 Dec 2026", in the reader's own order. */
export function dateOf(instant: string): string {
  return new Date(instant).toLocaleDateString(undefined, { dateStyle: "medium" });
}

/** A rating to the point, with a question mark until it has settled. */
export function ratingText(value: number, isSettled = true): string {
  return `${Math.round(value)}${isSettled ? "" : "?"}`;
}

/** "+12", "0" or "−7", to the point. */
export function signed(amount: number): string {
  const whole = Math.round(amount);
  return whole < 0 ? `−${-whole}` : `${whole > 0 ? "+" : ""}${whole}`;
}

export function ratingStep({ before, after }: { readonly before: number; readonly after: number }): string {
  return signed(Math.round(after) - Math.round(before));
}

/** "412–380", or "−16 to 30" where a dash would run into a minus sign. */
export function scoreLine(scores: readonly number[]): string {
  return scores.join(scores.some((score) => score < 0) ? " to " : "–").replaceAll("-", "−");
}

/** A length of time in its largest whole unit: "3 days", "90 seconds". */
export function duration(seconds: number): string {
  const units = [
    ["day", 86_400],
    ["hour", 3600],
    ["minute", 60],
  ] as const;
  const [unit, size] = units.find(([, length]) => seconds >= length && seconds % length === 0) ?? ["second", 1];
  return count(seconds / size, unit);
}

/** "4:05", or in overtime "−0:12". */
export function clockText(leftMs: number): string {
  const seconds = Math.ceil(Math.abs(leftMs) / 1000);
  return `${leftMs < 0 ? "−" : ""}${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
