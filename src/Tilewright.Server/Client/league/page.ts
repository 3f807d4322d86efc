// Follows the server's fetch of the rosters, and shows the report once it is there.

import { call } from "../shared/api.js";
import { byId } from "../shared/dom.js";

const pollMs = 400;
const afterFailureMs = 5000;
const bar = byId("fetched", HTMLProgressElement);

async function follow(): Promise<void> {
  const reply = await call<{ progress: number; finished: boolean }>("GET", "/league/progress", { root: "" });
  if (reply.ok) bar.value = reply.value.progress;
  if (reply.ok && reply.value.finished) location.reload();
  else setTimeout(() => void follow(), reply.ok ? pollMs : afterFailureMs);
}

void follow();
