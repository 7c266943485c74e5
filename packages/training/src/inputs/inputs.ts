import { createHash } from "node:crypto";
import {
  corpusFiles,
  readLineBatches,
  readPairs,
  type Sentences,
  SentencesBuilder,
  wordListIn,
} from "@phrasemill/corpus";
import type { LinkedPairs } from "@phrasemill/engine";
import { FileError, refuseOverwritingInput } from "@phrasemill/runtime";
import { TextCodec } from "@phrasemill/text";
import type { DevPair } from "../dev-pair.js";
import type { Recipe, TrainOptions } from "../options.js";
import { type Background, checkLanguages } from "./background.js";
import { type LoggedCorpus, loadLoggedCorpus } from "./corpus-log.js";
import { devWarnings } from "./dev-checks.js";
import { readWordList } from "./word-list.js";

export interface TrainingInputs extends LoggedCorpus {
  dev: DevPair[] | undefined;
  /** The text uses the corpus's target vocabulary, and extends it. */
  monolingual: Sentences;
  /** The entries of the word lists use and extend both of the corpus's vocabularies. */
  wordList: LinkedPairs;
  background: Background | undefined;
}

/** Dev sentences past this length cost much and teach little. */
const LONGEST_DEV_SENTENCE = 200;

export async function refuseModelAmongInputs(options: TrainOptions): Promise<void> {
  const { model, devSource, devTarget, monolingual = [], lexicon = [], background = [] } = options;
  await refuseOverwritingInput(
    model,
    [...(await corpusFiles(options)), devSource, devTarget, monolingual, lexicon, background].flat(),
  );
}

export async function readInputs(
  options: TrainOptions,
  recipe: Recipe,
  background?: Background,
): Promise<TrainingInputs> {
  const { corpus, log } = await loadLoggedCorpus(options, {
    ...options,
    protect: background
      ? [...new Set([background.sides[0].text.protect ?? [], options.protect ?? []].flat())]
      : options.protect,
    // Reading the lists for training warns of their faults.
    wordList: wordListIn([options.lexicon ?? []].flat(), options.encoding, { signal: options.signal }),
    backgroundSides: background?.sides,
  });
  if (background !== undefined) checkLanguages(background, corpus, options);
  const wordList = await readWordList(corpus, options, recipe.maxPhraseLength);
  const codec = new TextCodec(corpus.sourceText, corpus.targetText);
  const monolingual = new SentencesBuilder();
  for (const path of [options.monolingual ?? []].flat()) {
    for await (const lines of readLineBatches(path, {
      encoding: options.encoding,
      onWarning: options.onWarning,
    })) {
      options.signal?.throwIfAborted();
      for (const line of lines) {
        const words = codec.targetWords(line);
        if (words.length > 0) monolingual.addWords(words, corpus.targetVocabulary);
      }
    }
  }
  const dev = await readDev(options, codec);
  for (const warning of dev === undefined ? [] : devWarnings(dev, corpus))
    options.onWarning?.(`${options.devSource}: ${warning}`);
  return { corpus, log, dev, monolingual: monolingual.build(), wordList, background };
}

async function readDev(options: TrainOptions, codec: TextCodec): Promise<DevPair[] | undefined> {
  const { devSource: source, devTarget: target, encoding } = options;
  if (source === undefined) return undefined;
  const dev: DevPair[] = [];
  for await (const pairs of readPairs(
    { source, target, encoding },
    { signal: options.signal, onWarning: options.onWarning },
  )) {
    for (const pair of pairs)
      dev.push({ source: codec.sourceWords(pair.source), target: codec.targetWords(pair.target) });
  }
  const usable = dev.filter((pair) =>
    [pair.source, pair.target].every(({ length }) => length > 0 && length <= LONGEST_DEV_SENTENCE),
  );
  if (usable.length === 0) throw new FileError(source, "the dev set has no usable sentence pairs");
  if (usable.length < dev.length) {
    options.onWarning?.(`${source}: ${dev.length - usable.length} empty or over-long dev pairs are skipped`);
  }
  return usable;
}

/** Returns a hash of all that would change the model. It covers the text itself, not file names or dates. */
export function fingerprint(
  { corpus, log, dev, monolingual, wordList, background }: TrainingInputs,
  recipe: Recipe,
): string {
  const { sourceVocabulary, targetVocabulary, sourceText, targetText } = corpus;
  const hash = createHash("sha256");
  hash.update(
    JSON.stringify([recipe, dev, sourceText, targetText, sourceVocabulary.words, targetVocabulary.words]),
  );
  for (const { tokens, offsets } of [
    corpus.source,
    corpus.target,
    monolingual,
    wordList.source,
    wordList.target,
  ])
    hash.update(tokens).update(offsets);
  hash.update(log.rowOfPair.view()).update(Int32Array.from(log.unlearntRows));
  if (background !== undefined) hash.update(background.pairs.links.tokens);
  return hash.digest("hex");
}
