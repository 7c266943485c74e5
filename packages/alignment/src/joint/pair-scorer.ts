import { isAlignable } from "../links/limits.js";
import { linkSource, linkTarget } from "../links/links.js";
import type { Excerpt, PairScorer } from "../results.js";
import type { ExpectedLinks } from "./expected-links.js";
import type { JointModel } from "./model/joint-model.js";
import { BACK_OFF_LEVELS, type WordForms } from "./model/word-forms.js";
import { PairAligner } from "./pair-aligner.js";

/** Leaving out this pair tells the aligner only that it has counted the words. */
const NO_LINKS: ExpectedLinks = {
  starts: Int32Array.of(0, 0),
  sizes: Int32Array.of(0),
  links: new Int32Array(0),
  weights: new Float32Array(0),
};

/** Scores any source against any target as if the aligner had seen neither, so that no pair vouches for itself. */
export class LeaveOneOutScorer implements PairScorer {
  private readonly aligner: PairAligner;

  constructor(
    model: JointModel,
    private readonly forms: readonly WordForms[],
    private readonly expectedLinks: ExpectedLinks,
  ) {
    this.aligner = new PairAligner(model);
  }

  logRatios(source: Excerpt, target: Excerpt): [number, number] {
    const { aligner } = this;
    if (!isAlignable(source.words.length, target.words.length)) return [0, 0];
    aligner.begin(source.words.length, target.words.length);
    if (source.pair >= 0 || target.pair >= 0) aligner.leaveOut(NO_LINKS, 0);
    const [sourcePlaces, targetPlaces] = [source, target].map(({ words }, side) =>
      this.placesAlike(words, side),
    );
    const isOnePair = source.pair === target.pair;
    this.forEachLink(source.pair, (from, to, weight) => {
      for (const row of sourcePlaces[from] ?? []) {
        aligner.source.ownLinks[row] += weight;
        if (!isOnePair) continue;
        for (const column of targetPlaces[to] ?? [])
          aligner.ownCounts[row * target.words.length + column] += weight;
      }
    });
    this.forEachLink(target.pair, (_, to, weight) => {
      for (const column of targetPlaces[to] ?? []) aligner.target.ownLinks[column] += weight;
    });
    aligner.setEmissions(this.forms, source.words, target.words, false);
    aligner.runHmm();
    return [aligner.logRatios[0], aligner.logRatios[1]];
  }

  /** By position: all positions with the same stem. They share their counts, so each must lose the links of all. */
  private placesAlike(words: Int32Array, side: number): number[][] {
    const stems = this.forms[side].keys[BACK_OFF_LEVELS - 1];
    const byStem = new Map<number, number[]>();
    return Array.from(words, (word, position) => {
      const places = byStem.get(stems[word]) ?? [];
      places.push(position);
      byStem.set(stems[word], places);
      return places;
    });
  }

  private forEachLink(pair: number, visit: (from: number, to: number, weight: number) => void): void {
    if (pair < 0) return;
    const { starts, sizes, links, weights } = this.expectedLinks;
    for (let entry = starts[pair]; entry < starts[pair] + sizes[pair]; entry++)
      visit(linkSource(links[entry]), linkTarget(links[entry]), weights[entry]);
  }
}
