import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { MAX_DISTORTION_LIMIT } from "@phrasemill/decoder";
import { WORD_MODEL } from "@phrasemill/engine";
import { orientationNames, type ReorderingLayout, SCORE_NAMES } from "@phrasemill/phrase-table";
import { FileError } from "@phrasemill/runtime";
import type { MosesFeature, MosesIni } from "./ini.js";

/** The plan says what a moses.ini means in our terms. */
export interface ImportPlan {
  phraseTable?: { path: string; scoreNames: string[]; tableLimit: number };
  reordering?: { path: string; layout: ReorderingLayout };
  languageModels: { name: string; path: string }[];
  weights: Record<string, number>;
  distortionLimit: number;
  /** These messages say what cannot be honoured, and what can be only nearly. */
  unsupported: string[];
  approximated: string[];
}

export const PLAIN_FEATURES: ReadonlyMap<string, string> = new Map([
  ["UnknownWordPenalty", "unknown-word-penalty"],
  ["WordPenalty", "word-penalty"],
  ["PhrasePenalty", "phrase-penalty"],
  ["Distortion", "distortion"],
]);
const LANGUAGE_MODEL_TYPES: readonly string[] = ["KENLM", "SRILM", "IRSTLM"];
/** These sections change translations. The others set Moses' logging, threads and search effort. */
const UNSUPPORTED_SECTIONS: readonly string[] = [
  "alternate-weight-setting",
  "drop-unknown",
  "early-distortion-cost",
  "mark-unknown",
  "minimum-bayes-risk",
  "monotone-at-punctuation",
  "non-terminals",
  "weight-file",
  "xml-input",
];
const MOSES_TABLE_LIMIT = 20;

export function planImport(ini: MosesIni, path: string): ImportPlan {
  const plan: ImportPlan = {
    languageModels: [],
    weights: { "unknown-word-penalty": 1 },
    distortionLimit: MAX_DISTORTION_LIMIT,
    unsupported: [],
    approximated: [],
  };
  for (const feature of ini.features) {
    const names = adopt(feature, plan, path);
    if (typeof names === "string") {
      plan.unsupported.push(`${feature.type} on line ${feature.line} (${names})`);
      continue;
    }
    const weights = ini.weights.get(feature.name) ?? (feature.type === "UnknownWordPenalty" ? [1] : []);
    if (weights.length !== names.length) {
      const reason = `${feature.name} needs ${names.length} weights, but [weight] gives ${weights.length}`;
      throw new FileError(path, reason, feature.line);
    }
    for (const [index, name] of names.entries()) plan.weights[name] = weights[index];
  }
  for (const name of UNSUPPORTED_SECTIONS) {
    const lines = ini.sections.get(name);
    if (lines !== undefined && !/^(0|false|pass-through)$/.test(lines[0]?.text ?? ""))
      plan.unsupported.push(`[${name}]`);
  }
  const [limit] = ini.sections.get("distortion-limit") ?? [];
  if (limit !== undefined && !/^-?\d+$/.test(limit.text)) {
    throw new FileError(path, `the distortion limit "${limit.text}" is not a whole number`, limit.line);
  }
  const wanted = Number(limit?.text ?? -1);
  if (wanted >= 0 && wanted <= MAX_DISTORTION_LIMIT) plan.distortionLimit = wanted;
  else
    plan.approximated.push(`the distortion limit becomes ${MAX_DISTORTION_LIMIT}, the widest there is here`);
  return plan;
}

/** Adds a feature to the plan and returns our names for its values, or else the reason why not. */
function adopt(feature: MosesFeature, plan: ImportPlan, iniPath: string): string[] | string {
  const { type, settings } = feature;
  if (["factor", "input-factor", "output-factor"].some((key) => (settings.get(key) ?? "0") !== "0")) {
    return "only factor 0 is read";
  }
  const plain = PLAIN_FEATURES.get(type);
  if (plain !== undefined) return [plain];
  if (LANGUAGE_MODEL_TYPES.includes(type)) {
    const { length } = plan.languageModels;
    const name = length === 0 ? WORD_MODEL : `${WORD_MODEL}-${length + 1}`;
    plan.languageModels.push({ name, path: locate(feature, iniPath) });
    return [name];
  }
  if (type === "PhraseDictionaryMemory") {
    if (plan.phraseTable !== undefined) return "only one phrase table is read";
    const length = wholeSetting(feature, "num-features", iniPath);
    const scoreNames = Array.from(
      { length },
      (_, index) => SCORE_NAMES[index] ?? `phrase-score-${index + 1}`,
    );
    const tableLimit =
      wholeSetting(feature, "table-limit", iniPath, MOSES_TABLE_LIMIT) || Number.MAX_SAFE_INTEGER;
    plan.phraseTable = { path: locate(feature, iniPath), scoreNames, tableLimit };
    return scoreNames;
  }
  if (type === "LexicalReordering") {
    if (plan.reordering !== undefined) return "only one reordering table is read";
    const [, unit, set] =
      /^(?:(wbe|phrase|hier)-)?(msd|mslr)-bidirectional-fe(?:-allff)?$/.exec(settings.get("type") ?? "") ??
      [];
    if (set === undefined) return "only msd-bidirectional-fe and mslr-bidirectional-fe are read";
    const layout: ReorderingLayout = {
      hierarchical: unit === "hier",
      orientations: set === "msd" ? 3 : 4,
      storedAs: "probabilities",
    };
    if (layout.hierarchical)
      plan.approximated.push("hierarchical orientations are read from the coverage, not parsed");
    plan.reordering = { path: locate(feature, iniPath), layout };
    return orientationNames(layout);
  }
  return /^(PhraseDictionary|ProbingPT)/.test(type) ? "only text tables are read" : "no such feature here";
}

function wholeSetting(feature: MosesFeature, key: string, iniPath: string, fallback?: number): number {
  const text = feature.settings.get(key) ?? String(fallback);
  if (/^\d{1,4}$/.test(text)) return Number(text);
  throw new FileError(iniPath, `${feature.type} needs a whole number for ${key}`, feature.line);
}

/** A folder that was moved still has its old paths, so the file is also looked for beside the moses.ini. */
function locate(feature: MosesFeature, iniPath: string): string {
  const given = feature.settings.get("path");
  if (given === undefined) throw new FileError(iniPath, `${feature.type} has no path`, feature.line);
  const found = [resolve(dirname(iniPath), given), resolve(given), resolve(dirname(iniPath), basename(given))]
    .flatMap((path) => ["", ".gz", ".bz2", ".xz"].map((ending) => path + ending))
    .find((path) => existsSync(path));
  if (found === undefined) throw new FileError(iniPath, `${given}: no such file`, feature.line);
  return found;
}
