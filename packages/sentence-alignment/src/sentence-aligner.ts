/**
 * Aligns in rounds, as Moore (2002) and Varga et al. (2005) do. The first goes by lengths, structure and the words that
 * both sides share. Each later one also uses all that was learnt from the sure links of the round before.
 */
import { checkpoint, type RunOptions } from "@phrasemill/runtime/portable";
import { LengthModel } from "./evidence/lengths.js";
import type { Model } from "./evidence/model.js";
import { shapeScores } from "./evidence/shapes.js";
import { StructureModel } from "./evidence/structure.js";
import { WordEvidence } from "./evidence/words.js";
import { type Box, hasBothSides, type Link } from "./links.js";
import { Band } from "./search/band.js";
import { latticeOf } from "./search/lattice.js";
import { likeliestLinks } from "./search/posteriors.js";
import { RareWords } from "./search/rare-words.js";
import { inRelatedStretches, scoreByChance } from "./search/related-stretches.js";
import { type RoughPath, roughPath } from "./search/rough-path.js";
import { settledLinks, wideBand } from "./search/wide-band.js";
import type { Side } from "./side.js";
import { learnWords } from "./words/learn-words.js";
import { Lexicon } from "./words/lexicon.js";
import type { TermPairs } from "./words/term-pairs.js";
import { distanceFactors } from "./words/word-order.js";

/** By round: how many sentences the rough search may stray from the diagonal where nothing is settled. */
const REACHES: readonly number[] = [100, 500, 2000, 8000, 8000, 8000, 8000];
/** The narrow band has this many cells on each side of the rough path. A short text has less to learn from, and gets more. */
const MARGIN = { long: 2, short: 4 };
const LONGEST_SHORT_TEXT = 1000;
/** The rounds end once this share of one side's sentences is settled, or else once so few links change. */
const ENOUGH_SETTLED = 0.93;
const FEW_CHANGES = 0.01;
const LEAST_TO_LEARN_FROM = 0.6;
/** Learning doubts a stretch only by this share of the score by chance, or weak evidence could never grow. */
const LENIENCE = 0.5;
/** Words are first learnt from an even sample of at most this many links, which is enough for most texts. It then grows. */
const LINKS_BY_ROUND = 2500;
/** Beyond this ratio of their numbers of sentences, one side may well lack a part. */
const UNEVEN_SIDES = 1.3;

export class SentenceAligner {
  private model: Model;
  /** By document. */
  private links: Link[][];
  /** How many links the words were learnt from. */
  private linksLearnt = 0;

  constructor(
    source: Side,
    target: Side,
    private readonly documents: readonly Box[],
    private readonly knownPairs: TermPairs,
  ) {
    const ratio = (target.lengthOf(0, target.size) + 1) / (source.lengthOf(0, source.size) + 1);
    const lexicon = new Lexicon(source, target, knownPairs, knownPairs.values);
    this.links = documents.map(() => []);
    this.model = {
      source,
      target,
      shapes: shapeScores([]),
      lengths: new LengthModel([source, target], ratio),
      structure: new StructureModel([source, target]),
      words: { lexicon, distanceFactors: distanceFactors() },
    };
  }

  async align({ signal, onProgress }: RunOptions): Promise<Link[][]> {
    const margin = this.model.source.size > LONGEST_SHORT_TEXT ? MARGIN.long : MARGIN.short;
    let found: Link[][] = [];
    for (const [round, reach] of REACHES.entries()) {
      onProgress?.({ stage: "Aligning sentences", done: round });
      if (round > 0) this.learn(round);
      await checkpoint(signal);
      const paths = this.roughPaths(reach);
      await checkpoint(signal);
      const before = this.links.flat();
      const words = new WordEvidence(this.model.source, this.model.target, this.model.words);
      found = this.documents.map((box, index) =>
        likeliestLinks(latticeOf(this.model, new Band(box, paths[index].links, margin), words)),
      );
      this.links = found.map((links) =>
        inRelatedStretches(links, LENIENCE * scoreByChance(this.linksLearnt)),
      );
      if (round > 0 && this.settledShare() >= ENOUGH_SETTLED) break;
      if (reach === REACHES.at(-1) && changedShare(before, this.links.flat()) <= FEW_CHANGES) break;
    }
    return found.map((links) => inRelatedStretches(links, scoreByChance(this.linksLearnt)));
  }

  private learn(round: number): void {
    const { source, target, lengths, structure } = this.model;
    const all = this.links.flat();
    const paired = all.filter(hasBothSides);
    const likely = paired.filter(({ probability }) => probability >= LEAST_TO_LEARN_FROM);
    const step = Math.ceil(likely.length / (LINKS_BY_ROUND * round ** 2));
    const sure = likely.filter((_, index) => index % step === 0);
    structure.learn(paired);
    this.linksLearnt = sure.length;
    this.model = {
      ...this.model,
      shapes: shapeScores(all),
      lengths: lengths.learn(paired),
      words: learnWords(source, target, sure, this.knownPairs),
    };
  }

  /** If a part is missing, the sides' total lengths mislead. So the ratio of their mean sentences is tried too. */
  private roughPaths(reach: number): RoughPath[] {
    const { source, target } = this.model;
    const settled = this.links.map(settledLinks);
    const bands = this.documents.map((box, index) => wideBand(box, settled[index], reach));
    const search = (model: Model): RoughPath[] => {
      const rareWords = new RareWords(model);
      return bands.map((band) => roughPath(model, band, rareWords));
    };
    const paths = search(this.model);
    const isEven = Math.max(source.size, target.size) <= UNEVEN_SIDES * Math.min(source.size, target.size);
    if (isEven || settled.some((links) => links.length > 0)) return paths;
    const [sourceMean, targetMean] = [source, target].map(
      (side) => (side.lengthOf(0, side.size) + 1) / (side.size + 1),
    );
    const other = { ...this.model, lengths: new LengthModel([source, target], targetMean / sourceMean) };
    const otherPaths = search(other);
    const total = (all: readonly RoughPath[]): number => all.reduce((sum, { score }) => sum + score, 0);
    if (total(otherPaths) <= total(paths)) return paths;
    this.model = other;
    return otherPaths;
  }

  private settledShare(): number {
    const { source, target } = this.model;
    const settled = this.links.flatMap(settledLinks);
    const sources = settled.reduce((sum, link) => sum + link.sourceEnd - link.sourceStart, 0);
    const targets = settled.reduce((sum, link) => sum + link.targetEnd - link.targetStart, 0);
    return Math.max(sources / source.size, targets / target.size);
  }
}

function changedShare(before: readonly Link[], after: readonly Link[]): number {
  const [old, current] = [before, after].map((links) =>
    links
      .filter((link) => hasBothSides(link) && link.probability >= LEAST_TO_LEARN_FROM)
      .map((link) => `${link.sourceStart} ${link.targetStart}`),
  );
  const known = new Set(old);
  return current.filter((key) => !known.has(key)).length / Math.max(1, current.length);
}
