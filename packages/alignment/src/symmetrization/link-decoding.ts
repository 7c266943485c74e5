import { SYMMETRIZATIONS, type Symmetrization, symmetrize } from "./symmetrize.js";

/**
 * How two directions become one set of links: by posterior decoding (the first two, which only `joint` has), by
 * one direction's best links, or by symmetrising both directions' best links.
 */
export type LinkDecoding = "posterior" | "agreed" | "forward" | "reverse" | Symmetrization;
export const LINK_DECODINGS: readonly LinkDecoding[] = [
  "posterior",
  "agreed",
  "forward",
  "reverse",
  ...SYMMETRIZATIONS,
];

export function mergeDirections(forward: number[], reverse: number[], decoding: LinkDecoding): Int32Array {
  if (decoding === "forward" || decoding === "reverse") {
    return Int32Array.from(decoding === "forward" ? forward : reverse).sort();
  }
  if (decoding === "agreed") return symmetrize(forward, reverse, "intersect");
  return symmetrize(forward, reverse, decoding === "posterior" ? "grow-diag-final-and" : decoding);
}
