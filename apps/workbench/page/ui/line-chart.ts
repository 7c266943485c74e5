import { svg } from "./dom.js";
import { fixed } from "./format.js";

export interface Point {
  x: number;
  y: number;
  label: string;
}

export interface Series {
  name: string;
  /** A line joins the points of each run. */
  runs: Point[][];
}

const [WIDTH, HEIGHT] = [480, 230];
const [LEFT, RIGHT, TOP, BOTTOM] = [46, WIDTH - 16, 28, HEIGHT - 28];

/** One or two series, with `marks` as the labels along the bottom. */
export function lineChart(
  title: string,
  series: readonly Series[],
  marks: readonly [number, string][],
): SVGElement {
  const points = series.flatMap(({ runs }) => runs.flat());
  const { ticks, digits } = axis(points.map(({ y }) => y));
  const lastX = Math.max(1, ...points.map(({ x }) => x));
  const across = (x: number): number => LEFT + 12 + ((RIGHT - LEFT - 24) * x) / lastX;
  const up = (y: number): number =>
    BOTTOM - ((BOTTOM - TOP) * (y - ticks[0])) / (ticks[ticks.length - 1] - ticks[0]);
  const rules = ticks.flatMap((tick) => [
    svg("line", { x1: LEFT, x2: RIGHT, y1: up(tick), y2: up(tick) }),
    svg("text", { x: LEFT - 6, y: up(tick) + 4, "text-anchor": "end" }, fixed(tick, digits)),
  ]);
  const labels = marks.map(([x, text]) =>
    svg("text", { x: across(x), y: HEIGHT - 8, "text-anchor": "middle" }, text),
  );
  const curves = series.map(({ name, runs }, index) =>
    svg(
      "g",
      { class: index === 0 ? "series" : "series second" },
      svg("text", { x: LEFT + 170 * index, y: 12 }, `● ${name}`),
      ...runs.map((run) =>
        svg("polyline", { points: run.map(({ x, y }) => `${across(x)},${up(y)}`).join(" ") }),
      ),
      ...runs
        .flat()
        .map(({ x, y, label }) =>
          svg("circle", { cx: across(x), cy: up(y), r: 3 }, svg("title", {}, `${label}: ${fixed(y)}`)),
        ),
    ),
  );
  const [first, last] = [points[0], series[0].runs.flat().at(-1) as Point];
  const summary = `${title}: from ${fixed(first.y)} to ${fixed(last.y)}`;
  const attributes = {
    class: "chart",
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: "img",
    "aria-label": summary,
  };
  return svg("svg", attributes, ...rules, ...labels, ...curves);
}

/** Round values that enclose the data. */
function axis(values: readonly number[]): { ticks: number[]; digits: number } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const rough = (high - low) / 5 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    digits: Math.max(0, -Math.floor(Math.log10(step))),
  };
}
