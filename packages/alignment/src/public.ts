/** `phrasemill/align`. All that is exported here is kept in every later release. */

import {
  ParallelCorpusBuilder,
  type Sentences,
  sentenceAt,
  sentenceCount,
  type Vocabulary,
} from "@phrasemill/corpus/portable";
import {
  checkArgument,
  checkedItems,
  checkOptions,
  type OptionsSchema,
  oneOf,
  RUN_OPTIONS,
  type RunOptions,
  TEXT,
  TEXTS,
  UsageError,
} from "@phrasemill/runtime/portable";
import { alignDocuments, type SentenceLink } from "@phrasemill/sentence-alignment";
import { SENTENCE, type Sentence, wordsOfSentence } from "@phrasemill/text";
import * as v from "valibot";
import { alignJointly } from "./joint/align-jointly.js";
import { TrainedAligner } from "./joint/trained-aligner.js";
import { isAlignable } from "./links/limits.js";
import { linkSource, linkTarget } from "./links/links.js";
import { type AlignedPair, alignedPairAt } from "./results.js";
import { LINK_DECODINGS, type LinkDecoding } from "./symmetrization/link-decoding.js";

export type { SentenceLink };

/** Each side is raw text, which is tokenised, or a list of words, which are taken as they are. */
export interface SentencePair {
  source: Sentence;
  target: Sentence;
}

export interface AlignerOptions extends RunOptions {
  /** How the two directions become one set of links. Defaults to `posterior`. */
  symmetrization?: LinkDecoding;
}

export interface Alignment {
  sourceWords: string[];
  targetWords: string[];
  /** Source and target positions, from 0. */
  links: [number, number][];
  /** The probability of each link. */
  posteriors: number[];
  /** How much better than chance the words explain each other. Absent if a side is empty or has over 2,048 words. */
  score?: number;
}

const OPTIONS: OptionsSchema<AlignerOptions> = { symmetrization: oneOf(LINK_DECODINGS), ...RUN_OPTIONS };
const PAIR = v.object({ source: SENTENCE, target: SENTENCE }, "{ source, target }");

/** Links each word to its translation, by what it has learnt from sentence pairs alone. */
export class Aligner {
  private constructor(
    private readonly model: TrainedAligner,
    private readonly symmetrization: LinkDecoding | undefined,
    private readonly trainingPairs: () => Generator<Alignment>,
  ) {}

  static async train(
    pairs: Iterable<SentencePair> | AsyncIterable<SentencePair>,
    options: AlignerOptions = {},
  ): Promise<Aligner> {
    options = checkOptions("Aligner.train", OPTIONS, options);
    const builder = new ParallelCorpusBuilder();
    let isUsable = false;
    for await (const pair of checkedItems("pairs", PAIR, pairs)) {
      options.signal?.throwIfAborted();
      const [sourceWords, targetWords] = [pair.source, pair.target].map(wordsOfSentence);
      isUsable ||= isAlignable(sourceWords.length, targetWords.length);
      builder.add(sourceWords, targetWords);
    }
    if (!isUsable)
      throw new UsageError("pairs holds none that can be aligned, with 1 to 2,048 words on each side");
    const corpus = builder.build();
    const { links, scores, parameters } = await alignJointly(
      corpus,
      options.symmetrization ?? "posterior",
      options,
    );
    function* trainingPairs(): Generator<Alignment> {
      for (let pair = 0; pair < sentenceCount(corpus.source); pair++) {
        const wordsOf = (side: Sentences, { words }: Vocabulary): string[] =>
          Array.from(sentenceAt(side, pair), (id) => words[id]);
        yield alignment(
          wordsOf(corpus.source, corpus.sourceVocabulary),
          wordsOf(corpus.target, corpus.targetVocabulary),
          alignedPairAt({ links, scores }, pair),
        );
      }
    }
    return new Aligner(new TrainedAligner(await parameters()), options.symmetrization, trainingPairs);
  }

  /** Those of the training pairs, one for each, in order. */
  alignments(): IterableIterator<Alignment> {
    return this.trainingPairs();
  }

  /** Aligns a new pair. Unseen words go by their stems, spelling and place. */
  align(source: Sentence, target: Sentence): Alignment {
    checkArgument("the source", SENTENCE, source);
    checkArgument("the target", SENTENCE, target);
    const [sourceWords, targetWords] = [source, target].map(wordsOfSentence);
    return alignment(
      sourceWords,
      targetWords,
      this.model.align(sourceWords, targetWords, this.symmetrization),
    );
  }
}

function alignment(sourceWords: string[], targetWords: string[], pair: AlignedPair): Alignment {
  const links = Array.from(pair.links, (link): [number, number] => [linkSource(link), linkTarget(link)]);
  return { sourceWords, targetWords, links, posteriors: [...pair.posteriors], score: pair.score };
}

export interface SentenceAlignmentOptions extends RunOptions {
  /** Words or short phrases with their translations. None are needed, but they help a short text. */
  lexicon?: readonly { source: string; target: string }[];
}

const SENTENCE_OPTIONS: OptionsSchema<SentenceAlignmentOptions> = {
  lexicon: v.array(
    v.object({ source: TEXT, target: TEXT }, "{ source, target }"),
    "a list of { source, target }",
  ),
  ...RUN_OPTIONS,
};

/** Links the sentences of a text to those of its translation. Each is in just one link. An empty string ends a paragraph. */
export async function alignSentences(
  source: readonly string[],
  target: readonly string[],
  options: SentenceAlignmentOptions = {},
): Promise<SentenceLink[]> {
  checkArgument("the source", TEXTS, source);
  checkArgument("the target", TEXTS, target);
  const { lexicon = [], ...running } = checkOptions("alignSentences", SENTENCE_OPTIONS, options);
  const pair = { source: source.map((text) => ({ text })), target: target.map((text) => ({ text })) };
  const wordList = lexicon.map((entry) => ({ source: entry.source, target: entry.target }));
  const [links] = await alignDocuments([pair], { ...running, wordList });
  return links;
}
