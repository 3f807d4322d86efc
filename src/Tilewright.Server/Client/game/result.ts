import type { Standing } from "../leaderboard/standing.js";
import { call } from "../shared/api.js";
import { byId, count } from "../shared/dom.js";
import type { GameView } from "./view.js";

/** Shows the player their final score and their place, and lets them sign it. */
export async function showResult(view: GameView, seat: number): Promise<void> {
  const player = view.players[seat];
  if (!player) return;
  const heading = byId("result-title", HTMLElement);
  heading.textContent = `You scored ${count(player.score, "point")}`;
  byId("result-panel", HTMLElement).hidden = false;
  heading.focus();
  offerRenaming(view, player.name);

  const penalty = player.adjustment < 0 ? `The tiles left on your rack cost ${-player.adjustment}. ` : "";
  byId("result-place", HTMLElement).textContent = penalty + (await describePlace(view));
}

async function describePlace({ id, mode, ranked }: GameView): Promise<string> {
  if (!ranked) return "This game is not ranked.";
  const reply = await call<Standing[]>("GET", `/leaderboard?period=today&limit=1000${mode === "daily" ? "&mode=daily" : ""}`);
  const standing = reply.ok ? reply.value.find(({ game }) => game === id) : undefined;
  return standing ? `That is number ${standing.rank} ${mode === "daily" ? "in today’s daily game" : "on today’s leaderboard"}.` : "";
}

function offerRenaming(view: GameView, name: string): void {
  const form = byId("rename", HTMLFormElement);
  const field = byId("name", HTMLInputElement);
  const outcome = byId("rename-outcome", HTMLElement);
  const save = async (): Promise<void> => {
    const reply = await call<GameView>("PATCH", `/games/${view.id}/seats/mine`, { name: field.value });
    outcome.textContent = reply.ok ? "Saved." : reply.problem.message;
  };
  form.hidden = !view.ranked;
  field.value = name;
  const nextGame = byId("next-name", HTMLInputElement);
  nextGame.form?.addEventListener("submit", () => (nextGame.value = field.value));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void save();
  });
}
