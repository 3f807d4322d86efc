import { apiRoot, call, randomKey, retryDelay } from "./api.js";

const pollMs = 3000;
/** The server sends something at least every 15 seconds. */
const silenceMs = 60_000;
/** Browsers allow six connections to a server, for all their tabs together, and a stream keeps one. */
const maxStreams = 3;

export interface Follower<State> {
  /** The route of the event stream. */
  readonly events: string;
  /** The route that answers with the same state once. */
  readonly snapshot: string;
  state(state: State): void;
  lost(): void;
  /** Whether the state matters while the tab is in the background. */
  mattersWhileHidden?(): boolean;
}

/**
 * Follows a stream's `state` events for as long as the page is open. Each holds the whole state, so connecting again is
 * all it takes to catch up. Only the tabs that were used last keep a stream, and the others ask now and then.
 */
export function follow<State>(follower: Follower<State>): void {
  const tab = randomKey();
  const otherTabs = new BroadcastChannel("tilewright.streams");
  const newerTabs = new Set<string>();
  let source: EventSource | undefined;
  let next: number | undefined;
  let failures = 0;

  const isCrowdedOut = (): boolean => newerTabs.size >= maxStreams;

  function connectIn(ms: number): void {
    clearTimeout(next);
    next = setTimeout(connect, ms);
  }

  /** Asks once. After a failure this also learns how long to stay away, which EventSource does not tell. */
  async function poll(): Promise<void> {
    const reply = await call<State>("GET", follower.snapshot, { attempts: 1 });
    if (source) return;
    if (reply.ok) follower.state(reply.value);
    else follower.lost();
    const backoffMs = retryDelay(failures + 1, reply.ok ? 0 : reply.problem.retryAfterMs);
    connectIn(document.hidden || isCrowdedOut() ? Math.max(pollMs, backoffMs) : backoffMs);
  }

  function disconnect(): void {
    clearTimeout(next);
    source?.close();
    source = undefined;
  }

  function connect(): void {
    disconnect();
    if (document.hidden && !follower.mattersWhileHidden?.()) return;
    if (document.hidden || isCrowdedOut()) return void poll();
    source = new EventSource(apiRoot + follower.events);

    // A connection that died without a word, as when a phone changes networks, raises no error.
    connectIn(silenceMs);
    source.addEventListener("ping", () => connectIn(silenceMs));
    source.addEventListener("state", (event: MessageEvent<string>) => {
      failures = 0;
      connectIn(silenceMs);
      follower.state(JSON.parse(event.data) as State);
    });

    // Left to itself, EventSource gives up for good on an error status, such as a proxy's during a restart.
    source.addEventListener("error", () => {
      failures++;
      disconnect();
      void poll();
    });
  }

  function claimStream(): void {
    if (!document.hidden) {
      newerTabs.clear();
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A channel has no target origin.
      otherTabs.postMessage(tab);
    }
    connect();
  }

  otherTabs.addEventListener("message", (event: MessageEvent<string>) => {
    newerTabs.add(event.data);
    if (source && isCrowdedOut()) connect();
  });
  for (const use of ["focus", "pointerdown", "keydown"]) addEventListener(use, () => isCrowdedOut() && claimStream());
  document.addEventListener("visibilitychange", claimStream);
  addEventListener("online", connect);
  claimStream();
}
