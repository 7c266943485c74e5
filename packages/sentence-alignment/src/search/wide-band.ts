/** Where the rough search looks: close to the links that are settled, and widely between them. */
import { type Box, hasBothSides, type Link } from "../links.js";
import { Band } from "./band.js";

/** A link is settled if, of so many on either side of it, this share are sure. */
const NEIGHBOURS = 10;
const SETTLED_SHARE = 0.7;
const SURE = 0.9;
const MARGIN = 12;
/** The band has at most about this many cells, of a byte each. */
const MOST_CELLS = 2 ** 28;

export function settledLinks(links: readonly Link[]): Link[] {
  const sureBefore = [0];
  for (const [index, link] of links.entries())
    sureBefore.push(sureBefore[index] + (hasBothSides(link) ? link.probability : 0));
  return links.filter((link, index) => {
    const sure =
      sureBefore[Math.min(links.length, index + NEIGHBOURS + 1)] -
      sureBefore[Math.max(0, index - NEIGHBOURS)];
    return link.probability >= SURE && hasBothSides(link) && sure >= SETTLED_SHARE * (2 * NEIGHBOURS + 1);
  });
}

/** `reach` is how many sentences the search may stray from the diagonal between two settled links. */
export function wideBand(box: Box, settled: readonly Box[], reach: number): Band {
  function* parts(): Generator<Box> {
    let { sourceStart, targetStart } = box;
    for (const next of [...settled, { ...box, sourceStart: box.sourceEnd, targetStart: box.targetEnd }]) {
      const [rows, columns] = [next.sourceStart - sourceStart, next.targetStart - targetStart];
      const width = Math.min(
        reach * Math.max(1, columns / Math.max(1, rows)),
        MOST_CELLS / 2 / (box.sourceEnd - box.sourceStart + 1),
      );
      for (let row = 0; row < rows; row++)
        yield {
          sourceStart: sourceStart + row,
          sourceEnd: sourceStart + row + 1,
          targetStart: targetStart + Math.max(0, Math.floor((row * columns) / rows - width)),
          targetEnd: targetStart + Math.min(columns, Math.ceil(((row + 1) * columns) / rows + width)),
        };
      yield { ...next, targetStart: rows === 0 ? targetStart : next.targetStart };
      [sourceStart, targetStart] = [next.sourceEnd, next.targetEnd];
    }
  }
  return new Band(box, parts(), MARGIN);
}
