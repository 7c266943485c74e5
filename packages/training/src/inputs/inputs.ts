import { createHash } from "node:crypto";
import {
  corpusFiles,
  type LoadedCorpus,
  loadCorpus,
  readLineBatches,
  readPairs,
  type Sentences,
  SentencesBuilder,
  wordListIn,
} from "@phrasemill/corpus";
import type { LinkedPairs } from "@phrasemill/engine";
import { ApprovedTextsBuilder, type StoredTexts, withBackgroundTexts } from "@phrasemill/model";
import { FileError, refuseOverwritingInput } from "@phrasemill/runtime";
import { TextCodec } from "@phrasemill/text";
import type { DevPair } from "../dev-pair.js";
import type { Recipe, TrainOptions } from "../options.js";
import { type Background, checkLanguages } from "./background.js";
import { devWarnings, withSeenSources } from "./dev-checks.js";
import { withoutMisaligned } from "./misaligned-pairs.js";
import { readWordList } from "./word-list.js";

export interface TrainingInputs {
  corpus: LoadedCorpus;
  dev: DevPair[] | undefined;
  /** The text uses the corpus's target vocabulary, and extends it. */
  monolingual: Sentences;
  /** The entries of the word lists use and extend both of the corpus's vocabularies. */
  wordList: LinkedPairs;
  texts: StoredTexts;
  background: Background | undefined;
}

/** Dev sentences past this length cost much and teach little. */
const LONGEST_DEV_SENTENCE = 200;
/** Every dev set has a few free translations, so skipping this share of it needs no warning. */
const LARGEST_HARMLESS_SHARE = 0.03;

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
  const texts = new ApprovedTextsBuilder(options.tokenized ?? false);
  const corpus = await loadCorpus(options, {
    ...options,
    protect: background
      ? [...new Set([background.sides[0].text.protect ?? [], options.protect ?? []].flat())]
      : options.protect,
    // Reading the lists for training warns of their faults.
    wordList: wordListIn([options.lexicon ?? []].flat(), options.encoding, { signal: options.signal }),
    backgroundSides: background?.sides,
    onPairs: (pairs, faults) => texts.add(pairs, faults),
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
  const usable = dev && withoutMisaligned(dev, corpus);
  const skipped = (dev?.length ?? 0) - (usable?.length ?? 0);
  if (skipped > LARGEST_HARMLESS_SHARE * (dev?.length ?? 0))
    options.onWarning?.(
      `${options.devSource}: ${skipped} dev pairs are skipped, since their two sides differ too much in length to be translations`,
    );
  return {
    corpus,
    dev: usable && withSeenSources(usable, corpus),
    monolingual: monolingual.build(),
    wordList,
    texts: background ? withBackgroundTexts(texts.build(), background.texts) : texts.build(),
    background,
  };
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
  { corpus, dev, monolingual, wordList, background }: TrainingInputs,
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
  if (background !== undefined) hash.update(background.pairs.links.tokens);
  return hash.digest("hex");
}
