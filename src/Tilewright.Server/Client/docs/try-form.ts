import { request } from "../shared/api.js";
import { element } from "../shared/dom.js";
import { Latest } from "../shared/latest.js";
import type { Route } from "./openapi.js";

/** A form that sends a request to a route, and shows the answer as it arrives. */
export function tryForm(route: Route, sampleBody: string): HTMLElement {
  const parameters = (route.parameters ?? []).filter((parameter) => parameter.in !== "header");
  const fields = parameters.map(({ name, required, description }) =>
    element(
      "label",
      { class: "field" },
      name,
      element("input", { name, required }),
      element("small", {}, description ?? ""),
    ),
  );
  const body = element("textarea", { rows: 4 }, sampleBody);
  const token = element("input");
  const outcome = element("p", { role: "status" });
  const answer = element("pre", { tabindex: 0, role: "group", "aria-label": "Answer", hidden: true });
  const form = element(
    "form",
    { class: "stack", autocomplete: "off", spellcheck: "false", autocapitalize: "none" },
    element(
      "div",
      { class: "fields" },
      ...fields,
      element("label", { class: "field" }, "Bearer token, if it needs one", token),
    ),
    route.requestBody ? element("label", { class: "field" }, "Body", body) : "",
    element("p", {}, element("button", { class: "button primary" }, "Send")),
    outcome,
    answer,
  );

  const send = async (signal: AbortSignal): Promise<void> => {
    const type = Object.keys(route.requestBody?.content ?? {})[0];
    const content = type === undefined ? undefined : new Blob([body.value], { type });
    const options = { root: "", body: content, token: token.value.trim(), signal, attempts: 1 };
    answer.textContent = "";
    answer.hidden = false;
    outcome.textContent = "Sending…";
    const reply = await request(route.method, addressOf(route, new FormData(form)), options, async (response) => {
      outcome.textContent = `Status ${response.status}`;
      const write = (text: string): void => answer.append(text);
      await response.body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }));
      if (response.headers.get("Content-Type")?.startsWith("application/json"))
        answer.textContent = pretty(JSON.parse(answer.textContent));
    });
    if (reply.ok || signal.aborted) return;
    outcome.textContent = reply.problem.status === 0 ? "No answer" : `Status ${reply.problem.status}`;
    answer.textContent = pretty(reply.problem);
  };
  const requests = new Latest((message) => (outcome.textContent = message));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    requests.start(send);
  });
  return form;
}

export function pretty(value: unknown): string {
  return JSON.stringify(value, undefined, 2);
}

function addressOf({ path, parameters = [] }: Route, fields: FormData): string {
  const valueOf = (name: string): string => (fields.get(name) as string | null) ?? "";
  const asked = parameters.filter((parameter) => parameter.in === "query" && valueOf(parameter.name) !== "");
  const query = new URLSearchParams(asked.map(({ name }) => [name, valueOf(name)]));
  const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(valueOf(name)));
  return query.size > 0 ? `${filled}?${query.toString()}` : filled;
}
