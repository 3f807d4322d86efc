export const apiRoot = "/api/v1";

/** A refusal from the server. A refused turn also lists the squares at fault. */
export interface Problem {
  readonly status: number;
  readonly message: string;
  readonly squares?: readonly string[];
}

export type Reply<T> =
  | { readonly ok: true; readonly value: T; readonly headers: Headers }
  | { readonly ok: false; readonly problem: Problem };

const timeoutMs = 10_000;
const unreachable: Problem = { status: 0, message: "The server can’t be reached." };

/** Calls the API. It never throws: a lost connection is a problem of status 0. */
export async function call<T>(method: string, path: string, body?: object, token?: string): Promise<Reply<T>> {
  try {
    const response = await fetch(apiRoot + path, {
      method,
      signal: AbortSignal.timeout(timeoutMs),
      headers: { ...(body && { "Content-Type": "application/json" }), ...(token !== undefined && { Authorization: `Bearer ${token}` }) },
      body: body ? JSON.stringify(body) : null,
    });
    const answer: unknown = await response.json();
    return response.ok ? { ok: true, value: answer as T, headers: response.headers } : { ok: false, problem: answer as Problem };
  } catch {
    return { ok: false, problem: unreachable };
  }
}

/** Whether the same request may well succeed later. */
export function isTemporary(problem: Problem): boolean {
  return [0, 429, 502, 503, 504].includes(problem.status);
}

/** Passes on only the newest question's answer, as answers can overtake one another. */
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
