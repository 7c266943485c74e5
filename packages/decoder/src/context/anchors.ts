import { linkSource, linkTarget } from "@phrasemill/alignment";
import type { IntList } from "@phrasemill/runtime";

const UNLINKED = -1;

/**
 * Lists for each target word the source position that it is read at: that of its last link, or for an
 * unlinked word that of the next linked one, or else of the one before.
 */
export function findAnchors(links: Int32Array, targetLength: number, out: IntList): void {
  out.length = 0;
  while (out.length < targetLength) out.push(UNLINKED);
  const anchors = out.items;
  let lastLinked = UNLINKED;
  for (let index = 0; index < links.length; index++) {
    const position = linkTarget(links[index]);
    anchors[position] = Math.max(anchors[position], linkSource(links[index]));
    lastLinked = Math.max(lastLinked, position);
  }
  for (let at = targetLength - 1, anchor = lastLinked < 0 ? 0 : anchors[lastLinked]; at >= 0; at--) {
    if (anchors[at] === UNLINKED) anchors[at] = anchor;
    anchor = anchors[at];
  }
}
