/** Builds a whole textbook system in RAM: Model 1, phrase extraction, a bigram model and noisy-channel decoding. */

import { alignCorpus, packLink } from "@phrasemill/alignment";
import {
  type ParallelCorpus,
  ParallelCorpusBuilder,
  type Sentences,
  SentencesBuilder,
} from "@phrasemill/corpus";
import {
  Decoder,
  LanguageModelFeature,
  MAX_DISTORTION_LIMIT,
  type SearchTrace,
  WatchedSearch,
} from "@phrasemill/decoder";
import { NOISY_CHANNEL_WEIGHTS, WORD_MODEL } from "@phrasemill/engine";
import { estimateLanguageModel } from "@phrasemill/language-model";
import { buildPhraseTable, PhraseStore } from "@phrasemill/phrase-table";
import { checkArgument, Database, UsageError, wholeNumber } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";
import { STANDARD_DISTORTION_LIMIT } from "@phrasemill/training";

/** All text is split at spaces, and nothing else is changed. */
export interface TextbookExample {
  pairs: readonly { source: string; target: string }[];
  /** The search translates this sentence. */
  sentence: string;
  /** Each pair's links are [source, target] positions. They default to Model 1's in both directions, symmetrised. */
  links?: readonly (readonly (readonly [number, number])[])[];
  /** Model 1 is trained for so many iterations, 5 by default. */
  iterations?: number;
  /** The beam is 10 by default. The trace has every hypothesis that was scored. */
  beam?: number;
  distortionLimit?: number;
}

/** These limits keep a call short enough for a server's own thread. */
const MOST_PAIRS = 50;
const MOST_WORDS = 30;
const WIDEST_BEAM = 100;
const ON_THIS_THREAD = { threads: 1 };

/** Trains on a few pairs and traces the search for one sentence. A wrong or oversized example is a UsageError. */
export async function traceTextbookSearch(example: TextbookExample): Promise<SearchTrace> {
  const { iterations = 5, beam = 10, distortionLimit = STANDARD_DISTORTION_LIMIT } = example;
  checkArgument("iterations", wholeNumber(1, 100), iterations);
  checkArgument("beam", wholeNumber(1, WIDEST_BEAM), beam);
  checkArgument("distortionLimit", wholeNumber(0, MAX_DISTORTION_LIMIT), distortionLimit);
  const sentence = wordsOf("the sentence to translate", example.sentence);
  const corpus = corpusOf(example.pairs);
  const links = example.links
    ? packedLinks(example.links, corpus)
    : (await alignCorpus(corpus, { ...ON_THIS_THREAD, schedule: `ibm1:${iterations}` })).links;
  const bigrams = await estimateLanguageModel(corpus.target, corpus.targetVocabulary.size, {
    ...ON_THIS_THREAD,
    order: 2,
    smoothing: "kneser-ney",
  });
  const database = new Database(":memory:");
  try {
    const { layout } = await buildPhraseTable(database, corpus, links, {
      ...ON_THIS_THREAD,
      longestPhrase: 7,
      smooth: false,
      prune: false,
      hierarchical: false,
    });
    const decoder = new Decoder(
      {
        table: new PhraseStore(database, layout),
        sourceVocabulary: corpus.sourceVocabulary,
        targetVocabulary: corpus.targetVocabulary,
        trainedFeatures: [(features) => new LanguageModelFeature(features, WORD_MODEL, bigrams)],
        usesPairEvidence: false,
        ignoresReordering: true,
      },
      { weights: NOISY_CHANNEL_WEIGHTS, beam, distortionLimit, tableLimit: 12, repairs: "none" },
    );
    return new WatchedSearch(decoder, sentence).trace(Infinity);
  } finally {
    database.close();
  }
}

function wordsOf(name: string, text: string): string[] {
  const words = splitWords(text);
  if (words.length === 0 || words.length > MOST_WORDS)
    throw new UsageError(`${name} must have 1 to ${MOST_WORDS} words, not ${words.length}`);
  return words;
}

function corpusOf(pairs: TextbookExample["pairs"]): ParallelCorpus {
  if (pairs.length === 0 || pairs.length > MOST_PAIRS)
    throw new UsageError(`give 1 to ${MOST_PAIRS} sentence pairs, not ${pairs.length}`);
  const builder = new ParallelCorpusBuilder();
  for (const [index, { source, target }] of pairs.entries())
    builder.add(
      wordsOf(`the source of pair ${index + 1}`, source),
      wordsOf(`the target of pair ${index + 1}`, target),
    );
  return builder.build();
}

function packedLinks(links: NonNullable<TextbookExample["links"]>, corpus: ParallelCorpus): Sentences {
  if (links.length !== corpus.source.offsets.length - 1)
    throw new UsageError("give links for each sentence pair");
  const packed = new SentencesBuilder();
  for (const [index, own] of links.entries()) {
    const isWithin = (position: number, { offsets }: Sentences): boolean =>
      Number.isInteger(position) && position >= 0 && position < offsets[index + 1] - offsets[index];
    if (!own.every(([source, target]) => isWithin(source, corpus.source) && isWithin(target, corpus.target)))
      throw new UsageError(`a link of pair ${index + 1} lies outside its words`);
    packed.add(Int32Array.from(new Set(own.map(([source, target]) => packLink(source, target)))).sort());
  }
  return packed.build();
}
