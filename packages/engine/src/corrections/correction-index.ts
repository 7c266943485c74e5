import { hasSelect, type Message, misleadsPhrases, type PairFault, pairFaults } from "@phrasemill/text";
import type { AlignedCorrection, AlignedSentence, EntryPair } from "../model/correction.js";

/** A corrected text is a whole correction, or one of its sentences. */
export interface CorrectedText extends EntryPair {
  id: number;
  sentences: readonly AlignedSentence[];
}

type Entry = Pick<Message, "context" | "count" | "isSingular">;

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

  constructor(private readonly isTokenized: boolean) {}

  /** Corrections are added oldest first. */
  add(correction: AlignedCorrection): void {
    const { id, sentences, context, count } = correction;
    this.count++;
    this.lastId = id;
    const isMisleading = this.faultsOf(correction).some(misleadsPhrases);
    for (const sentence of sentences) {
      const { source, target } = sentence;
      this.list({ id, source, target, context, count, sentences: [sentence] });
      const key = JSON.stringify([keyOf(source), context, count]);
      this.sentences.delete(key);
      if (!isMisleading) this.sentences.set(key, { id, sentence });
    }
    this.list(correction);
  }

  /** A correction for the same key, or for none, goes before one for another key. A broken one is never found. */
  find(source: string | undefined, entry: Entry = {}): CorrectedText | undefined {
    const all = source === undefined ? undefined : this.bySource.get(keyOf(source));
    const fits = (text: Entry, field: "context" | "count"): boolean =>
      text[field] === undefined || entry[field] === undefined || text[field] === entry[field];
    const ofForm = all?.filter(
      (text) => fits(text, "count") && !this.faultsOf(text, entry).some(({ isBreaking }) => isBreaking),
    );
    return ofForm?.findLast((text) => fits(text, "context")) ?? ofForm?.at(-1);
  }

  faultsOf(pair: EntryPair, { isSingular }: Entry = {}): PairFault[] {
    const isUnchecked = this.isTokenized || hasSelect(pair.source) || hasSelect(pair.target);
    return isUnchecked ? [] : pairFaults({ ...pair, isSingular });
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
