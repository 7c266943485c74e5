import { linkSource, linkTarget, packLink } from "../links/links.js";
import type { WeightedLinksBuilder } from "../links/weighted-links.js";
import { type LinkDecoding, mergeDirections } from "../symmetrization/link-decoding.js";
import { attachFunctionWords } from "./function-words.js";
import type { HmmKernel } from "./model/hmm-kernel.js";
import type { PairAligner } from "./pair-aligner.js";

/** Posterior decoding (Liang et al. 2006): the threshold on the geometric mean of a link's two posteriors. */
const MIN_POSTERIOR = 0.33;

/** Adds the links of the aligner's last pair to `out`, in order, each with its posterior. */
export function decodeLinks(aligner: PairAligner, decoding: LinkDecoding, out: WeightedLinksBuilder): void {
  const { forward, reverse } = aligner;
  if (decoding === "posterior" || decoding === "agreed") {
    const links = agreedLinks(aligner);
    if (decoding === "posterior") attachFunctionWords(links, aligner.source, aligner.target);
    for (const link of links) {
      const [from, to] = [linkSource(link), linkTarget(link)];
      out.add(link, Math.min(1, Math.sqrt(forward.posterior(from, to) * reverse.posterior(to, from))));
    }
    return;
  }
  const forwardLinks = maxPosteriorLinks(forward, packLink);
  const reverseLinks = maxPosteriorLinks(reverse, (to, from) => packLink(from, to));
  for (const link of mergeDirections(forwardLinks, reverseLinks, decoding)) {
    const forwardPosterior = forward.posterior(linkSource(link), linkTarget(link));
    const reversePosterior = reverse.posterior(linkTarget(link), linkSource(link));
    out.add(
      link,
      Math.min(
        1,
        decoding === "forward"
          ? forwardPosterior
          : decoding === "reverse"
            ? reversePosterior
            : (forwardPosterior + reversePosterior) / 2,
      ),
    );
  }
}

function agreedLinks({ forward, reverse }: PairAligner): number[] {
  const links: number[] = [];
  const threshold = MIN_POSTERIOR ** 2;
  for (let from = 0; from < forward.sourceLength; from++) {
    for (let to = 0; to < forward.targetLength; to++) {
      const reversePosterior = reverse.posterior(to, from);
      if (reversePosterior > threshold && reversePosterior * forward.posterior(from, to) > threshold)
        links.push(packLink(from, to));
    }
  }
  return links;
}

/** Each generated word's likeliest link, unless NULL is likelier. */
function maxPosteriorLinks(kernel: HmmKernel, pack: (given: number, generated: number) => number): number[] {
  const links: number[] = [];
  for (let generated = 0; generated < kernel.targetLength; generated++) {
    let best = 0;
    let unlinked = 1;
    for (let given = 0; given < kernel.sourceLength; given++) {
      unlinked -= kernel.posterior(given, generated);
      if (kernel.posterior(given, generated) > kernel.posterior(best, generated)) best = given;
    }
    if (kernel.posterior(best, generated) > unlinked) links.push(pack(best, generated));
  }
  return links;
}
