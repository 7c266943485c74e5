import { type CorpusLinks, linkSource, linkTarget, packLink } from "@phrasemill/alignment";
import { type LoadedCorpus, SentencesBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus";

/**
 * To the aligner all placeholders look alike, so it cannot see two change places. Their names and numbers say
 * which is which; where it was wrong, those links replace its own.
 */
export function withPlaceholderLinks(links: CorpusLinks, { placeholderLinks }: LoadedCorpus): CorpusLinks {
  if (placeholderLinks.size === 0) return links;
  const builder = new SentencesBuilder();
  for (let pair = 0; pair < sentenceCount(links); pair++) {
    let own = sentenceAt(links, pair);
    const sure = placeholderLinks.get(pair) ?? [];
    for (const [source, target] of sure) {
      const wasRight = own.includes(packLink(source, target));
      const isWrong = (link: number): boolean => {
        const [isFrom, isTo] = [linkSource(link) === source, linkTarget(link) === target];
        if (!wasRight) return isFrom || isTo;
        return (
          (isFrom && sure.some(([, other]) => other === linkTarget(link))) ||
          (isTo && sure.some(([other]) => other === linkSource(link)))
        );
      };
      own = Int32Array.of(...own.filter((link) => !isWrong(link)), packLink(source, target)).sort();
    }
    builder.add(own);
  }
  return builder.build();
}
