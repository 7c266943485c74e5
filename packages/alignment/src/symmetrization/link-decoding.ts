import { SYMMETRIZATIONS, type Symmetrization, symmetrize } from "./symmetrize.js";

/** How two directions become one set of links. Only `joint` has the posteriors for the first two. */
export type ReadOut = "posterior" | "agreed" | "forward" | "reverse" | Symmetrization;
export const READ_OUTS: readonly ReadOut[] = [
  "posterior",
  "agreed",
  "forward",
  "reverse",
  ...SYMMETRIZATIONS,
];

export function mergeDirections(forward: number[], reverse: number[], readOut: ReadOut): Int32Array {
  if (readOut === "forward" || readOut === "reverse") {
    return Int32Array.from(readOut === "forward" ? forward : reverse).sort();
  }
  if (readOut === "agreed") return symmetrize(forward, reverse, "intersect");
  return symmetrize(forward, reverse, readOut === "posterior" ? "grow-diag-final-and" : readOut);
}
