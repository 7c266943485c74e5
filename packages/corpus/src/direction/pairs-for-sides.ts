/** Reads corrections and glossaries in a model's direction, even if the model does not know its languages. */

import { FileError } from "@phrasemill/runtime";
import { primaryLanguage } from "@phrasemill/text";
import type { CorpusInput, RawPair } from "../corpus-input.js";
import { directionInName } from "../pairs/file-languages.js";
import { type ReadOptions, readPairs } from "../pairs/read-pairs.js";
import { LanguageProfile, sampleWords } from "./language-profile.js";

type Direction = "same" | "swapped";

const SAMPLE_PAIRS = 200;
/** By how much one direction must fit better, where each of the two sides can give up to 100. */
const CLEAR_LEAD = 30;

/** What tells a model's direction, whether it is in its file yet or not. */
export interface ModelSides {
  path: string;
  languages: { source?: string; target?: string };
  /** The source's and the target's. */
  words(): (readonly string[])[];
}

/** The direction comes from the caller, or else the model's languages, or else its words, or else its name. */
export async function readPairsForSides(
  sides: ModelSides,
  input: CorpusInput,
  options: ReadOptions,
): Promise<RawPair[]> {
  const { path: model, languages } = sides;
  const { sourceLang = languages.source, targetLang = languages.target } = input;
  let codes: (string | undefined)[] = [];
  const onLanguages = (...found: (string | undefined)[]): void => {
    codes = found;
  };
  const byFile = new Map<string, RawPair[]>();
  for await (const batch of readPairs({ ...input, sourceLang, targetLang }, { ...options, onLanguages })) {
    for (const pair of batch) if (!byFile.get(pair.file)?.push(pair)) byFile.set(pair.file, [pair]);
  }
  const all = [...byFile.values()].flat();
  const hasText = all.some(({ source, target }) => source !== "" && target !== "");
  if (!hasText || (sourceLang ?? targetLang) !== undefined) return all;

  const directionOf = directionByWords(sides);
  const isPlacedByCaller = (input.source ?? input.sourceColumn ?? input.targetColumn) !== undefined;
  if (isPlacedByCaller || codes.every((code) => code === undefined)) {
    for (const [file, pairs] of byFile) {
      if (directionOf(pairs) === "swapped")
        options.onWarning?.(
          `${file}: the two sides may be swapped: the model knows each as the other's language`,
        );
    }
    return all;
  }
  const overall = directionOf(all) ?? directionByName(model, codes);
  return [...byFile].flatMap(([file, pairs]) => {
    const direction = directionOf(pairs) ?? overall;
    if (direction === undefined) {
      const doubt = `has ${codes.filter(Boolean).join(" and ")}, and ${model} does not say which it translates from`;
      throw new FileError(file, `${doubt}; choose with --source-lang and --target-lang`);
    }
    if (direction === "same") return pairs;
    return pairs.map((pair) => ({ ...pair, source: pair.target, target: pair.source }));
  });
}

export function directionByWords(sides: ModelSides): (pairs: readonly RawPair[]) => Direction | undefined {
  const [source, target] = sides.words().map((words) => new LanguageProfile(words));
  return (pairs) => {
    const sample = pairs.filter(({ skipped }) => skipped === undefined).slice(0, SAMPLE_PAIRS);
    const [first, second] = (["source", "target"] as const).map((side) => {
      const words = sample.flatMap((pair) => sampleWords(pair[side]));
      return source.confidence(words) - target.confidence(words);
    });
    if (Math.abs(first - second) < CLEAR_LEAD) return undefined;
    return first > second ? "same" : "swapped";
  };
}

function directionByName(model: string, codes: readonly (string | undefined)[]): Direction | undefined {
  const named = directionInName(model);
  if (named === undefined || named[0] === named[1]) return undefined;
  const fits = (order: readonly string[]): boolean =>
    codes.every((code, side) => code === undefined || primaryLanguage(code) === order[side]);
  if (fits(named)) return "same";
  return fits(named.toReversed()) ? "swapped" : undefined;
}
