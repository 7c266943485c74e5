/** Takes the syntax of message formats out of pairs, which leaves the sentences that a model is to learn. */
import { branchPairs, hasSelect } from "@phrasemill/text";
import type { CorpusInput, RawPair } from "../corpus-input.js";
import { skippedPair } from "../formats/reader.js";
import { type ReadOptions, readPairs } from "./read-pairs.js";

/** As `readPairs`, but a message with selects gives a pair for each branch. */
export async function* readSentencePairs(
  input: CorpusInput,
  options: ReadOptions,
): AsyncGenerator<RawPair[]> {
  let languages = {};
  const onLanguages = (source: string | undefined, target: string | undefined): void => {
    languages = { source, target };
    options.onLanguages?.(source, target);
  };
  for await (const batch of readPairs(input, { ...options, onLanguages })) {
    const pairs: RawPair[] = [];
    for (const pair of batch) {
      if (!hasSelect(pair.source) && !hasSelect(pair.target)) {
        pairs.push(withSingleApostrophes(pair));
        continue;
      }
      const branches = await branchPairs(pair.source, pair.target, languages);
      if (branches === undefined) pairs.push(skippedPair(pair.file, pair.line, "malformed"));
      else pairs.push(...branches.map((branch) => ({ ...pair, ...branch })));
    }
    yield pairs;
  }
}

/** Java's MessageFormat doubles apostrophes. Only a PO file has flags to say so, so its arguments must tell. */
function withSingleApostrophes(pair: RawPair): RawPair {
  const { source, target } = pair;
  if (!(source.includes("''") || target.includes("''")) || !/\{\d+[,}]/.test(source)) return pair;
  return { ...pair, source: source.replaceAll("''", "'"), target: target.replaceAll("''", "'") };
}
