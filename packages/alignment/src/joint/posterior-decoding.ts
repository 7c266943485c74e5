import { linkSource, linkTarget, packLink } from "../links/links.js";
import type { WeightedLinksBuilder } from "../links/weighted-links.js";
import { mergeDirections, type ReadOut } from "../symmetrization/link-decoding.js";
import { attachFunctionWords } from "./function-words.js";
import type { HmmKernel } from "./model/hmm-kernel.js";
import type { PairAligner } from "./pair-aligner.js";

/** For the geometric mean of a link's two posteriors. */
const LEAST_POSTERIOR = 0.33;

/** Adds the links of the aligner's last pair to `out`, in order, each with its posterior. */
export function readLinks(aligner: PairAligner, readOut: ReadOut, out: WeightedLinksBuilder): void {
  const { forward, reverse } = aligner;
  if (readOut === "posterior" || readOut === "agreed") {
    const links = agreedLinks(aligner);
    if (readOut === "posterior") attachFunctionWords(links, aligner.source, aligner.target);
    for (const link of links) {
      const [from, to] = [linkSource(link), linkTarget(link)];
      out.add(link, Math.min(1, Math.sqrt(forward.posterior(from, to) * reverse.posterior(to, from))));
    }
    return;
  }
  const forwardLinks = bestLinks(forward, packLink);
  const reverseLinks = bestLinks(reverse, (to, from) => packLink(from, to));
  for (const link of mergeDirections(forwardLinks, reverseLinks, readOut)) {
    const ahead = forward.posterior(linkSource(link), linkTarget(link));
    const back = reverse.posterior(linkTarget(link), linkSource(link));
    out.add(
      link,
      Math.min(1, readOut === "forward" ? ahead : readOut === "reverse" ? back : (ahead + back) / 2),
    );
  }
}

function agreedLinks({ forward, reverse }: PairAligner): number[] {
  const links: number[] = [];
  const least = LEAST_POSTERIOR ** 2;
  for (let from = 0; from < forward.sources; from++) {
    for (let to = 0; to < forward.targets; to++) {
      const back = reverse.posterior(to, from);
      if (back > least && back * forward.posterior(from, to) > least) links.push(packLink(from, to));
    }
  }
  return links;
}

/** Each generated word's likeliest link, unless NULL is likelier. */
function bestLinks(kernel: HmmKernel, pack: (given: number, generated: number) => number): number[] {
  const links: number[] = [];
  for (let generated = 0; generated < kernel.targets; generated++) {
    let best = 0;
    let unlinked = 1;
    for (let given = 0; given < kernel.sources; given++) {
      unlinked -= kernel.posterior(given, generated);
      if (kernel.posterior(given, generated) > kernel.posterior(best, generated)) best = given;
    }
    if (kernel.posterior(best, generated) > unlinked) links.push(pack(best, generated));
  }
  return links;
}
