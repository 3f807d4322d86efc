import type { GameView, MessageView, MuteView } from "../shared/api-types.js";
import { call } from "../shared/api.js";
import { byId, element, onSubmit, setText, showIf } from "../shared/dom.js";
import { Newest } from "../shared/latest.js";
import { cue } from "../shared/sound.js";
import { recall, remember } from "../shared/storage.js";
import { nameAt, nameOf } from "./cast.js";
import { safeguardsAgainst } from "./safeguards.js";
import type { Session } from "./session.js";

const bubbleMs = 5000;
/** Holds the number of the last line read, for the latest few games. */
const readKey = "chat-read.v1";
const maxRemembered = 50;

/** The players' chat. A view counts its lines, and they are fetched when the count grows. */
export class Chat {
  private readonly panel = byId("chat-panel", HTMLElement);
  private readonly field = byId("chat-text", HTMLInputElement);
  private readonly mute = byId("chat-mute", HTMLInputElement);
  private readonly newest = new Newest();
  private lines: readonly MessageView[] | undefined;
  private count = 0;
  private bubbleTimer: number | undefined;

  constructor(private readonly session: Session) {
    this.panel.addEventListener("toggle", ({ newState }) => newState === "open" && void this.open());
    this.mute.addEventListener("change", () => void this.switchMute());
    for (const phrase of this.panel.querySelectorAll(".phrases button"))
      phrase.addEventListener("click", () => void this.say(phrase.textContent));
    onSubmit("chat-form", async () => {
      const text = this.field.value;
      this.field.value = "";
      if (text.trim() !== "" && !(await this.say(text))) this.field.value ||= text;
    });
  }

  show(view: GameView): void {
    const hasCompany = view.seat !== null && view.players.filter(({ level }) => level === null).length > 1;
    showIf("open-chat", hasCompany);
    const count = view.message_count ?? 0;
    if (count === 0) this.lines ??= [];
    if (!hasCompany || count <= this.count) return;
    this.count = count;
    void this.load();
  }

  private async open(): Promise<void> {
    const { view, path } = this.session;
    showIf("chat-bubble", false);
    this.draw(this.lines ?? []);
    byId("safeguards", HTMLElement).replaceChildren(...safeguardsAgainst(view, () => void this.load()));
    const reply = await call<MuteView>("GET", `${path}/mute`);
    if (reply.ok) this.mute.checked = reply.value.muted;
  }

  private async say(text: string): Promise<boolean> {
    const reply = await call<MessageView>("POST", `${this.session.path}/messages`, { body: { text } });
    setText("chat-note", reply.ok ? "" : reply.problem.message);
    if (reply.ok) await this.load();
    return reply.ok;
  }

  private async switchMute(): Promise<void> {
    const reply = await call<MuteView>("PUT", `${this.session.path}/mute`, { body: { muted: this.mute.checked } });
    setText("chat-note", reply.ok ? "" : reply.problem.message);
    if (reply.ok) await this.load();
    else this.mute.checked = !this.mute.checked;
  }

  private load(): Promise<void> {
    return this.newest.ask(call<MessageView[]>("GET", `${this.session.path}/messages`), (reply) => {
      if (!reply.ok) return;
      const last = reply.value.at(-1);
      const isNews = this.lines !== undefined && last && last.number > (this.lines.at(-1)?.number ?? -1);
      if (isNews && last.seat !== this.session.view.seat && !this.isOpen) this.showBubble(last);
      this.draw(reply.value);
    });
  }

  private draw(lines: readonly MessageView[]): void {
    const { view } = this.session;
    const list = byId("chat-lines", HTMLElement);
    const shown = [...list.children].map((line) => Number((line as HTMLElement).dataset["number"]));
    this.lines = lines;

    // A screen reader reads out what is added, so lines that are there stay.
    if (shown.some((number, index) => lines[index]?.number !== number)) list.replaceChildren();
    list.append(...lines.slice(list.childElementCount).map((line) => this.lineOf(line)));
    list.scrollTop = list.scrollHeight;
    showIf("no-chat", lines.length === 0);

    if (this.isOpen) this.markRead(lines.at(-1)?.number ?? -1);
    const lastRead = this.readSoFar()[view.id] ?? -1;
    const unread = lines.filter(({ seat, number }) => seat !== view.seat && number > lastRead).length;
    setText("unread", String(unread));
    showIf("unread", unread > 0);
  }

  private lineOf({ seat, text, number }: MessageView): HTMLElement {
    const { view } = this.session;
    const attributes = { "data-number": number, "data-mine": seat === view.seat };
    return element("p", attributes, element("b", {}, nameOf(view, seat)), " ", element("bdi", {}, text));
  }

  private showBubble({ seat, text }: MessageView): void {
    const bubble = byId("chat-bubble", HTMLElement);
    bubble.replaceChildren(element("span", {}, `${nameAt(this.session.view, seat)}: `, element("bdi", {}, text)));
    bubble.hidden = false;
    cue("tile");
    clearTimeout(this.bubbleTimer);
    this.bubbleTimer = setTimeout(() => showIf("chat-bubble", false), bubbleMs);
  }

  private get isOpen(): boolean {
    return this.panel.matches(":popover-open");
  }

  private readSoFar(): Record<string, number | undefined> {
    return (recall(readKey) ?? {}) as Record<string, number | undefined>;
  }

  private markRead(number: number): void {
    const { id } = this.session.view;
    const others = Object.entries(this.readSoFar()).filter(([game]) => game !== id);
    remember(readKey, Object.fromEntries([...others.slice(-maxRemembered), [id, number]]));
  }
}
