import { parseLinks } from "@phrasemill/alignment";
import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";

/** Each line is "source|target", or "source|target|links", in tokens. */
export function corpusOf(lines: readonly string[]) {
  const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
  const [source, target, links] = [0, 1, 2].map(() => new SentencesBuilder());
  for (const line of lines) {
    const [one, other, pairs = ""] = line.split("|");
    source.addWords(one.split(" "), sourceVocabulary);
    target.addWords(other.split(" "), targetVocabulary);
    links.add(parseLinks(pairs));
  }
  return {
    source: source.build(),
    target: target.build(),
    links: links.build(),
    sourceVocabulary,
    targetVocabulary,
  };
}

export const times = (count: number, line: string | ((index: number) => string)) =>
  Array.from({ length: count }, (_, index) => (typeof line === "string" ? line : line(index)));
