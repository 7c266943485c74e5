import type { TextSettings } from "@phrasemill/text";
import { AcceleratorCounts, primaryLanguage } from "@phrasemill/text";
import type { CorpusInput, RawPair } from "../corpus-input.js";
import type { ParallelCorpus } from "../ids/sentences.js";
import { CorpusSide, type FinishedSide } from "./corpus-side.js";
import { type CorpusReport, type LoadOptions, screenPairs, tokenLanguages } from "./screen-pairs.js";

export interface LoadedCorpus extends ParallelCorpus {
  sourceText: TextSettings;
  targetText: TextSettings;
  /** By sentence pair: the source and target positions of placeholders that print the same argument. */
  placeholderLinks: Map<number, [number, number][]>;
  report: CorpusReport;
  /** As the caller named them, or else the files. */
  sourceLang?: string;
  targetLang?: string;
}

/** The habits of translators show in so many pairs. */
const SAMPLE_PAIRS = 50_000;

/** Reads a corpus into word ids, without the pairs that would teach a model nothing. */
export async function loadCorpus(
  input: CorpusInput,
  options: LoadOptions & {
    onPairs?: (pairs: readonly RawPair[], faults: readonly (string | undefined)[]) => void;
  } = {},
): Promise<LoadedCorpus> {
  const report: CorpusReport = { read: 0, kept: 0, skipped: {} };
  let sides: CorpusSide[] = [];
  const accelerators = new AcceleratorCounts();
  const sample: RawPair[] = [];
  let found: (string | undefined)[] = [];
  const onLanguages = (...codes: (string | undefined)[]): void => {
    found = codes;
  };
  for await (const { pairs, source, target, faults, letters } of screenPairs(
    input,
    { ...options, onLanguages },
    report,
    accelerators,
  )) {
    if (sides.length === 0)
      sides = letters.map(
        (own, at) => new CorpusSide(options.tokenized ?? false, own, options.backgroundSides?.[at]),
      );
    options.onPairs?.(pairs, faults);
    for (const [at, pair] of pairs.entries())
      if (faults[at] === undefined && sample.length < SAMPLE_PAIRS) sample.push(pair);
    sides[0].add(source, faults);
    sides[1].add(target, faults);
  }
  const languages = tokenLanguages(input, options);
  const [source, target] = await Promise.all(
    sides.map((side, index) => {
      const locale = found[index] && primaryLanguage(found[index]);
      const facts = {
        language: languages[index],
        locale,
        accelerators: accelerators.settings(index),
        protect: options.protect,
        isSource: index === 0,
        sample,
      };
      return side.finish(facts, options.signal);
    }),
  );
  return {
    source: source.sentences,
    target: target.sentences,
    sourceVocabulary: source.vocabulary,
    targetVocabulary: target.vocabulary,
    sourceText: source.text,
    targetText: target.text,
    placeholderLinks: linkPlaceholders(source, target),
    report,
    sourceLang: found[0],
    targetLang: found[1],
  };
}

function linkPlaceholders(source: FinishedSide, target: FinishedSide): LoadedCorpus["placeholderLinks"] {
  const links: LoadedCorpus["placeholderLinks"] = new Map();
  for (const [line, names] of source.placeholders) {
    const free = [...(target.placeholders.get(line) ?? [])];
    const own = [...names].flatMap(([from, name]): [number, number][] => {
      const index = free.findIndex(([, other]) => other === name);
      return index < 0 ? [] : [[from, free.splice(index, 1)[0][0]]];
    });
    if (own.length > 0) links.set(line, own);
  }
  return links;
}
