import type { LinkView } from "./api-types.js";
import { call } from "./api.js";
import { setText, showIf } from "./dom.js";
import { follow } from "./live.js";
import { isolateNamesIn } from "./text.js";

const troubleMs = 8000;

/** The newest view of a tournament or a room, and the way to change it. The page has a #trouble and an #offline. */
export class Followed<View extends { readonly revision: number }> {
  private readonly listeners: ((view: View) => void)[] = [];
  private troubleTimer: number | undefined;

  constructor(
    readonly path: string,
    public view: View,
  ) {}

  onView(show: (view: View) => void): void {
    this.listeners.push(show);
  }

  start(): void {
    this.update(this.view);
    follow<View>({
      events: `${this.path}/events`,
      snapshot: this.path,
      state: (view) => {
        showIf("offline", false);
        this.update(view);
      },
      lost: () => showIf("offline", true),
    });
  }

  /** Asks for a change, and says whether it was made. A refusal is shown. Only a PUT is sent again. */
  async change(method: string, route: string, body: object = {}): Promise<boolean> {
    const reply = await call<View>(method, this.path + route, { body, attempts: method === "PUT" ? 4 : 1 });
    clearTimeout(this.troubleTimer);
    setText("trouble", reply.ok ? "" : isolateNamesIn(reply.problem.message));
    if (reply.ok) this.update(reply.value);
    else this.troubleTimer = setTimeout(() => setText("trouble", ""), troubleMs);
    return reply.ok;
  }

  async invitation(): Promise<LinkView | undefined> {
    const reply = await call<LinkView>("GET", `${this.path}/invitation`);
    return reply.ok ? reply.value : undefined;
  }

  private update(view: View): void {
    if (view.revision < this.view.revision) return;
    this.view = view;
    for (const show of this.listeners) show(view);
  }
}
