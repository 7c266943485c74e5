/** The heuristics of Och and Ney (2003) and Koehn et al. (2005) that merge two directions' links. */
import { IntList, withCapacity } from "@phrasemill/runtime/portable";
import { linkSource, linkTarget } from "../links/links.js";

export const SYMMETRIZATIONS = [
  "intersect",
  "union",
  "grow-diag",
  "grow-diag-final",
  "grow-diag-final-and",
] as const;
export type Symmetrization = (typeof SYMMETRIZATIONS)[number];

/** A link's flags: the directions that have it, and whether it is in the result. */
const FORWARD = 1;
const REVERSE = 2;
const CHOSEN = 4;

/** Merges one pair's packed links. Candidates are tried in sorted order, as fast_align's atools does. */
export function symmetrize(
  forward: ArrayLike<number>,
  reverse: ArrayLike<number>,
  method: Symmetrization,
): Int32Array {
  union.fill(forward, reverse);
  if (method === "union") return union.links.view().slice();
  union.addPoints(FORWARD | REVERSE, 0, false);
  if (method === "intersect") return union.chosen();
  // Grow-diag: add neighbouring points that have an unaligned word, until there is none.
  while (union.addPoints(0, 1, true));
  if (method === "grow-diag") return union.chosen();
  // Final: add the other points that have an unaligned word, or for final-and two.
  const minUnalignedWords = method === "grow-diag-final" ? 1 : 2;
  union.addPoints(FORWARD, minUnalignedWords, false);
  union.addPoints(REVERSE, minUnalignedWords, false);
  return union.chosen();
}

/** The links of either direction in sorted order, each with its flags. */
class AlignmentPoints {
  readonly links = new IntList();
  private readonly flags = new IntList();
  /** By position: the number of the last pair in which that word had a chosen link. */
  private linkedSources: Float64Array = new Float64Array(0);
  private linkedTargets: Float64Array = new Float64Array(0);
  private pair = 0;

  fill(forward: ArrayLike<number>, reverse: ArrayLike<number>): void {
    this.pair++;
    this.links.length = this.flags.length = 0;
    for (let index = 0; index < forward.length; index++) this.insert(forward[index], FORWARD);
    for (let index = 0; index < reverse.length; index++) this.insert(reverse[index], REVERSE);
  }

  /** Chooses the links with all of `flags` and enough unlinked words, and says whether there were any. */
  addPoints(flags: number, minUnalignedWords: number, needsNeighbour: boolean): boolean {
    const { linkedSources, linkedTargets, pair } = this;
    let grew = false;
    for (let index = 0; index < this.links.length; index++) {
      if ((this.flags.items[index] & (flags | CHOSEN)) !== flags) continue;
      const source = linkSource(this.links.items[index]);
      const target = linkTarget(this.links.items[index]);
      const unalignedWords = Number(linkedSources[source] !== pair) + Number(linkedTargets[target] !== pair);
      if (
        unalignedWords < minUnalignedWords ||
        (needsNeighbour && !this.hasNeighbour(index, -1) && !this.hasNeighbour(index, 1))
      )
        continue;
      this.flags.items[index] |= CHOSEN;
      linkedSources[source] = linkedTargets[target] = pair;
      grew = true;
    }
    return grew;
  }

  /** Ends the work on this pair. */
  chosen(): Int32Array {
    const { links, flags } = this;
    let size = 0;
    for (let index = 0; index < links.length; index++) {
      if ((flags.items[index] & CHOSEN) !== 0) links.items[size++] = links.items[index];
    }
    return links.items.slice(0, size);
  }

  /** Links come nearly sorted, so the place is sought from the end. */
  private insert(link: number, flag: number): void {
    const { links, flags } = this;
    let at = links.length;
    while (at > 0 && links.items[at - 1] > link) at--;
    if (at > 0 && links.items[at - 1] === link) {
      flags.items[at - 1] |= flag;
      return;
    }
    links.push(0);
    flags.push(0);
    for (let index = links.length - 1; index > at; index--) {
      links.items[index] = links.items[index - 1];
      flags.items[index] = flags.items[index - 1];
    }
    links.items[at] = link;
    flags.items[at] = flag;
    this.linkedSources = withCapacity(this.linkedSources, linkSource(link) + 1);
    this.linkedTargets = withCapacity(this.linkedTargets, linkTarget(link) + 1);
  }

  /** Whether a chosen link lies next to this one, diagonals included, on one side of it in the order. */
  private hasNeighbour(index: number, step: number): boolean {
    const { items, length } = this.links;
    for (let other = index + step; other >= 0 && other < length; other += step) {
      if (Math.abs(linkSource(items[other]) - linkSource(items[index])) > 1) break;
      const isNear = Math.abs(linkTarget(items[other]) - linkTarget(items[index])) <= 1;
      if (isNear && (this.flags.items[other] & CHOSEN) !== 0) return true;
    }
    return false;
  }
}

/** Reused, since a corpus makes a call for each pair. */
const union = new AlignmentPoints();
