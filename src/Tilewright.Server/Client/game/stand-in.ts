// Offers the computer to a host whose game has waited in the lobby for a while.

import type { MeView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { byId, onClick, setText, showIf } from "../shared/dom.js";
import { opponents } from "../shared/opponents.js";
import type { Session } from "./session.js";

const waitMs = 20_000;

export function offerComputerLater(session: Session): void {
  setTimeout(() => void offer(session), waitMs);
}

async function offer(session: Session): Promise<void> {
  const me = await call<MeView>("GET", "/me");
  if (session.view.status !== "waiting") return;
  const level = (me.ok && me.value.suggested_level) || byId("computer-level", HTMLSelectElement).value;
  setText("play-stand-in", `Play ${opponents().find((opponent) => opponent.level === level)?.name}`);
  onClick("play-stand-in", () => session.change("POST", "/seats", { body: { level } }));
  showIf("nobody-came", true);
}
