import type { GameView, NewGameRequest } from "./api-types.js";
import { call } from "./api.js";

/** Starts a game and goes to it. If it can't, it gives the reason. */
export async function startGame(request: NewGameRequest, route = "/games"): Promise<string | undefined> {
  const reply = await call<GameView>("POST", route, { body: request, takesSeat: true });
  if (!reply.ok) return reply.problem.message;
  location.assign(`/games/${reply.value.id}`);
  return undefined;
}
