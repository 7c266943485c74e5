// A user's program that touches all of the released library. If it has to be edited, so has theirs.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import {
  type Correction,
  FileError,
  type ForcedPhrase,
  PhrasemillError,
  type Progress,
  type TextPair,
  type TrainingReport,
  type TrainOptions,
  type TranslatedPhrase,
  type Translation,
  Translator,
  type TranslatorOptions,
  train,
  UsageError,
} from "phrasemill";

// Each of these checks its values twice: their declared types, and what they are when the program runs.
function strings(...values: string[]): void {
  for (const value of values) assert.equal(typeof value, "string");
}
function numbers(...values: number[]): void {
  for (const value of values) assert.equal(typeof value, "number");
}
function first<Item>(items: Item[]): Item {
  assert.ok(items.length > 0);
  return items[0];
}

// Training

const progress: Progress[] = [];
const warnings: string[] = [];
const everyRefinement = [
  "phrase-smoothing",
  "phrase-pruning",
  "ngram-pruning",
  "chosen-distortion-limit",
  "unknown-word-repair",
  "hierarchical-reordering",
  "pair-evidence",
  "operation-sequence",
  "class-language-model",
  "class-operation-sequence",
  "word-order",
  "word-choice",
  "consensus",
] as const;
// Typed as a program would have them from its own settings, so that none can narrow to a list of names.
const names: Record<string, string> = { aligner: "hmm", symmetrization: "union", smoothing: "kneser-ney" };
const fromText: TrainOptions = {
  source: "train.de",
  target: "train.en",
  sourceLang: "de",
  targetLang: "en",
  encoding: "utf-8",
  model: "text.db",
  force: true,
  resume: true,
  devSource: "dev.de",
  devTarget: "dev.en",
  monolingual: ["dev.en"],
  tokenized: false,
  preset: "default",
  without: everyRefinement,
  aligner: names.aligner,
  symmetrization: names.symmetrization,
  smoothing: names.smoothing,
  order: 3,
  maxLength: 50,
  maxPhraseLength: 4,
  distortionLimit: 4,
  tuner: "mert",
  tuningRounds: 1,
  memory: 4000,
  seed: 7,
  threads: 1,
  signal: new AbortController().signal,
  onProgress: (step: Progress) => progress.push(step),
  onWarning: (message: string) => warnings.push(message),
};
const report: TrainingReport = await train(fromText);

const { stage, done } = first(progress);
strings(stage);
numbers(done, first(progress.flatMap(({ total }) => total ?? [])));
const { name, seconds, peakMemoryBytes, detail, resumed } = first(report.stages);
strings(name, detail);
numbers(seconds, peakMemoryBytes, report.phrasePairs, report.modelBytes, first(report.devBleuByRound));
assert.ok(!(resumed satisfies boolean | undefined));
assert.equal(typeof (report.devBleu satisfies number | undefined), "number");
const { model, direction, iteration, logLikelihood, pairs } = first(report.alignment);
strings(model, direction satisfies "forward" | "reverse");
numbers(iteration, logLikelihood, pairs ?? 0);

writeFileSync("pairs.csv", "Note,German,English\n,der Saft,the juice\n,der Stuhl,the chair\n,der Zug,\n");
const { corpus } = await train({
  corpus: "pairs.csv",
  sourceColumn: "German",
  targetColumn: "3",
  header: true,
  model: "table.db",
  monolingual: "dev.en",
  tokenized: true,
  preset: "fast",
  schedule: "ibm1:2,hmm:2",
  hardEm: true,
  tuner: "mira",
  threads: 1,
});
numbers(corpus.read, corpus.kept, first(Object.values(corpus.skipped)));
assert.deepEqual([corpus.read, corpus.kept], [3, 2]);

// Translating

const term: TextPair = { source: "Wochen", target: "fortnights" };
const options: TranslatorOptions = {
  threads: 1,
  signal: new AbortController().signal,
  beam: 20,
  distortionLimit: 3,
  noisyChannel: false,
  copyUnknown: true,
  glossary: [term] as readonly TextPair[],
};
const translator: Translator = await Translator.open("text.db", options);
assert.ok(translator instanceof Translator);
const languages: { source?: string; target?: string } = translator.languages;
assert.deepEqual([languages.source, languages.target], ["de", "en"]);

const sentence = "Die Ferien dauern sechs Wochen.";
const one: string = await translator.translate(sentence);
const several: string[] = await translator.translate([sentence, ""] as readonly string[]);
assert.match(one, /fortnights/);
assert.deepEqual(several, [one, ""]);

const forced: ForcedPhrase = { sourceSpan: [1, 2] as readonly [number, number], target: "vacations" };
const nbest: Translation[] = await translator.explain("Die Ferien dauern sechs Wochen mit Xaver.", {
  nbest: 2,
  force: [forced] as readonly ForcedPhrase[],
});
assert.equal(nbest.length, 2);
const { translation, score, features, sourceWords, targetWords, links, phrases } = first(nbest);
strings(translation, first(sourceWords), first(targetWords));
numbers(score, features["language-model"], ...(first(links) satisfies [number, number]));
const phrase: TranslatedPhrase = first(phrases);
strings(phrase.source, phrase.target, phrase.origin);
const spans: [number, number][] = [phrase.sourceSpan, phrase.targetSpan];
numbers(...spans.flat(), phrase.features["word-penalty"]);
const copied = phrases.filter(({ unknown }): boolean => unknown);
assert.ok(copied.some(({ source }) => source === "Xaver"));
for (const origin of ["table", "glossary", "forced"] as const)
  assert.ok(phrases.some((used) => used.origin === origin));

// Correcting

const pair: TextPair = { source: "Das Frettchen schläft.", target: "The ferret is asleep." };
const learnt: Correction = first(await translator.learn([pair] as readonly TextPair[]));
strings(learnt.source, learnt.target, learnt.time);
numbers(learnt.id);
const corrections: Correction[] = await translator.corrections();
assert.deepEqual(corrections, [learnt]);
assert.ok(first(first(await translator.explain(pair.source)).phrases).origin === "correction");
const wereThere: boolean[] = [await translator.forget(learnt.id), await translator.forget(learnt.id)];
assert.deepEqual(wereThere, [true, false]);
await (translator.close() satisfies Promise<void>);

writeFileSync("terms.tsv", "Saft\tsquash\n");
const withTerms = await Translator.open("table.db", { glossary: "terms.tsv", threads: 1 });
assert.match(await withTerms.translate("der Saft"), /squash/);
await withTerms.close();

// Failing

await assert.rejects(Translator.open("missing.db"), (error: unknown) => {
  assert.ok(error instanceof FileError);
  strings(error.reason);
  return error.file === "missing.db";
});
await assert.rejects(Translator.open("text.db", { beam: 0 }), UsageError);
await assert.rejects(train({ model: "never.db" }), UsageError);
await assert.rejects(train({ corpus: ["missing.tmx"], model: "never.db" }), FileError);
await assert.rejects(train({ ...fromText, signal: AbortSignal.abort() }), { name: "AbortError" });

const located = new FileError("a.txt", "is wrong", 3);
const line: number | undefined = located.line;
assert.deepEqual([located.file, located.reason, line], ["a.txt", "is wrong", 3]);
const errors: PhrasemillError[] = [new PhrasemillError("a"), new UsageError("b"), new FileError("c", "d")];
assert.ok(errors.every((error) => error instanceof PhrasemillError && error instanceof Error));
assert.deepEqual(
  errors.map((error: Error) => error.name),
  ["PhrasemillError", "UsageError", "FileError"],
);

console.log("done");
