/** The heuristics of Och and Ney (2003) and Koehn et al. (2005) that merge two directions' links. */
import { linkSource, linkTarget, packLink } from "./links.js";

export const SYMMETRIZATIONS = [
  "intersect",
  "union",
  "grow-diag",
  "grow-diag-final",
  "grow-diag-final-and",
] as const;
export type Symmetrization = (typeof SYMMETRIZATIONS)[number];

/** Merges one pair's packed links. Candidates are tried in sorted order, as fast_align's atools does. */
export function symmetrize(
  forward: Iterable<number>,
  reverse: Iterable<number>,
  method: Symmetrization,
): Int32Array {
  const forwardLinks = sorted(new Set(forward));
  const reverseSet = new Set(reverse);
  const union = sorted(new Set([...forwardLinks, ...reverseSet]));
  if (method === "union") return union;
  const grown = new GrowingLinks();
  for (const link of forwardLinks) if (reverseSet.has(link)) grown.add(link);
  if (method === "intersect") return sorted(grown.links);

  for (let size = -1; size !== grown.links.size; ) {
    size = grown.links.size;
    for (const link of union) if (grown.freeEnds(link) > 0 && grown.touches(link)) grown.add(link);
  }
  if (method === "grow-diag") return sorted(grown.links);

  const freeEndsNeeded = method === "grow-diag-final" ? 1 : 2;
  for (const link of [...forwardLinks, ...sorted(reverseSet)]) {
    if (grown.freeEnds(link) >= freeEndsNeeded) grown.add(link);
  }
  return sorted(grown.links);
}

function sorted(links: Set<number>): Int32Array {
  return Int32Array.from(links).sort();
}

class GrowingLinks {
  readonly links = new Set<number>();
  private readonly linkedSources = new Set<number>();
  private readonly linkedTargets = new Set<number>();

  add(link: number): void {
    this.links.add(link);
    this.linkedSources.add(linkSource(link));
    this.linkedTargets.add(linkTarget(link));
  }

  /** How many of the link's two words have no link yet. */
  freeEnds(link: number): number {
    return (
      Number(!this.linkedSources.has(linkSource(link))) + Number(!this.linkedTargets.has(linkTarget(link)))
    );
  }

  touches(link: number): boolean {
    for (let source = Math.max(linkSource(link) - 1, 0); source <= linkSource(link) + 1; source++) {
      for (let target = Math.max(linkTarget(link) - 1, 0); target <= linkTarget(link) + 1; target++) {
        if (this.links.has(packLink(source, target))) return true;
      }
    }
    return false;
  }
}
