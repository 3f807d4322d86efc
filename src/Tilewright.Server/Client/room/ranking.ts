// The figures above the board, and the ranking beside it with the host's controls.

import { wordOf } from "../board/words.js";
import type { RoomPlaceView, RoomPlayView, RoomView } from "../shared/api-types.js";
import { confirmed } from "../shared/dialog.js";
import { button, byId, element, onClick, showIf, sprite } from "../shared/dom.js";
import type { Followed } from "../shared/followed.js";
import { type Column, gridOf, redraw, type Row, unseen } from "../shared/grid.js";
import { showLinkDialog } from "../shared/links.js";
import { isolate } from "../shared/text.js";

/** Deals the next rack, or closes the open turn. */
export function step(room: Followed<RoomView>): Promise<boolean> {
  return room.change("POST", "/steps", { turn: room.view.turn, status: room.view.status });
}

export function openRanking(room: Followed<RoomView>): void {
  room.onView((view) => {
    const isOn = view.status !== "finished";
    const { ranking, you } = view;
    const places = you && ranking.every(({ id }) => id !== you.id) ? [...ranking, you] : ranking;
    const sendAway = view.host && isOn ? (place: RoomPlaceView) => askToSendAway(room, place) : undefined;
    redraw(byId("ranking", HTMLElement), rankingOf(places, view, sendAway));
    byId("figures", HTMLElement).replaceChildren(...figuresOf(view));
    showIf("invite", isOn);
    showIf("close-turn", view.host && view.status === "playing");
    showIf("end", view.host && isOn);
  });
  onClick("invite", async () => {
    const link = await room.invitation();
    if (link) showLinkDialog("Invite a player", "They can join at any rack, with no account.", link);
  });
  onClick("close-turn", () => step(room));
  onClick("end", async () => {
    const text = "The racks that have closed decide it.";
    if (await confirmed({ title: "End the game?", text, no: "Play on", yes: "End it" }))
      await room.change("POST", "/end");
  });
}

export function rankingOf(
  places: readonly RoomPlaceView[],
  { you, status }: RoomView,
  sendAway?: (place: RoomPlaceView) => unknown,
): HTMLElement {
  const rows = places.map((place): Row => {
    const last = status === "finished" || !place.last ? "" : element("small", { class: "muted" }, playText(place.last));
    const cells = [
      String(place.rank),
      [element("bdi", {}, place.name), " ", last],
      String(place.score),
      shareOf(place),
    ];
    const attributes = { class: "icon-button", "aria-label": `Send ${place.name} away`, "data-key": place.id };
    const action = sendAway ? [button(attributes, () => sendAway(place), sprite("close"))] : [];
    return { cells: [...cells, ...action], isMine: place.id === you?.id };
  });
  const columns: Column[] = [
    [unseen("Rank"), "rank"],
    ["Player", "name"],
    ["Score", "number"],
    ["Of the top", "number"],
  ];
  return gridOf("Ranking", sendAway ? [...columns, [unseen("Send away"), "action"]] : columns, rows);
}

export function playText({ move, score }: RoomPlayView): string {
  return move === "-" ? "Pass" : `${wordOf(move)} ${score}`;
}

export function shareOf({ share }: RoomPlaceView): string {
  return `${share.toFixed(1)}%`;
}

function figuresOf({ you, players, played, status, last, turn, top_score: topScore }: RoomView): HTMLElement[] {
  const figures: [string, string | false][] = [
    ["Your place", you && turn > 0 && players > 1 ? `${you.rank} of ${players}` : false],
    ["Of the top", you && turn > 0 ? shareOf(you) : false],
    ["Top score", !you && String(topScore)],
    status === "playing"
      ? ["Have played", `${played} of ${players}`]
      : ["Found the top", `${last?.tops ?? 0} of ${players}`],
  ];
  return figures.flatMap(([name, value]) =>
    value === false ? [] : element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
}

async function askToSendAway(room: Followed<RoomView>, { id, name }: RoomPlaceView): Promise<void> {
  const question = {
    title: `Send ${isolate(name)} away?`,
    text: "Their plays go too.",
    no: "Keep them",
    yes: "Send away",
  };
  if (await confirmed(question)) await room.change("DELETE", `/players/${id}`);
}
