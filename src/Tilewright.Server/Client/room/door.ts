// Before the first rack, and for whoever comes late: the code to scan, the name to give, and who is here.

import type { RoomView } from "../shared/api-types.js";
import { byId, element, onClick, onSubmit, setText, showIf } from "../shared/dom.js";
import type { Followed } from "../shared/followed.js";
import { showLink } from "../shared/links.js";
import { count, duration } from "../shared/text.js";
import { step } from "./ranking.js";

let isWatching = false;

export function isAtDoor({ status, you, host }: RoomView): boolean {
  return status === "waiting" || (status !== "finished" && !you && !host && !isWatching);
}

/** @param watch Called when a latecomer chooses not to play. */
export function openDoor(room: Followed<RoomView>, watch: () => void): void {
  room.onView(show);
  onSubmit("join", () => room.change("POST", "/players", { name: byId("my-name", HTMLInputElement).value }));
  onClick("begin", () => step(room));
  onClick("watch", () => {
    isWatching = true;
    show(room.view);
    watch();
  });
  if (room.view.host)
    void room.invitation().then((link) => link && showLink(byId("invitation-link", HTMLElement), link));
}

function show(view: RoomView): void {
  const { status, you, host, players, ranking, turns } = view;
  showIf("door", isAtDoor(view));
  if (!isAtDoor(view)) return;
  const length = turns === null ? "a whole game" : count(turns, "rack");
  setText(
    "door-rules",
    `Everyone has the same rack and ${duration(view.turn_seconds)} to find its best play, for ${length}.`,
  );
  showIf("join", !you);
  byId("join-button", HTMLElement).classList.toggle("primary", !host);
  showIf("watch", status !== "waiting");
  showIf("invitation", host);
  showIf("begin", host);
  const here = players === 0 ? "Nobody has joined yet" : `${count(players, "player")} here`;
  setText("present-title", you && !host ? `You are in. ${here}, waiting for the host` : here);
  const names = ranking.map(({ name }) => element("li", {}, element("bdi", {}, name)));
  const rest = players > ranking.length ? [element("li", {}, `and ${players - ranking.length} more`)] : [];
  byId("present", HTMLElement).replaceChildren(...names, ...rest);
}
