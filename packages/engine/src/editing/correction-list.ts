import type { CurrentTables } from "../corrections/current-tables.js";
import type { Correction } from "../model/correction.js";

export interface ListedCorrection extends Correction {
  /** These later corrections have taken its place, or that of some of its sentences. */
  replacedBy?: number[];
  /** Some of its sentences are still in force. */
  isPartlyReplaced?: boolean;
}

/** Lists the corrections, oldest first. */
export function listedCorrections({ reader, corrections }: CurrentTables): ListedCorrection[] {
  return reader.correctionsAfter(0).map(({ sentences, ...correction }) => {
    const successorOf = (source: string): number[] => {
      const id = corrections.find(source, correction)?.id ?? 0;
      return id > correction.id ? [id] : [];
    };
    const ofWhole = successorOf(correction.source);
    const ofParts = sentences.flatMap(({ source }) => successorOf(source));
    const replacedBy = [...new Set([...ofWhole, ...ofParts])];
    if (replacedBy.length === 0) return correction;
    const isPartlyReplaced = ofWhole.length === 0 && ofParts.length < sentences.length;
    return { ...correction, replacedBy, ...(isPartlyReplaced && { isPartlyReplaced }) };
  });
}
