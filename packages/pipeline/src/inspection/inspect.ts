import { statSync } from "node:fs";
import { formatLinks } from "@phrasemill/alignment";
import { FIRST_WORD } from "@phrasemill/corpus";
import {
  orientationNames,
  PhrasePair,
  type PhraseStore,
  RowReader,
  TARGET_GIVEN_SOURCE,
} from "@phrasemill/phrase-table";
import * as v from "valibot";
import { countCorrections } from "../corrections/correction-table.js";
import { LiveModel } from "../model/live-model.js";
import { ModelFile } from "../model/model-file.js";
import { decodingSettings, type Languages, modelLanguages, modelText } from "../model/model-settings.js";
import type { Recipe } from "../training/options.js";
import { storedReport, type TrainingReport } from "../training/report.js";

export interface PhraseEntry {
  source: string;
  target: string;
  origin: "table" | "correction";
  /** Probabilities, not logarithms. */
  scores: Record<string, number>;
  reordering: Record<string, number>;
  /** Extractions of the pair and of each side; 0 where an imported table gave none. */
  count: number;
  sourceCount: number;
  targetCount: number;
  links: string;
}

/** The stored translations of a phrase, likeliest first. */
export function lookUpPhrase(path: string, text: string): PhraseEntry[] {
  return ModelFile.read(path, (file) => {
    const model = new LiveModel(file, decodingSettings(file).layout);
    // Truecasing takes the first word for the start of a sentence, which a phrase need not be.
    return phraseEntries(model, [model.codec.sourceWords(text).join(" "), text]);
  });
}

/** The translations of the first of `spellings` that has any, likeliest first. */
export function phraseEntries(model: LiveModel, spellings: readonly string[]): PhraseEntry[] {
  const { table } = model;
  const { layout } = table;
  const source = spellings.find((phrase) => table.row(phrase));
  if (source === undefined) return [];
  const { words } = model.targetVocabulary;
  const probabilities = (names: readonly string[], logs: Float64Array): Record<string, number> =>
    Object.fromEntries(names.map((name, index) => [name, Math.exp(logs[index])]));
  const reader = new RowReader(layout);
  const pair = new PhrasePair(layout);
  const entries: PhraseEntry[] = [];
  for (reader.open(table.row(source) as Uint8Array); reader.next(pair); ) {
    entries.push({
      source,
      target: Array.from(pair.target.view(), (word) => words[word]).join(" "),
      origin: model.originOf(source, pair.target.view()),
      scores: probabilities(layout.scoreNames, pair.scores),
      reordering: probabilities(
        layout.reordering ? orientationNames(layout.reordering) : [],
        pair.reordering,
      ),
      count: pair.count,
      sourceCount: pair.sourceCount,
      targetCount: pair.targetCount,
      links: formatLinks(pair.links.view()),
    });
  }
  const key = layout.scoreNames[TARGET_GIVEN_SOURCE] ?? layout.scoreNames[0];
  return entries.sort((first, second) => second.scores[key] - first.scores[key]);
}

/** A common word opens tens of thousands of phrases, so the shortest are taken from the first of them. */
const SEARCHED_FOR_COMPLETIONS = 2000;

/** Source phrases of the trained table that go on from `prefix`, in either case of its first letter. */
export function phrasesStartingWith(table: PhraseStore, prefix: string, limit: number): string[] {
  const [first = "", ...rest] = prefix;
  const spellings = new Set(
    [first, first.toLowerCase(), first.toUpperCase()].map((letter) => letter + rest.join("")),
  );
  const phrases: string[] = [];
  for (const start of spellings) {
    let left = SEARCHED_FOR_COMPLETIONS;
    for (const { source } of table.rows(start)) {
      if (!source.startsWith(start) || left === 0) break;
      if (source === start) continue;
      phrases.push(source);
      left--;
    }
  }
  return phrases.sort((one, other) => one.length - other.length).slice(0, limit);
}

export interface ModelInfo {
  format: number;
  bytes: number;
  languages: Languages;
  tokenized: boolean;
  sourceWords: number;
  targetWords: number;
  sourcePhrases: number;
  corrections: number;
  beam: number;
  distortionLimit: number;
  weights: Readonly<Record<string, number>>;
  /** An imported model has neither. */
  recipe?: Recipe;
  report?: Omit<TrainingReport, "modelBytes">;
}

export function modelInfo(path: string): ModelInfo {
  return ModelFile.read(path, (file) => {
    const { beam, distortionLimit, weights, layout } = decodingSettings(file);
    return {
      format: file.format,
      bytes: statSync(path).size,
      languages: modelLanguages(file),
      tokenized: modelText(file).source.tokenized,
      sourceWords: file.vocabulary("source").size - FIRST_WORD,
      targetWords: file.vocabulary("target").size - FIRST_WORD,
      sourcePhrases: file.phrases(layout).count(),
      corrections: countCorrections(file),
      beam,
      distortionLimit,
      weights,
      recipe: file.setting("recipe", v.object({ refinements: v.array(v.string()) })) as Recipe | undefined,
      report: file.setting("report", storedReport),
    };
  });
}
