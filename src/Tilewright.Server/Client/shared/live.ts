import { apiRoot, call } from "./api.js";

const retryMs = 1500;
const pollMs = 4000;
/** The server sends something at least every 15 seconds. */
const silenceMs = 60_000;

export interface Follower<State> {
  state(state: State): void;
  lost(): void;
  /** The route to ask now and then while the tab is in the background, if its state matters there. */
  pollWhileHidden?(): string | undefined;
}

/**
 * Follows a stream's `state` events for as long as the page is open. Each holds the whole state,
 * so connecting again is all it takes to catch up.
 */
export function follow<State>(path: string, follower: Follower<State>): void {
  let source: EventSource | undefined;
  let next: number | undefined;

  function connectIn(ms: number): void {
    clearTimeout(next);
    next = setTimeout(connect, ms);
  }

  async function poll(): Promise<void> {
    const route = follower.pollWhileHidden?.();
    if (route === undefined) return;
    connectIn(pollMs);
    const reply = await call<State>("GET", route);
    if (reply.ok) follower.state(reply.value);
  }

  function connect(): void {
    clearTimeout(next);
    source?.close();

    // Browsers allow six connections to a server, which tabs in the background would use up.
    if (document.hidden) return void poll();
    source = new EventSource(apiRoot + path);

    // A connection that died without a word, as when a phone changes networks, raises no error.
    connectIn(silenceMs);
    source.addEventListener("ping", () => connectIn(silenceMs));
    source.addEventListener("state", (event: MessageEvent<string>) => {
      connectIn(silenceMs);
      follower.state(JSON.parse(event.data) as State);
    });

    // Left to itself, EventSource gives up for good on an error status, such as a proxy's during a restart.
    source.addEventListener("error", () => {
      source?.close();
      connectIn(retryMs);
      follower.lost();
    });
  }

  document.addEventListener("visibilitychange", connect);
  addEventListener("online", connect);
  connect();
}
