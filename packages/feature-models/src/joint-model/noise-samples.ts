import type { CorpusLinks } from "@phrasemill/alignment/portable";
import { type SentencePairs, sentenceAt, sentenceCount } from "@phrasemill/corpus/portable";
import { IntList } from "@phrasemill/runtime/portable";
import type { Random } from "@phrasemill/statistics";
import { findAffiliations } from "./affiliation.js";

export const NOISE_SAMPLES = 5;
/** Samples drawn from the whole corpus teach the model what never fits. */
const SHARE_FROM_ANYWHERE = 0.2;

/** The noise distribution of noise-contrastive estimation: the target units that the corpus has at a source word, as often as it has them. */
export class NoiseSamples {
  /** By target token: its affiliation's position in the source sentence. */
  readonly affiliations: Uint8Array;
  /** After `draw`: the true unit and then the others, each once, and how often each was drawn. */
  readonly units: IntList = new IntList();
  readonly draws: IntList = new IntList();
  /** The units of all target tokens, grouped by their affiliation's word. */
  private readonly pool: Uint16Array;
  private readonly starts: Int32Array;
  private readonly drawn = new Int32Array(NOISE_SAMPLES);

  constructor(
    { source, target }: SentencePairs,
    links: CorpusLinks,
    sourceWords: number,
    targetUnits: Uint16Array,
  ) {
    const affiliations = new Uint8Array(target.tokens.length);
    const starts = new Int32Array(sourceWords + 2);
    const pool = new Uint16Array(affiliations.length);
    const own = new IntList();
    const forEachToken = (visit: (token: number, affiliatedWord: number) => void): void => {
      for (let pair = 0; pair < sentenceCount(target); pair++) {
        for (let token = target.offsets[pair]; token < target.offsets[pair + 1]; token++)
          visit(token, source.tokens[source.offsets[pair] + affiliations[token]]);
      }
    };
    for (let pair = 0; pair < sentenceCount(target); pair++) {
      findAffiliations(sentenceAt(links, pair), target.offsets[pair + 1] - target.offsets[pair], own);
      affiliations.set(own.view(), target.offsets[pair]);
    }
    forEachToken((_, affiliatedWord) => starts[affiliatedWord + 2]++);
    for (let word = 2; word < starts.length; word++) starts[word] += starts[word - 1];
    forEachToken((token, affiliatedWord) => {
      pool[starts[affiliatedWord + 1]++] = targetUnits[target.tokens[token]];
    });
    this.affiliations = affiliations;
    this.starts = starts;
    this.pool = pool;
  }

  draw(trueUnit: number, affiliatedWord: number, random: Random): void {
    const { units, draws, pool, starts, drawn } = this;
    const first = starts[affiliatedWord];
    const size = starts[affiliatedWord + 1] - first;
    // All are read before any is compared, so that the reads from memory overlap.
    for (let sample = 0; sample < drawn.length; sample++) {
      const share = (random.next() - SHARE_FROM_ANYWHERE) / (1 - SHARE_FROM_ANYWHERE);
      drawn[sample] = share < 0 ? random.below(pool.length) : first + Math.floor(share * size);
    }
    for (let sample = 0; sample < drawn.length; sample++) drawn[sample] = pool[drawn[sample]];
    units.length = draws.length = 0;
    units.push(trueUnit);
    draws.push(0);
    for (let sample = 0; sample < drawn.length; sample++) {
      const unit = drawn[sample];
      let index = 0;
      while (index < units.length && units.items[index] !== unit) index++;
      if (index === units.length) {
        units.push(unit);
        draws.push(0);
      }
      draws.items[index]++;
    }
  }
}
