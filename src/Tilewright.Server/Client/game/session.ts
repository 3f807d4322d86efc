import type { GameView } from "../shared/api-types.js";
import { call, type RequestOptions } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import { Pace } from "./pace.js";

/** The view of the page's game, and the way to ask the server about it. */
export class Session {
  /** The game's route in the API. */
  readonly path: string;
  /** When the newest view arrived, by `performance.now`. Its clocks count from then. */
  heardAt = performance.now();

  private readonly pace: Pace;
  private revision: number;

  /** @param view The view on show, which is behind the server's while a computer seems to think. */
  constructor(
    public view: GameView,
    show: (view: GameView, before: GameView) => void,
  ) {
    this.path = `/games/${view.id}`;
    this.revision = view.revision;
    this.pace = new Pace(view, (next) => {
      const before = this.view;
      this.view = next;
      show(next, before);
    });
  }

  update(view: GameView): void {
    // The answer to a request and the event about it race each other. Who is connected changes within a revision.
    if (view.revision < this.revision) return;
    this.revision = view.revision;
    this.heardAt = performance.now();
    this.pace.reach(view);
  }

  /** Calls one of the game's routes. A refusal is shown at the top of the page, and gives nothing. */
  async ask<T>(method: string, route: string, options?: RequestOptions): Promise<T | undefined> {
    const reply = await call<T>(method, this.path + route, options);
    this.notify(reply.ok ? "" : reply.problem.message);
    return reply.ok ? reply.value : undefined;
  }

  /** Calls a route that changes the game, and shows the view that it answers with. */
  async change(method: string, route: string, options?: RequestOptions): Promise<void> {
    const view = await this.ask<GameView>(method, route, options);
    if (view) this.update(view);
  }

  notify(message: string): void {
    byId("notice-text", HTMLElement).textContent = message;
    byId("notice", HTMLElement).hidden = message === "";
  }
}
