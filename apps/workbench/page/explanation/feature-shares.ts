import { type Child, classes, element, table } from "../ui/dom.js";
import { fixed } from "../ui/format.js";

interface Term {
  name: string;
  value: number;
  weight: number;
  product: number;
}

/** The same in all translations of a text, and so large that it would leave the others no visible share. */
const FIXED_COST = "unknown-word-penalty";

/** What each feature adds to the score or takes from it, the largest first. */
export function featureShares(
  values: Readonly<Record<string, number>>,
  weights: Readonly<Record<string, number>>,
): HTMLElement {
  const terms = Object.entries(values)
    .map(([name, value]): Term => {
      const weight = weights[name] ?? 0;
      return { name, value, weight, product: value * weight };
    })
    .filter(({ product }) => product !== 0)
    .sort((first, second) => Math.abs(second.product) - Math.abs(first.product));
  const sizes = terms.filter(({ name }) => name !== FIXED_COST).map(({ product }) => Math.abs(product));
  const total = sizes.reduce((sum, size) => sum + size, 0);

  const adds = ({ value, weight, product }: Term): Child =>
    element("span", { title: `${fixed(value, 3)} × weight ${fixed(weight, 3)}` }, fixed(product));
  const share = ({ name, product }: Term): Child =>
    name === FIXED_COST ? "fixed" : `${Math.round((100 * Math.abs(product)) / total)}%`;
  const bar = ({ name, product }: Term): Child => {
    if (name === FIXED_COST) return "";
    const node = element("div", { class: classes("bar", product < 0 && "cost") });
    node.style.width = `${(100 * Math.abs(product)) / sizes[0]}%`;
    return node;
  };
  const node = table<Term>(
    [
      { heading: "Feature", cell: ({ name }) => name },
      { heading: "Adds", title: "The feature's value times its weight", class: "number", cell: adds },
      { heading: "Share", class: "number", cell: share },
      { heading: "", class: "bar-cell", cell: bar },
    ],
    terms,
  );
  node.className = "features";
  return node;
}
