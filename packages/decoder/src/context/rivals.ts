import type { CorpusLinks } from "@phrasemill/alignment";
import { type SentencePairs, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { IntList } from "@phrasemill/runtime";
import type { Random } from "@phrasemill/statistics";
import { findAnchors } from "./anchors.js";

/** Rivals drawn from the whole corpus teach the model what never fits. */
const SHARE_FROM_ANYWHERE = 0.2;

/** Draws the target units that the corpus has at a source word, as often as it has them. */
export class Rivals {
  /** By target token: its anchor's position in the source sentence. */
  readonly anchors: Uint8Array;
  /** After `draw`: the true unit and then the others, each once, and how often each was drawn. */
  readonly units: IntList = new IntList();
  readonly draws: IntList = new IntList();
  /** The units of all target tokens, grouped by their anchor's word. */
  private readonly pool: Uint16Array;
  private readonly starts: Int32Array;

  constructor(
    { source, target }: SentencePairs,
    links: CorpusLinks,
    sourceWords: number,
    targetUnits: Uint16Array,
  ) {
    const anchors = new Uint8Array(target.tokens.length);
    const starts = new Int32Array(sourceWords + 2);
    const pool = new Uint16Array(anchors.length);
    const own = new IntList();
    const forEachToken = (visit: (token: number, anchorWord: number) => void): void => {
      for (let pair = 0; pair < sentenceCount(target); pair++) {
        for (let token = target.offsets[pair]; token < target.offsets[pair + 1]; token++)
          visit(token, source.tokens[source.offsets[pair] + anchors[token]]);
      }
    };
    for (let pair = 0; pair < sentenceCount(target); pair++) {
      findAnchors(sentenceAt(links, pair), target.offsets[pair + 1] - target.offsets[pair], own);
      anchors.set(own.view(), target.offsets[pair]);
    }
    forEachToken((_, anchorWord) => starts[anchorWord + 2]++);
    for (let word = 2; word < starts.length; word++) starts[word] += starts[word - 1];
    forEachToken((token, anchorWord) => {
      pool[starts[anchorWord + 1]++] = targetUnits[target.tokens[token]];
    });
    this.anchors = anchors;
    this.starts = starts;
    this.pool = pool;
  }

  draw(trueUnit: number, anchorWord: number, count: number, random: Random): void {
    const { units, draws, pool, starts } = this;
    units.length = draws.length = 0;
    units.push(trueUnit);
    draws.push(0);
    for (let drawn = 0; drawn < count; drawn++) {
      const unit =
        random.next() < SHARE_FROM_ANYWHERE
          ? pool[random.below(pool.length)]
          : pool[starts[anchorWord] + random.below(starts[anchorWord + 1] - starts[anchorWord])];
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
