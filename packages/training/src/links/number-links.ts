import { type CorpusLinks, linkSource, linkTarget, packLink, withAddedLinks } from "@phrasemill/alignment";
import { type ParallelCorpus, sentenceAt } from "@phrasemill/corpus";
import { digitsOf, isAmount } from "@phrasemill/feature-models";
import { isConvertedTime } from "@phrasemill/text";

/**
 * If a translator has converted an amount, its unit is no translation of the source's: "75 kroner" may be "10 euros",
 * but "kroner" is not "euros". Linking all words of the two amounts lets them be extracted only as a whole.
 */
export function withConvertedAmounts(links: CorpusLinks, corpus: ParallelCorpus): CorpusLinks {
  const { source, target, sourceVocabulary, targetVocabulary } = corpus;
  const isNumber = Uint8Array.from(sourceVocabulary.words, (word) => Number(isAmount(word)));
  return withAddedLinks(links, (pair, own) => {
    if (!sentenceAt(source, pair).some((id) => isNumber[id])) return [];
    return amountLinks(
      Array.from(sentenceAt(source, pair), (id) => sourceVocabulary.words[id]),
      Array.from(sentenceAt(target, pair), (id) => targetVocabulary.words[id]),
      own,
    );
  });
}

function amountLinks(source: readonly string[], target: readonly string[], links: Int32Array): number[] {
  const [from, to] = [unmatchedNumbers(source, target), unmatchedNumbers(target, source)];
  const [sourceWords, targetWords] = [source, target].map((side) => side.map((word) => ({ word })));
  const isOnlyPair = from.length === 1 && to.length === 1;
  return from.flatMap((position) => {
    const place = to.find(
      (other) =>
        isOnlyPair || links.some((link) => linkSource(link) === position && linkTarget(link) === other),
    );
    if (place === undefined || isConvertedTime(sourceWords, position, targetWords, place)) return [];
    return amountAt(source, position).flatMap((one) =>
      amountAt(target, place).map((other) => packLink(one, other)),
    );
  });
}

function unmatchedNumbers(words: readonly string[], others: readonly string[]): number[] {
  const digits = others.map(digitsOf);
  return [...words.keys()].filter((at) => isAmount(words[at]) && !digits.includes(digitsOf(words[at])));
}

/** Returns the positions of a number and of its currency sign or, without one, of the word after it. */
function amountAt(words: readonly string[], position: number): number[] {
  if (/^\p{Sc}$/u.test(words[position - 1] ?? "")) return [position - 1, position];
  if (words[position + 1] === "°" && position + 2 < words.length)
    return [position, position + 1, position + 2];
  return /^[\p{L}\p{Sc}]/u.test(words[position + 1] ?? "") ? [position, position + 1] : [position];
}
