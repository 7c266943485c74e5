import { statSync } from "node:fs";
import { formatLinks } from "@phrasemill/alignment";
import { orientationNames, PhrasePair, RowReader, TARGET_GIVEN_SOURCE } from "@phrasemill/phrase-table";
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

/** Source phrases of the trained table that go on from `prefix`, in either case of its first letter. */
export function phrasesStartingWith(path: string, prefix: string, limit: number): string[] {
  const [first = "", ...rest] = prefix;
  const spellings = new Set(
    [first, first.toLowerCase(), first.toUpperCase()].map((letter) => letter + rest.join("")),
  );
  return ModelFile.read(path, (file) => {
    // The shortest of a bounded stretch of the index: a common word opens tens of thousands of phrases.
    const query = file.database
      .prepare(
        "SELECT source FROM phrases WHERE source > @start AND source < @start || char(0x10ffff) LIMIT 2000",
      )
      .pluck();
    const phrases = [...spellings].flatMap((start) => query.all({ start }) as string[]);
    return phrases.sort((one, other) => one.length - other.length).slice(0, limit);
  });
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
    const { beam, distortionLimit, weights } = decodingSettings(file);
    const number = (query: string): number => file.database.prepare(query).pluck().get() as number;
    return {
      format: number("PRAGMA user_version"),
      bytes: statSync(path).size,
      languages: modelLanguages(file),
      tokenized: modelText(file).source.tokenized,
      sourceWords: number("SELECT count(*) FROM words WHERE side = 'source'"),
      targetWords: number("SELECT count(*) FROM words WHERE side = 'target'"),
      sourcePhrases: number("SELECT count(*) FROM phrases"),
      corrections: countCorrections(file),
      beam,
      distortionLimit,
      weights,
      recipe: file.setting("recipe", v.object({ refinements: v.array(v.string()) })) as Recipe | undefined,
      report: file.setting("report", storedReport),
    };
  });
}
