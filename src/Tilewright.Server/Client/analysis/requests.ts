import { apiRoot, type Problem } from "../shared/api.js";

/** Posts a request that takes as long as its search, and that is given up when its answer is no longer wanted. */
export async function post(path: string, body: Blob, signal: AbortSignal): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(apiRoot + path, { method: "POST", body, signal });
  } catch {
    throw new Error("The server can’t be reached.");
  }
  if (response.ok) return response;
  const problem = (await response.json().catch(() => undefined)) as Problem | undefined;
  throw new Error(problem?.message ?? `The server answered ${response.status}.`);
}

export async function postJson<T>(path: string, request: object, signal: AbortSignal): Promise<T> {
  const response = await post(path, new Blob([JSON.stringify(request)], { type: "application/json" }), signal);
  return (await response.json()) as T;
}

/** Hands on each line of JSON as it arrives. */
export async function readLines(response: Response, use: (value: unknown) => void): Promise<void> {
  let rest = "";
  const write = (chunk: string): void => {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) use(JSON.parse(line));
  };
  await response.body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }));
}

/** Runs one job at a time. Starting another stops the last, which frees the server too. */
export class Latest {
  private running = new AbortController();

  constructor(private readonly failed: (message: string) => void) {}

  start(job: (signal: AbortSignal) => Promise<void>): void {
    this.running.abort();
    const { signal } = (this.running = new AbortController());
    job(signal).catch((problem: unknown) => {
      if (!signal.aborted) this.failed(problem instanceof Error ? problem.message : String(problem));
    });
  }
}
