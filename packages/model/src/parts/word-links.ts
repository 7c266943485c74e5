import { linkSource, linkTarget, packLink } from "@phrasemill/alignment/portable";
import { SentencesBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import type { LinkedPairs } from "@phrasemill/engine";

/** No vocabulary is this large, and two such numbers still fit a double exactly. */
const WORDS = 2 ** 26;
const NO_WORD = WORDS - 1;

/**
 * Breaks a corpus into one pair for each link, and one with an empty side for each unlinked word. The pairs are sorted,
 * so nothing shows which words stood together. Corrections are scored by the counts of links, and those stay the same.
 */
export function asWordLinks(corpus: LinkedPairs): LinkedPairs {
  const keys = new Float64Array(
    corpus.links.tokens.length + corpus.source.tokens.length + corpus.target.tokens.length,
  );
  let length = 0;
  for (let pair = 0; pair < sentenceCount(corpus.source); pair++) {
    const [source, target, links] = [corpus.source, corpus.target, corpus.links].map((part) =>
      sentenceAt(part, pair),
    );
    const [linkedSources, linkedTargets] = [linkSource, linkTarget].map((end) => new Set(links.map(end)));
    for (const link of links) keys[length++] = WORDS * source[linkSource(link)] + target[linkTarget(link)];
    for (const [at, word] of source.entries())
      if (!linkedSources.has(at)) keys[length++] = WORDS * word + NO_WORD;
    for (const [at, word] of target.entries())
      if (!linkedTargets.has(at)) keys[length++] = WORDS * NO_WORD + word;
  }
  const [source, target, links] = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
  for (const key of keys.subarray(0, length).sort()) {
    const [from, to] = [Math.floor(key / WORDS), key % WORDS];
    source.add(from === NO_WORD ? [] : [from]);
    target.add(to === NO_WORD ? [] : [to]);
    links.add(from === NO_WORD || to === NO_WORD ? [] : [packLink(0, 0)]);
  }
  return { source: source.build(), target: target.build(), links: links.build() };
}
