import { apiRoot } from "./api.js";

const retryMs = 1500;

/**
 * Follows a stream's `state` events for as long as the page is open. Each holds the whole state,
 * so connecting again is all it takes to catch up.
 */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- The caller knows what its stream holds.
export function follow<State>(path: string, onState: (state: State) => void, onLost: () => void): void {
  let source: EventSource | undefined;
  let retry: number | undefined;

  function connect(): void {
    clearTimeout(retry);
    source?.close();

    // Browsers allow six connections to a server, which tabs in the background would use up.
    if (document.hidden) return;
    source = new EventSource(apiRoot + path);
    source.addEventListener("state", (event: MessageEvent<string>) => onState(JSON.parse(event.data) as State));

    // Left to itself, EventSource gives up for good on an error status, such as a proxy's during a restart.
    source.addEventListener("error", () => {
      source?.close();
      retry = setTimeout(connect, retryMs);
      onLost();
    });
  }

  document.addEventListener("visibilitychange", connect);
  addEventListener("online", connect);
  connect();
}
