import { element, shape } from "./dom.js";
import { dateOf } from "./text.js";

export interface TrendPoint {
  readonly at: string;
  readonly value: number;
}

/** One of a list of figures, or nothing if it has no value. */
export function factOf(label: string, value: Node | string | number | null): HTMLElement[] {
  if (value === null) return [];
  const shown = typeof value === "number" ? String(value) : value;
  return [element("div", {}, element("dt", {}, label), element("dd", {}, shown))];
}

/**
 * A card with a line through the points, evenly spaced, or nothing if there are too few for one.
 * @param axisStep The axis runs between multiples of this.
 */
export function trendOf(title: string, points: readonly TrendPoint[], axisStep = 50): HTMLElement[] {
  const first = points[0];
  const last = points.at(-1);
  if (!first || !last || first === last) return [];

  const values = points.map(({ value }) => value);
  const low = Math.floor(Math.min(...values) / axisStep) * axisStep;
  const high = Math.max(low + axisStep, Math.ceil(Math.max(...values) / axisStep) * axisStep);
  const width = points.length - 1;
  const line = values.map((value, x) => `${x},${high - value}`).join(" ");
  const summary = `${title} went from ${Math.round(first.value)} to ${Math.round(last.value)}`;
  const picture = shape(
    "svg",
    { viewBox: `0 0 ${width} ${high - low}`, preserveAspectRatio: "none", role: "img", "aria-label": summary },
    shape("polygon", { points: `0,${high - low} ${line} ${width},${high - low}` }),
    shape("polyline", { points: line }),
  );
  const plot = element(
    "div",
    { class: "trend" },
    labelsOf("range", String(high), String(low)),
    picture,
    labelsOf("dates", dateOf(first.at), dateOf(last.at)),
  );
  return [element("section", { class: "card" }, element("h2", {}, title), plot)];
}

function labelsOf(className: string, ...labels: string[]): HTMLElement {
  return element("div", { class: className }, ...labels.map((label) => element("span", {}, label)));
}
