/**
 * Alignment error rate (Och and Ney 2003). For predicted links A, sure links S and possible links P ⊇ S:
 * precision = |A∩P| / |A|, recall = |A∩S| / |S|, AER = 1 − (|A∩S| + |A∩P|) / (|A| + |S|).
 */
import { FileError } from "@phrasemill/runtime/portable";
import { countedFromZero, type LinkBaseOptions, parseLinks } from "./gold-links.js";

/** The first four are percentages. */
export interface AlignmentScores {
  precision: number;
  recall: number;
  f1: number;
  aer: number;
  sentences: number;
  predictedLinks: number;
  sureLinks: number;
  /** Sure links included. */
  possibleLinks: number;
}

/**
 * Scores lines of `source-target` links. In `goldLines`, which may cover only the first lines of `hypothesis`,
 * `3?4` and `3p4` are possible links. `names` are what errors call the two.
 */
export function alignmentScores(
  goldLines: readonly string[],
  hypothesis: readonly string[],
  names: { gold: string; hypothesis: string } = { gold: "the gold links", hypothesis: "the hypothesis" },
  options: LinkBaseOptions = {},
): AlignmentScores {
  // Blank lines at the end would make every link of those sentences wrong.
  const gold = goldLines.slice(0, goldLines.findLastIndex((line) => line.trim() !== "") + 1);
  if (hypothesis.length < gold.length) {
    const reason = `has ${hypothesis.length} lines, fewer than the ${gold.length} of ${names.gold}`;
    throw new FileError(names.hypothesis, reason);
  }
  const counts = { sentences: gold.length, predictedLinks: 0, sureLinks: 0, possibleLinks: 0 };
  let sureFound = 0;
  let possibleFound = 0;
  const written = gold.map((line, index) => parseLinks(line, names.gold, index + 1));
  const guesses = gold.map((_, index) => parseLinks(hypothesis[index], names.hypothesis, index + 1));
  const golds = countedFromZero(written, guesses, names.gold, options);
  for (const [index, { sure, all: possible }] of golds.entries()) {
    const predicted = guesses[index].all;
    counts.predictedLinks += predicted.size;
    counts.sureLinks += sure.size;
    counts.possibleLinks += possible.size;
    for (const link of predicted) {
      if (sure.has(link)) sureFound++;
      if (possible.has(link)) possibleFound++;
    }
  }
  if (counts.sureLinks === 0) throw new FileError(names.gold, "holds no sure link such as 3-4");
  const precision = (100 * possibleFound) / Math.max(counts.predictedLinks, 1);
  const recall = (100 * sureFound) / counts.sureLinks;
  const f1 = recall === 0 ? 0 : (2 * precision * recall) / (precision + recall);
  const aer = 100 - (100 * (sureFound + possibleFound)) / (counts.predictedLinks + counts.sureLinks);
  return { precision, recall, f1, aer, ...counts };
}
