// Every request that the pages make goes through here.

export const apiRoot = "/api/v1";

/** A refusal from the server, or a lost connection, whose status is 0. A refused turn lists the squares at fault. */
export interface Problem {
  readonly status: number;
  readonly message: string;
  readonly squares?: readonly string[];
  /** How long the server asked to be left alone. */
  readonly retryAfterMs?: number | undefined;
}

export type Reply<T> =
  | { readonly ok: true; readonly value: T; readonly headers: Headers }
  | { readonly ok: false; readonly problem: Problem };

export interface RequestOptions {
  /** An object goes as JSON. */
  readonly body?: object | undefined;
  readonly token?: string | undefined;
  /** What the path is under, if not the API. */
  readonly root?: string;
  /** Ends the request. With it there is no time limit, as a search takes as long as it takes. */
  readonly signal?: AbortSignal;
  /** Sends an Idempotency-Key, so that a retry takes the same seat and not another. */
  readonly takesSeat?: boolean;
  /** How often to try while the trouble is temporary. By default only what is safe to repeat is tried again. */
  readonly attempts?: number;
  readonly onRetry?: (problem: Problem) => void;
}

const timeoutMs = 10_000;
const defaultAttempts = 4;
const firstBackoffMs = 400;
const maxBackoffMs = 4000;
/** Past this, a request that may fail says so, and does not keep the player waiting. */
const maxWaitMs = 15_000;
const unreachable: Problem = { status: 0, message: "The server can’t be reached." };

/** Calls a route for its JSON. It never throws. */
export function call<T>(method: string, path: string, options: RequestOptions = {}): Promise<Reply<T>> {
  return request(method, path, options, (response) => response.json() as Promise<T>);
}

/** Calls a route that answers with no content. It never throws. */
export function send(method: string, path: string, options: RequestOptions = {}): Promise<Reply<undefined>> {
  return request(method, path, options, () => Promise.resolve(undefined));
}

/** Calls a route, and has `read` make a value of a successful answer. It never throws. */
export function request<T>(
  method: string,
  path: string,
  options: RequestOptions,
  read: (response: Response) => Promise<T>,
): Promise<Reply<T>> {
  const { body, token, takesSeat = false, root = apiRoot, signal } = options;
  const attempts = options.attempts ?? (method !== "POST" || takesSeat ? defaultAttempts : 1);
  const headers = new Headers();
  if (body && !(body instanceof Blob)) headers.set("Content-Type", "application/json");
  if (token) headers.set("Authorization", `Bearer ${token}`);
  if (takesSeat) headers.set("Idempotency-Key", randomKey());
  const content = body instanceof Blob ? body : body ? JSON.stringify(body) : null;

  async function sendOnce(): Promise<Reply<T>> {
    try {
      const response = await fetch(root + path, {
        method,
        headers,
        body: content,
        signal: signal ?? AbortSignal.timeout(timeoutMs),
      });
      if (!response.ok) return { ok: false, problem: await problemOf(response) };
      return { ok: true, value: await read(response), headers: response.headers };
    } catch {
      return { ok: false, problem: unreachable };
    }
  }

  async function attempt(number: number): Promise<Reply<T>> {
    const reply = await sendOnce();
    if (reply.ok || !isTemporary(reply.problem) || number >= attempts || signal?.aborted) return reply;
    const waitMs = retryDelay(number, reply.problem.retryAfterMs);
    if (waitMs > maxWaitMs && attempts !== Infinity) return reply;
    options.onRetry?.(reply.problem);
    await new Promise((resolve) => setTimeout(resolve, waitMs));
    return attempt(number + 1);
  }

  return attempt(1);
}

/** The wait after some failures: never less than the server asked, and spread so that pages don't return together. */
export function retryDelay(failures: number, retryAfterMs = 0): number {
  const backoffMs = Math.min(firstBackoffMs * 2 ** (failures - 1), maxBackoffMs);
  return Math.max(backoffMs, retryAfterMs) * (1 + Math.random() / 2);
}

/** A reply's value. A problem becomes an error whose message is for people. */
export function orThrow<T>(reply: Reply<T>): T {
  if (reply.ok) return reply.value;
  throw new Error(reply.problem.message);
}

/** 32 random characters. `crypto.randomUUID` is missing over plain HTTP, as on a home network. */
export function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function isTemporary({ status }: Problem): boolean {
  return [0, 429, 502, 503, 504].includes(status);
}

async function problemOf(response: Response): Promise<Problem> {
  // A proxy answers with a page of its own.
  const told = (await response.json().catch(() => undefined)) as Partial<Problem> | undefined;
  return {
    ...told,
    status: response.status,
    message: told?.message ?? `The server answered ${response.status}.`,
    retryAfterMs: readRetryAfter(response.headers.get("Retry-After")),
  };
}

/** The header holds seconds or a date. */
function readRetryAfter(header: string | null): number | undefined {
  if (header === null) return undefined;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(waitMs) ? undefined : waitMs;
}
