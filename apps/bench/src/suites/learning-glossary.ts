import { linkSource, linkTarget, type TrainedAligner } from "@phrasemill/alignment";
import type { TextPair } from "@phrasemill/engine";
import { splitWords } from "@phrasemill/text";

const LONGEST_TERM = 3;

/**
 * One term from each pair that has any: one to three words, the first and last of five letters or more, with
 * the target words that they link to. No two terms share such a word, so none overlaps another.
 */
export function drawGlossary(pairs: readonly TextPair[], aligner: TrainedAligner): TextPair[] {
  const usedWords = new Set<string>();
  const isLong = (word: string): boolean => /^\p{L}{5,}$/u.test(word);
  return pairs.flatMap((pair, index) => {
    const [source, target] = [pair.source, pair.target].map(splitWords);
    const links = [...aligner.align(source, target).links];
    const length = 1 + (index % LONGEST_TERM);
    for (let start = 0; start + length <= source.length; start++) {
      const words = source.slice(start, start + length);
      if (!isLong(words[0]) || !isLong(words[length - 1]) || words.some((word) => usedWords.has(word)))
        continue;
      const linked = links
        .filter((link) => linkSource(link) >= start && linkSource(link) < start + length)
        .map(linkTarget);
      const translation = target.slice(Math.min(...linked), Math.max(...linked) + 1);
      if (linked.length === 0 || translation.length > length + 1) continue;
      for (const word of words.filter(isLong)) usedWords.add(word);
      return [{ source: words.join(" "), target: translation.join(" ") }];
    }
    return [];
  });
}

/** How often the terms occur in the sources, and how many of those times the output has the translation. */
export function countTerms(
  terms: readonly TextPair[],
  sources: readonly string[],
  outputs: readonly string[],
): { due: number; present: number } {
  const occurrences = (text: string, phrase: string): number => padded(text).split(padded(phrase)).length - 1;
  const counts = { due: 0, present: 0 };
  for (const [index, sentence] of sources.entries()) {
    for (const { source, target } of terms.filter((term) => sentence.includes(term.source))) {
      const due = occurrences(sentence, source);
      counts.due += due;
      counts.present += Math.min(due, occurrences(outputs[index], target));
    }
  }
  return counts;
}

/** Each word with spaces of its own, so that only whole words match, even side by side. */
function padded(text: string): string {
  return ` ${splitWords(text).join("  ")} `;
}
