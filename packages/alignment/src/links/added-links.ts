import { SentencesBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import type { CorpusLinks } from "./links.js";

/** Returns the links with those that `find` adds to each pair's own. */
export function withAddedLinks(
  links: CorpusLinks,
  find: (pair: number, own: Int32Array) => readonly number[],
): CorpusLinks {
  const builder = new SentencesBuilder();
  for (let pair = 0; pair < sentenceCount(links); pair++) {
    const own = sentenceAt(links, pair);
    const added = find(pair, own);
    builder.add(added.length === 0 ? own : Int32Array.from(new Set([...own, ...added])).sort());
  }
  return builder.build();
}
