// The private link to a seat.

import type { GameView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import type { Session } from "./session.js";

/** If the page's address is a private link, lets this browser into its seat. */
export function followPrivateLink(session: Session): void {
  const claim = async (): Promise<void> => {
    const secret = /^#seat=([\w-]+)/.exec(location.hash)?.[1];
    if (secret === undefined) return;

    // The address bar is what people copy to invite a friend.
    history.replaceState(null, "", location.pathname);
    const reply = await call<GameView>("POST", `${session.path}/seats/mine/browsers`, { token: secret });
    if (reply.ok) location.reload();
    else if (reply.problem.status === 403)
      session.notify("This private link no longer works. Make a new one on your other device.");
    else session.notify(reply.problem.message);
  };
  addEventListener("hashchange", () => void claim());
  void claim();
}
