import type { AlignedCorrection, AlignedSentence, TextPair } from "../model/correction.js";

/** A corrected text is a whole correction, or one of its sentences. */
export interface CorrectedText extends TextPair {
  id: number;
  sentences: readonly AlignedSentence[];
}

/** Texts are the same if they differ only in white space, or in how their accents are encoded. */
function keyOf(text: string): string {
  return text.normalize("NFC").trim().replace(/\s+/g, " ");
}

/** Finds the latest correction of each source text. */
export class CorrectionIndex {
  /** So many corrections were added, and the last one has this id. */
  count = 0;
  lastId = 0;
  private readonly bySource = new Map<string, CorrectedText>();
  private readonly sentences = new Map<string, { id: number; sentence: AlignedSentence }>();

  /** Corrections are added oldest first. */
  add(correction: AlignedCorrection): void {
    const { id, sentences } = correction;
    this.count++;
    this.lastId = id;
    for (const sentence of sentences) {
      const key = keyOf(sentence.source);
      this.bySource.set(key, { id, source: sentence.source, target: sentence.target, sentences: [sentence] });
      this.sentences.delete(key);
      this.sentences.set(key, { id, sentence });
    }
    this.bySource.set(keyOf(correction.source), correction);
  }

  find(source: string | undefined): CorrectedText | undefined {
    return source === undefined ? undefined : this.bySource.get(keyOf(source));
  }

  /** Lists the sentences that no later correction has replaced, oldest first. */
  inForce(): { id: number; sentence: AlignedSentence }[] {
    return [...this.sentences.values()];
  }
}
