import { SYMMETRIZATIONS, type Symmetrization, symmetrize } from "./symmetrize.js";

/** How two directions become one set of links. `posterior` is for `joint` alone. */
export type ReadOut = "posterior" | "forward" | "reverse" | Symmetrization;
export const READ_OUTS: readonly ReadOut[] = ["posterior", "forward", "reverse", ...SYMMETRIZATIONS];

export function mergeDirections(forward: number[], reverse: number[], readOut: ReadOut): Int32Array {
  if (readOut === "forward" || readOut === "reverse") {
    return Int32Array.from(readOut === "forward" ? forward : reverse).sort();
  }
  return symmetrize(forward, reverse, readOut === "posterior" ? "grow-diag-final-and" : readOut);
}
