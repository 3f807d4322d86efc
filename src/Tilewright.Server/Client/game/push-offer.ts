// Offers notifications once, when the player first has a long wait for another person.

import type { GameView } from "../shared/api-types.js";
import { onClick, showIf } from "../shared/dom.js";
import { canPush, isPushOn, startPush } from "../shared/push.js";
import { recall, remember } from "../shared/storage.js";
import type { Session } from "./session.js";
import { isPlaying } from "./view.js";

const answeredKey = "push-offered.v1";

export function setUpPushOffer(session: Session): void {
  onClick("push-decline", close);
  onClick("push-accept", async () => {
    close();
    session.notify((await startPush()) ?? "");
  });
}

export function offerPush(view: GameView): void {
  const mayAsk = canPush() && Notification.permission !== "denied" && !isPushOn() && !recall(answeredKey);
  showIf("push-offer", mayAsk && hasLongWait(view));
}

function close(): void {
  remember(answeredKey, true);
  showIf("push-offer", false);
}

function hasLongWait(view: GameView): boolean {
  const next = view.players[view.to_move ?? -1];
  const hasJustMoved = isPlaying(view) && view.history.at(-1)?.seat === view.seat && view.to_move !== view.seat;
  return hasJustMoved && view.rules.clock_seconds === null && next?.level === null && !next.connected;
}
