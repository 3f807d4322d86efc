import type { Standing } from "../leaderboard/standing.js";
import { call } from "../shared/api.js";
import { byId, count, onClick, onSubmit } from "../shared/dom.js";
import { nameOf } from "./news.js";
import type { Session } from "./session.js";
import type { GameView } from "./view.js";

/** Says who won a game of several players, and how. */
export function showOutcome(view: GameView): void {
  const [panel, heading] = [byId("result-panel", HTMLElement), byId("result-title", HTMLElement)];
  const [winner = 0, ...sharing] = view.winners;
  heading.textContent = sharing.length > 0 ? "A draw" : `${nameOf(view, winner)} won`;
  byId("result-place", HTMLElement).textContent = describeEnding(view);
  for (const id of ["rename", "next-game"]) byId(id, HTMLElement).hidden = true;
  byId("again", HTMLElement).hidden = view.seat === null && view.rematch === null;
  byId("rematch", HTMLElement).textContent = view.rematch === null ? "Rematch" : view.seat === null ? "Watch the rematch" : "Join the rematch";
  if (!panel.hidden) return;
  panel.hidden = false;
  if (view.seat !== null) heading.focus();
}

export function setUpRematch(session: Session): void {
  onClick("rematch", async () => {
    const id = session.view.seat === null ? session.view.rematch : (await session.ask<GameView>("POST", "/rematch"))?.id;
    if (id) location.assign(`/games/${id}`);
  });
}

function describeEnding(view: GameView): string {
  const notes = view.players.flatMap(({ resigned, overtime }, seat) => [
    resigned && `${nameOf(view, seat)} resigned.`,
    overtime > 0 && `${nameOf(view, seat)} lost ${count(overtime, "point")} to overtime.`,
  ]);
  const scores = `${view.players.map(({ name, score }) => `${name} ${score}`).join(", ")}.`;
  const stalled = view.ending === "stalled" && "Nobody scored for three rounds.";
  return [scores, stalled, ...notes, view.assisted && "Hints were used."].filter(Boolean).join(" ");
}

/** Shows the solitaire player their final score and their place, and lets them sign it. */
export async function showResult(view: GameView, seat: number): Promise<void> {
  const player = view.players[seat];
  if (!player) return;
  const heading = byId("result-title", HTMLElement);
  heading.textContent = `You scored ${count(player.score, "point")}`;
  byId("result-panel", HTMLElement).hidden = false;
  heading.focus();
  offerRenaming(view, player.name);
  byId("next-list", HTMLInputElement).value = view.rules.word_list ?? "";
  if (view.rules.word_list !== null) byId("to-leaderboard", HTMLAnchorElement).search = `lexicon=${view.lexicon}`;

  const penalty = player.adjustment < 0 ? `The tiles left on your rack cost ${-player.adjustment}. ` : "";
  byId("result-place", HTMLElement).textContent = penalty + (await describePlace(view));
}

async function describePlace({ id, mode, ranked, lexicon }: GameView): Promise<string> {
  if (!ranked) return "This game is not ranked.";
  const reply = await call<Standing[]>("GET", `/leaderboard?period=today&limit=1000&lexicon=${lexicon}${mode === "daily" ? "&mode=daily" : ""}`);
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
  onSubmit("rename", save);
}
