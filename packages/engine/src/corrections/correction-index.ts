import { hasSelect, pairFaults } from "@phrasemill/text";
import type { AlignedCorrection, AlignedSentence, EntryPair } from "../model/correction.js";

/** A corrected text is a whole correction, or one of its sentences. */
export interface CorrectedText extends EntryPair {
  id: number;
  sentences: readonly AlignedSentence[];
  /** It has a fault that a translator may have meant, such as another number. */
  isDoubtful: boolean;
}

type Entry = Pick<EntryPair, "context" | "count">;

/** Texts are the same if they differ only in white space, or in how their accents are encoded. */
function keyOf(text: string): string {
  return text.normalize("NFC").trim().replace(/\s+/g, " ");
}

/** Finds the latest correction of each source text. */
export class CorrectionIndex {
  /** So many corrections were added, and the last one has this id. */
  count = 0;
  lastId = 0;
  /** Each list has the oldest first. */
  private readonly bySource = new Map<string, CorrectedText[]>();
  private readonly sentences = new Map<string, { id: number; sentence: AlignedSentence }>();

  /** Corrections are added oldest first. One with broken placeholders or tags is counted, but never used. */
  add(correction: AlignedCorrection): void {
    const { id, sentences, context, count } = correction;
    this.count++;
    this.lastId = id;
    const faults = hasSelect(correction.source) || hasSelect(correction.target) ? [] : pairFaults(correction);
    if (faults.some(({ isBreaking }) => isBreaking)) return;
    const isDoubtful = faults.length > 0;
    for (const sentence of sentences) {
      const { source, target } = sentence;
      this.list({ id, source, target, context, count, sentences: [sentence], isDoubtful });
      const key = JSON.stringify([keyOf(source), context, count]);
      this.sentences.delete(key);
      if (!faults.some(({ kind }) => kind === "tags")) this.sentences.set(key, { id, sentence });
    }
    this.list({ ...correction, isDoubtful });
  }

  /** A correction for the same entry, or for none, goes before one that was made for another key or plural form. */
  find(source: string | undefined, entry: Entry = {}): CorrectedText | undefined {
    const all = source === undefined ? undefined : this.bySource.get(keyOf(source));
    const fits = (text: Entry, field: keyof Entry): boolean =>
      text[field] === undefined || entry[field] === undefined || text[field] === entry[field];
    const ofForm = all?.filter((text) => fits(text, "count"));
    return ofForm?.findLast((text) => fits(text, "context")) ?? ofForm?.at(-1);
  }

  /** Lists the sentences that no later correction has replaced, oldest first. */
  inForce(): { id: number; sentence: AlignedSentence }[] {
    return [...this.sentences.values()];
  }

  private list(text: CorrectedText): void {
    const key = keyOf(text.source);
    if (this.bySource.get(key)?.push(text) === undefined) this.bySource.set(key, [text]);
  }
}
