import { formatLinks, packLink, TrainedAligner } from "@phrasemill/alignment/portable";
import type { AlignedSentence, TextPair } from "@phrasemill/engine";
import type { TextCodec } from "@phrasemill/text";
import type { ModelData } from "../file/model-data.js";
import { loadAligner } from "../parts/aligner.js";
import { textCodec } from "../parts/settings.js";

/** A pair with no more words than this on a side is a term, whose words translate one another for sure. */
const LONGEST_TERM = 3;

/** Reads new pairs as the model reads text, and links their words. */
export class CorrectionAligner {
  private readonly codec: TextCodec;
  private readonly reversed: TextCodec;
  private readonly aligner: TrainedAligner | undefined;

  constructor(file: ModelData) {
    this.codec = textCodec(file);
    this.reversed = this.codec.reversed();
    this.aligner = loadAligner(file, (parameters) => new TrainedAligner(parameters));
  }

  align(pair: TextPair): AlignedSentence[] {
    return this.sentencePairs(pair).map(({ source, target }) => {
      const sourceWords = this.codec.prepare(source).sentences.flat();
      const targetWords = this.codec.targetWords(target);
      return {
        source,
        target,
        sourceWords,
        targetWords,
        links: formatLinks(this.link(sourceWords, targetWords)),
      };
    });
  }

  /** Splits a pair into its sentences, if both sides have equally many. */
  private sentencePairs({ source, target }: TextPair): TextPair[] {
    const sources = sentenceTexts(this.codec, source);
    const targets = sentenceTexts(this.reversed, target);
    if (sources.length < 2 || sources.length !== targets.length) return [{ source, target }];
    return sources.map((text, index) => ({ source: text, target: targets[index] }));
  }

  private link(source: readonly string[], target: readonly string[]): ArrayLike<number> {
    if (this.aligner === undefined) return [];
    const { links } = this.aligner.align(source, target);
    if (links.length > 0 || Math.max(source.length, target.length) > LONGEST_TERM) return links;
    return source.flatMap((_, from) => target.map((_, to) => packLink(from, to)));
  }
}

/** Returns the text of each sentence, or an empty list if markup ties any two together. */
function sentenceTexts(codec: TextCodec, text: string): string[] {
  const prepared = codec.prepare(text);
  const texts = prepared.sentences.map((_, sentence) => prepared.textOf(sentence));
  return texts.every((sentence) => sentence !== undefined) ? texts : [];
}
