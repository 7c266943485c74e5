import type { TextSettings } from "@phrasemill/text";
import { primaryLanguage } from "@phrasemill/text";
import type { ParallelCorpus } from "../ids/sentences.js";
import type { CorpusInput } from "../pairs/corpus-input.js";
import { CorpusSide } from "./corpus-side.js";
import { type CorpusReport, type LoadOptions, screenPairs } from "./screen-pairs.js";

export interface LoadedCorpus extends ParallelCorpus {
  sourceText: TextSettings;
  targetText: TextSettings;
  report: CorpusReport;
  /** As the caller named them, or else the files. */
  sourceLang?: string;
  targetLang?: string;
}

/** Reads a corpus into word ids, without the pairs that would teach a model nothing. */
export async function loadCorpus(input: CorpusInput, options: LoadOptions = {}): Promise<LoadedCorpus> {
  const report: CorpusReport = { read: 0, kept: 0, skipped: {} };
  const sides = [0, 1].map(() => new CorpusSide(options.tokenized ?? false));
  let found: (string | undefined)[] = [];
  const onLanguages = (...codes: (string | undefined)[]): void => {
    found = codes;
  };
  for await (const { source, target, faults } of screenPairs(input, { ...options, onLanguages }, report)) {
    sides[0].add(source, faults);
    sides[1].add(target, faults);
  }
  // Only a language that the caller named shapes the tokens, so a corpus gives one model in any format.
  const languages = [input.sourceLang, input.targetLang].map((code) => code && primaryLanguage(code));
  const [source, target] = await Promise.all(
    sides.map((side, index) => side.finish(languages[index], options.signal)),
  );
  return {
    source: source.sentences,
    target: target.sentences,
    sourceVocabulary: source.vocabulary,
    targetVocabulary: target.vocabulary,
    sourceText: source.text,
    targetText: target.text,
    report,
    sourceLang: found[0],
    targetLang: found[1],
  };
}
