/** How a model shows its parameters to a trace. Training itself never asks. */
import type { PairView } from "./direction.js";

export interface ParameterTable {
  /** The parameter in the notation of the model's file, such as `a(i | j, l = 2, m = 3)`. */
  name: string;
  /** What it means, and what the rows and columns are. */
  description: string;
  rows: string[];
  columns: string[];
  values: number[][];
}

/** The part of the corpus whose parameters are wanted. */
export interface ShownPart {
  pairs: readonly PairView[];
  /** Ids. */
  sourceWords: readonly number[];
  /** By id. */
  sourceSpellings: readonly string[];
  targetSpellings: readonly string[];
}

/** From `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

export function signed(jump: number): string {
  return jump > 0 ? `+${jump}` : `${jump}`;
}

/** One item for each key, in the order in which the keys first appear. */
export function distinctBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

export function singleParameter(name: string, description: string, value: number): ParameterTable {
  return { name, description, rows: [name], columns: [""], values: [[value]] };
}

/** A zero-order model's a(i | j, l, m) for each two lengths. `priorsOf` is laid out like `pair.cells`. */
export function positionTables(
  { pairs }: ShownPart,
  hasNull: boolean,
  priorsOf: (pair: PairView) => ArrayLike<number>,
): ParameterTable[] {
  return distinctBy(pairs, ({ source, target }) => `${source.length} ${target.length}`).map((pair) => {
    const priors = priorsOf(pair);
    const width = pair.source.length + 1;
    const slots = range(hasNull ? 0 : 1, width - 1);
    const positions = range(1, pair.target.length);
    return {
      name: `a(i | j, l = ${pair.source.length}, m = ${pair.target.length})`,
      description: "target position j is linked to source position i",
      rows: positions.map((position) => `j = ${position}`),
      columns: slots.map((slot) => (slot === 0 ? "NULL" : `i = ${slot}`)),
      values: positions.map((position) => slots.map((slot) => priors[(position - 1) * width + slot])),
    };
  });
}
