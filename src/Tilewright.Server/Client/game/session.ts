import { call } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import type { GameView } from "./view.js";

/** The newest view of the page's game, and the way to ask the server about it. */
export class Session {
  /** The game's route in the API. */
  readonly path: string;

  constructor(
    public view: GameView,
    private readonly show: (view: GameView) => void,
  ) {
    this.path = `/games/${view.id}`;
  }

  update(view: GameView): void {
    // The answer to a request and the event about it race each other.
    if (view.revision < this.view.revision) return;
    this.view = view;
    this.show(view);
  }

  /** Calls one of the game's routes. A refusal is shown at the top of the page, and gives nothing. */
  async ask<T>(method: string, route: string, body?: object, token?: string): Promise<T | undefined> {
    const reply = await call<T>(method, this.path + route, body, token);
    this.notify(reply.ok ? "" : reply.problem.message);
    return reply.ok ? reply.value : undefined;
  }

  /** Calls a route that changes the game, and shows the view that it answers with. */
  async change(method: string, route: string, body?: object): Promise<void> {
    const view = await this.ask<GameView>(method, route, body);
    if (view) this.update(view);
  }

  notify(message: string): void {
    const notice = byId("notice", HTMLElement);
    notice.textContent = message;
    notice.hidden = message === "";
    if (!notice.hidden) notice.scrollIntoView({ block: "nearest" });
  }
}
