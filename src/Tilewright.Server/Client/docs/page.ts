// The API's page: each route of the OpenAPI document with a form to try it, and then the shapes of its JSON.

import { call } from "../shared/api.js";
import { byId, element, setText } from "../shared/dom.js";
import { type OpenApi, referenceIn, type Route, routesOf, type Schema, schemaOf } from "./openapi.js";
import { pretty, tryForm } from "./try-form.js";

/** A schema in a few words, with a link for each that it refers to. */
function typeOf(schema: Schema | undefined): (Node | string)[] {
  const name = referenceIn(schema);
  const choices = schema?.oneOf ?? schema?.anyOf;
  if (name !== undefined) return [element("a", { href: `#${name}` }, name)];
  if (choices) return choices.flatMap((choice, index) => [index > 0 ? " or " : "", typeOf(choice)].flat());
  if (schema?.items) return ["a list of ", ...typeOf(schema.items)];
  return [schema?.enum?.map(String).join(", ") ?? [schema?.type ?? []].flat().toReversed().join(" or ")];
}

function routeEntry(route: Route, api: OpenApi): HTMLElement {
  const body = schemaOf(route.requestBody);
  const fields = Object.entries(api.components.schemas[referenceIn(body) ?? ""]?.properties ?? {});
  const defaults = Object.fromEntries(fields.map(([name, field]) => [name, field.default]));
  const answers = Object.entries(route.responses).map(([status, answer]) =>
    element("li", {}, element("b", {}, status), ` ${answer.description ?? ""} `, ...typeOf(schemaOf(answer))),
  );
  return element(
    "details",
    { class: "card" },
    element(
      "summary",
      {},
      element("code", {}, element("b", {}, route.method), ` ${route.path}`),
      " ",
      element("span", { class: "muted" }, route.summary ?? ""),
    ),
    element("p", {}, route.description ?? "", ...(body ? [" Takes ", ...typeOf(body), "."] : [])),
    element("ul", { "aria-label": "Answers" }, ...answers),
    tryForm(route, fields.length > 0 ? pretty(defaults) : ""),
  );
}

function schemaEntry([name, schema]: [string, Schema]): HTMLElement {
  const fields = Object.entries(schema.properties ?? {}).flatMap(([field, type]) => [
    element("dt", {}, element("code", {}, field)),
    element("dd", {}, ...typeOf(type), type.description ? `. ${type.description}` : ""),
  ]);
  const content = fields.length > 0 ? element("dl", {}, ...fields) : element("p", {}, ...typeOf(schema));
  return element(
    "details",
    { id: name, class: "card" },
    element("summary", {}, element("code", {}, name)),
    element("p", {}, schema.description ?? ""),
    content,
  );
}

function openLinkedSchema(): void {
  const linked = document.getElementById(location.hash.slice(1));
  if (!(linked instanceof HTMLDetailsElement)) return;
  linked.open = true;
  linked.scrollIntoView();
}

async function show(): Promise<void> {
  const reply = await call<OpenApi>("GET", "/openapi/v1.json", { root: "" });
  if (!reply.ok) return setText("routes", reply.problem.message);
  const api = reply.value;
  const routes = routesOf(api);
  const tagOf = (route: Route): string => route.tags?.[0] ?? "Other";
  const section = (title: string, entries: HTMLElement[]): HTMLElement =>
    element("section", { class: "stack" }, element("h2", {}, title), ...entries);
  const sections = [...new Set(routes.map(tagOf))].map((tag) =>
    section(
      tag,
      routes.filter((route) => tagOf(route) === tag).map((route) => routeEntry(route, api)),
    ),
  );
  byId("routes", HTMLElement).replaceChildren(
    ...sections,
    section("Shapes", Object.entries(api.components.schemas).map(schemaEntry)),
  );
  openLinkedSchema();
}

addEventListener("hashchange", openLinkedSchema);
void show();
