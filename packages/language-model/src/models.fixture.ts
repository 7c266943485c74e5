import { readLines, SentencesBuilder, splitWords, Vocabulary } from "@phrasemill/corpus";

export function textOf(lines: readonly string[], vocabulary = new Vocabulary()) {
  const builder = new SentencesBuilder();
  for (const line of lines) builder.addWords(splitWords(line), vocabulary);
  return { text: builder.build(), vocabulary };
}

/** An ARPA file's [probability, back-off] by n-gram, read without the package's reader. */
export async function arpaEntries(path: string) {
  const rows = (await readLines(path)).map((line) => line.split("\t")).filter((row) => row.length > 1);
  return new Map(
    rows.map(([probability, ngram, backoff]) => [ngram, [Number(probability), Number(backoff ?? 0)]]),
  );
}

/** The definition of back-off, word for word. */
export function backedOff(entries: Map<string, number[]>, context: string[], word: string): number {
  const entry = entries.get([...context, word].join(" "));
  if (entry) return entry[0];
  if (context.length === 0) return -100;
  return (entries.get(context.join(" "))?.[1] ?? 0) + backedOff(entries, context.slice(1), word);
}
