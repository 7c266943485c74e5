import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import type { AlignmentModel, ModelContext, Sweep } from "../em/alignment-model.js";
import { buildCellIndex } from "../em/cell-index.js";
import { Direction, type PairView } from "../em/direction.js";
import { TranslationTable } from "../em/translation-table.js";

/** A fresh context for lines such as "a b / x y", with its pairs and a sweep over them. */
export async function tinyCorpus(lines: string[], hardEm = false) {
  const [source, target] = [0, 1].map((side) => {
    const vocabulary = new Vocabulary();
    const builder = new SentencesBuilder();
    for (const line of lines) builder.addWords(line.split(" / ")[side].split(" "), vocabulary);
    return { text: builder.build(), words: vocabulary.size };
  });
  const sides = { source: source.text, target: target.text };
  const index = await buildCellIndex(sides, source.words, 2 ** 30);
  const direction = new Direction(
    { ...sides, sourceVocabularySize: source.words, targetVocabularySize: target.words, index },
    false,
  );
  const pairs = lines.map((_, number) => {
    const pair = direction.load(number) as PairView;
    return { ...pair, cells: pair.cells.slice() };
  });
  const sweep: Sweep = async (visit) => {
    for (const pair of pairs) visit({ ...pair });
  };
  const table = new TranslationTable(direction);
  const context: ModelContext = { direction, table, previous: undefined, hardEm, random: new Random(1) };
  return { context, pairs, sweep };
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function product(values: number[]): number {
  return values.reduce((total, value) => total * value, 1);
}

/** One iteration; returns its log-likelihood. */
export function iterate(model: AlignmentModel, pairs: PairView[]): number {
  const logLikelihood = sum(pairs.map((pair) => model.expect({ ...pair })));
  model.maximize();
  return logLikelihood;
}

/** Every way to give each target word a slot. */
export function allAlignments({ source, target }: PairView): number[][] {
  const slots = source.length + 1;
  return Array.from({ length: slots ** target.length }, (_, code) =>
    Array.from(target, (_, position) => Math.floor(code / slots ** position) % slots),
  );
}

export function cellOf({ source, cells }: PairView, position: number, slot: number): number {
  return cells[position * (source.length + 1) + slot];
}

/** The target positions in a slot. */
export function ceptOf(slots: number[], slot: number): number[] {
  return [...slots.keys()].filter((position) => slots[position] === slot);
}
