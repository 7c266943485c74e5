import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import type { IntList } from "@phrasemill/runtime/portable";

const UNLINKED = -1;

/**
 * Lists for each target word its affiliation (Devlin et al. 2014), a source position: that of its last link, or for an
 * unlinked word that of the next linked one, or else of the one before.
 */
export function findAffiliations(
  links: Int32Array,
  targetLength: number,
  out: IntList,
  linkCount: number = links.length,
): void {
  out.length = 0;
  while (out.length < targetLength) out.push(UNLINKED);
  const affiliations = out.items;
  let lastLinked = UNLINKED;
  for (let index = 0; index < linkCount; index++) {
    const position = linkTarget(links[index]);
    affiliations[position] = Math.max(affiliations[position], linkSource(links[index]));
    lastLinked = Math.max(lastLinked, position);
  }
  for (
    let at = targetLength - 1, affiliation = lastLinked < 0 ? 0 : affiliations[lastLinked];
    at >= 0;
    at--
  ) {
    if (affiliations[at] === UNLINKED) affiliations[at] = affiliation;
    affiliation = affiliations[at];
  }
}
