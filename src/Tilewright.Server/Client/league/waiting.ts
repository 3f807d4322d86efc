// Follows the server's fetch of the rosters, and shows the report once it is there.

import { byId } from "../shared/dom.js";

interface Status {
  progress: number;
  finished: boolean;
}

const bar = byId("fetched", HTMLProgressElement);

async function follow(): Promise<void> {
  // A server that is busy or restarting is asked again, more slowly.
  const response = await fetch("/league/progress").catch(() => undefined);
  const status = response?.ok ? ((await response.json()) as Status) : undefined;
  if (status) bar.value = status.progress;
  if (status?.finished) location.reload();
  else setTimeout(() => void follow(), status ? 400 : 5000);
}

await follow();
