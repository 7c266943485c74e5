import { classes, element, table } from "./dom.js";
import { fixed } from "./format.js";

interface Share {
  name: string;
  value: number;
  weight: number;
  part: number;
}

/** What each feature adds to the score or takes from it, the largest first. */
export function featureShares(
  values: Readonly<Record<string, number>>,
  weights: Readonly<Record<string, number>>,
): HTMLElement {
  const shares = Object.entries(values)
    .map(
      ([name, value]): Share => ({
        name,
        value,
        weight: weights[name] ?? 0,
        part: value * (weights[name] ?? 0),
      }),
    )
    .filter(({ part }) => part !== 0)
    .sort((first, second) => Math.abs(second.part) - Math.abs(first.part));
  const total = shares.reduce((sum, { part }) => sum + Math.abs(part), 0);
  const bar = ({ part }: Share): HTMLElement => {
    const node = element("div", { class: classes("bar", part < 0 && "cost") });
    node.style.width = `${Math.abs((100 * part) / shares[0].part)}%`;
    return node;
  };
  const product = ({ value, weight, part }: Share): HTMLElement =>
    element("span", { title: `${fixed(value, 3)} × weight ${fixed(weight, 3)}` }, fixed(part));
  const node = table<Share>(
    [
      { heading: "Feature", cell: ({ name }) => name },
      { heading: "Adds", title: "The feature's value times its weight", class: "number", cell: product },
      {
        heading: "Share",
        class: "number",
        cell: ({ part }) => `${Math.round((100 * Math.abs(part)) / total)}%`,
      },
      { heading: "", class: "bar-cell", cell: bar },
    ],
    shares,
  );
  node.className = "features";
  return node;
}
