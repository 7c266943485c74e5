/** Finds the entries of a corpus that a person should look at: those with faults, and those that contradict another. */
import { hashText, PairIndex } from "@phrasemill/runtime";
import { describeFaults, hasSelect, misleadsPhrases, pairFaults } from "@phrasemill/text";
import type { RawPair } from "../corpus-input.js";

export interface Finding {
  file: string;
  line?: number;
  /** The entry has this key or `msgctxt`. */
  context?: string;
  problem: string;
}

/** All findings are counted, and the first are listed. */
export interface Findings {
  count: number;
  first: Finding[];
}

export interface Review {
  /** These translations differ from their sources in placeholders, tags, numbers or accelerator. */
  faults?: Findings;
  /** These sources have another translation earlier on. */
  conflicts?: Findings;
}

const MOST_LISTED = 200;
/** Longer texts seldom recur, and remembering more would cost a large corpus much memory. */
const LONGEST_COMPARED = 100;
const MOST_COMPARED = 100_000;

export class PairReview {
  private readonly sources = new PairIndex();
  private readonly earlier: { target: number; file: string; line?: number }[] = [];

  constructor(private readonly review: Review) {}

  /** Notes what is wrong with a pair, and says whether its placeholders or tags differ, so that it would teach wrong phrases. */
  isMisleading(pair: RawPair): boolean {
    // A conversion keeps selects whole, and only their branches can be compared.
    const faults = hasSelect(pair.source) || hasSelect(pair.target) ? [] : pairFaults(pair);
    if (faults.length > 0) this.note("faults", pair, describeFaults(faults));
    else this.compare(pair);
    return faults.some(misleadsPhrases);
  }

  private compare(pair: RawPair): void {
    const { source, count, branch, file, line } = pair;
    if (source.length > LONGEST_COMPARED || this.earlier.length === MOST_COMPARED) return;
    const target = hashText(pair.target);
    const index = this.sources.add(hashText(source), hashText(`${count} ${branch} ${source}`, 0x2c1b3c6d));
    this.earlier[index] ??= { target, file, line };
    const first = this.earlier[index];
    if (first.target === target) return;
    const place = [
      first.file === file ? "" : ` in ${first.file}`,
      first.line === undefined ? "" : ` on line ${first.line}`,
    ];
    this.note("conflicts", pair, `${JSON.stringify(source)} has another translation${place.join("")}`);
  }

  private note(kind: keyof Review, { file, line, context }: RawPair, problem: string): void {
    this.review[kind] ??= { count: 0, first: [] };
    const findings = this.review[kind];
    if (++findings.count <= MOST_LISTED) findings.first.push({ file, line, context, problem });
  }
}
