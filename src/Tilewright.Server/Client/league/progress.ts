// Follows the server's fetch of the rosters, and shows the page once they are there.

import { call } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import { underChoice } from "./address.js";

const pollMs = 400;
const afterFailureMs = 5000;

export async function followProgress(): Promise<void> {
  const reply = await call<{ progress: number; finished: boolean }>("GET", underChoice("/league/progress"), {
    root: "",
  });
  if (reply.ok) byId("fetched", HTMLProgressElement).value = reply.value.progress;
  if (reply.ok && reply.value.finished) location.reload();
  else setTimeout(() => void followProgress(), reply.ok ? pollMs : afterFailureMs);
}
