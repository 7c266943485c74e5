// A user's program that touches all that this release added to the library. If it has to be edited, so has theirs.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import {
  type DocumentOptions,
  type MemoryMatch,
  type Progress,
  type TextPair,
  type TranslatedDocument,
  type Translation,
  Translator,
  type TranslatorOptions,
  train,
  UsageError,
} from "phrasemill";
import { Aligner, type AlignerOptions, type Alignment, type SentencePair } from "phrasemill/align";
import { LanguageModel, type LanguageModelOptions, type SentenceScore, type TextScore } from "phrasemill/lm";
import {
  type AlignmentScores,
  alignmentError,
  type BleuOptions,
  type BleuScore,
  bleu,
  type ChrfOptions,
  type CompareOptions,
  chrf,
  compareSystems,
  type Score,
  type SystemScore,
  type TerOptions,
  type TerScore,
  ter,
} from "phrasemill/metrics";
import { detokenize, splitSentences, type TextOptions, tokenize } from "phrasemill/text";

// Each of these checks its values twice: their declared types, and what they are when the program runs.
function strings(...values: string[]): void {
  for (const value of values) assert.equal(typeof value, "string");
}
function numbers(...values: number[]): void {
  for (const value of values) assert.equal(typeof value, "number");
}
function first<Item>(items: readonly Item[]): Item {
  assert.ok(items.length > 0);
  return items[0];
}
function present<Value>(value: Value | undefined): Value {
  assert.ok(value !== undefined);
  return value;
}
function near(actual: number, expected: number): void {
  assert.ok(Math.abs(actual - expected) < 0.01, `${actual} is not ${expected}`);
}
async function* slowly<Item>(items: readonly Item[]): AsyncGenerator<Item> {
  yield* items;
}

const warnings: string[] = [];
const onWarning = (message: string): void => void warnings.push(message);
const progress: Progress[] = [];
const running = {
  threads: 1,
  signal: new AbortController().signal,
  onProgress: (step: Progress): void => void progress.push(step),
  onWarning,
};

// Training

const books: readonly TextPair[] = [
  { source: "das Haus", target: "the house" },
  { source: "das Buch", target: "the book" },
  { source: "ein Buch", target: "a book" },
];
writeFileSync("words.tsv", "Erdferkel\taardvark\n");
const tuned = await train({
  source: "train.de",
  target: "train.en",
  devSource: "dev.de",
  devTarget: "dev.en",
  model: "views.db",
  lexicon: "words.tsv",
  without: ["word-omission", "fuzzy-matches", "word-choice", "word-order", "class-language-model"],
  units: [200] as readonly number[],
  tuneMetric: "chrf",
  tuningRounds: 1,
  threads: 1,
});
const { expectedChrf, chrfOfWholeWords, units, unknownWords, advice } = present(tuned.verdict);
numbers(present(expectedChrf), present(chrfOfWholeWords), unknownWords);
strings(advice);
assert.deepEqual(units satisfies number[], [200]);

const quickly = { preset: "fast", force: true, model: "books.db", threads: 1 } as const;
const fromList = await train({ ...quickly, pairs: books, units: "auto", tuneMetric: "bleu" });
const fromStream = await train({
  ...quickly,
  pairs: slowly(books),
  units: "words",
  lexicon: ["words.tsv"],
  protect: ["@@\\w+@@"] as readonly string[],
});
assert.deepEqual([fromList.corpus.kept, fromStream.corpus.kept], [3, 3]);

let closed: Translator;
{
  await using translator = await Translator.open("books.db", { threads: 1 });
  assert.match(await translator.translate("das Erdferkel"), /aardvark/);
  assert.match(await translator.translate("das @@Haus@@"), /@@Haus@@/);
  closed = translator;
}
await assert.rejects(closed.translate("das Haus"));

// The memory and confidence

const [source, target] = ["Der Saft ist für die Kinder.", "The juice is for the children."];
const unseen = "Der Saft ist für meine Tante.";
const options: TranslatorOptions = {
  threads: 1,
  memory: true,
  protect: ["##\\w+##"] as readonly string[],
  onWarning,
};
const translator = await Translator.open("stored.db", options);
assert.match(await translator.translate("Der Saft ist für ##Kinder##."), /##Kinder##/);

const best: Translation = first(await translator.explain(unseen));
numbers(best.confidence, first(best.wordConfidences));
assert.deepEqual(best.omitted satisfies number[], []);
for (const phrase of best.phrases)
  assert.equal(phrase.units satisfies { source: string; target: string }[] | undefined, undefined);
const fuzzy: MemoryMatch = present(best.match);
numbers(fuzzy.percent);
assert.deepEqual([fuzzy.source, fuzzy.target] satisfies string[], [source, target]);
const textWithout = (left: "same" | "removed" | "added"): string =>
  fuzzy.differences.flatMap(({ kind, text }) => (kind === left ? [] : [text])).join("");
assert.deepEqual([textWithout("added"), textWithout("removed")], [source, unseen]);

const matches: [string, "exact" | "adapted" | "fuzzy", "training" | "correction"][] = [
  [source, "exact", "training"],
  ["Der Saft ist für die Kinder!", "adapted", "training"],
  ["Das Frettchen ist krank.", "fuzzy", "correction"],
];
for (const [text, kind, origin] of matches) {
  const match = present(first(await translator.explain(text)).match);
  assert.ok(match.kind === kind && match.origin === origin, text);
}

const plain = await Translator.open("stored.db", { threads: 1, memory: false });
assert.equal(first(await plain.explain(source)).match, undefined);
await plain[Symbol.asyncDispose]();

// Documents

const documents: Record<string, string> = {
  text: `${source}\n`,
  json: JSON.stringify({ title: source }),
  yaml: `title: ${source}\n`,
  android: `<resources><string name="title">${source}</string></resources>`,
  properties: `title=${source}\n`,
  strings: `"title" = "${source}";\n`,
  po: `msgid "${source}"\nmsgstr ""\n`,
  fluent: `title = ${source}\n`,
  xliff: `<xliff version="1.2"><file source-language="de" target-language="en"><body>
    <trans-unit id="1"><source>${source}</source></trans-unit></body></file></xliff>`,
  markdown: `# ${source}\n`,
  html: `<p>${source}</p>`,
  srt: `1\n00:00:01,000 --> 00:00:04,000\n${source}\n`,
  webvtt: `WEBVTT\n\n00:01.000 --> 00:04.000\n${source}\n`,
};
for (const [format, text] of Object.entries(documents)) {
  const { content }: TranslatedDocument<string> = await translator.translateDocument(text, { format });
  assert.ok(content.includes(target), format);
}
const letter = await translator.translateDocument(readFileSync("letter.docx"), { format: "docx" });
assert.ok((letter.content satisfies Uint8Array) instanceof Uint8Array);
assert.equal(first(letter.report.bands).entries, 1);

const strict: DocumentOptions = { format: "po", minConfidence: 100, encoding: "windows-1252", onWarning };
const catalogue = Buffer.from(`${documents.po}\nmsgid "${unseen}"\nmsgstr ""\n`, "latin1");
const { content, report }: TranslatedDocument<Uint8Array> = await translator.translateDocument(
  catalogue,
  strict,
);
assert.ok(Buffer.from(content).includes(target) && !Buffer.from(content).includes("aunt"));
numbers(first(report.bands).least);
const volumes: { entries: number; words: number }[] = [
  first(report.bands),
  report.needsReview,
  report.leftOut,
];
assert.deepEqual(
  volumes.flatMap(({ entries, words }) => [entries, words]),
  [1, 6, 0, 0, 1, 6],
);
assert.deepEqual(report.omissions satisfies { line?: number; text: string; words: string[] }[], []);
await assert.rejects(translator.translateDocument("", { format: "no-such-format" }), UsageError);
await translator.close();

// phrasemill/metrics

const references = ["The dog sleeps in the garden.", ["It is raining.", "It rains."]] as const;
const before: readonly string[] = ["The dog in the garden sleeps.", "It rains."];
const after: readonly string[] = ["The dog sleeps in the yard.", "It rains."];

const ofText: BleuScore = bleu(after, references);
near(ofText.score, 68.87);
strings(ofText.name, ofText.signature);
numbers(first(ofText.counts), first(ofText.totals), first(ofText.precisions));
numbers(ofText.brevityPenalty, ofText.hypothesisLength, ofText.referenceLength);
for (const tokenize of ["13a", "intl", "zh", "char", "none"] as const)
  near(bleu("IT RAINS.", references[1], { tokenize, lowercase: true }).score, 100);
for (const smoothing of ["exp", "none"] as const) numbers(bleu(after[0], references[0], { smoothing }).score);
for (const smoothing of ["floor", "add-k"] as const) {
  const smoothed: BleuOptions = { smoothing, smoothingValue: 0.5 };
  numbers(bleu(after, references, smoothed).score);
}

const characters: Score = chrf(after, references);
near(characters.score, 78.61);
const withWords: ChrfOptions = { wordOrder: 2, lowercase: true };
near(chrf("IT RAINS.", "It rains.", withWords).score, 100);

const cased: TerOptions = { caseSensitive: true };
const edited: TerScore = ter("it rains.", "It rains.", cased);
assert.deepEqual([edited.edits, edited.referenceLength, edited.score] satisfies number[], [1, 2, 50]);
assert.equal(ter(before, references).edits, 3);

const comparisons: CompareOptions[] = [
  { samples: 20, seed: 2, signal: running.signal, tokenize: "intl" },
  { samples: 20, metric: "bleu" },
  { samples: 20, metric: "chrf", ...withWords },
  { samples: 20, metric: "ter", ...cased },
];
for (const comparison of comparisons) {
  const [baseline, rival]: SystemScore[] = await compareSystems([before, after], references, comparison);
  numbers(baseline.score, baseline.interval.low, baseline.interval.high, present(rival.pValue));
  assert.equal(baseline.pValue, undefined);
}

const errors: AlignmentScores = alignmentError(["0-0 1-1 2-1"], ["0-0 1?1 2-2"]);
near(errors.aer, 40);
numbers(errors.precision, errors.recall, errors.f1, errors.sentences);
assert.deepEqual(
  [errors.predictedLinks, errors.sureLinks, errors.possibleLinks] satisfies number[],
  [3, 2, 3],
);
near(alignmentError([[[0, 1]]] as const, [[[0, 1]]]).aer, 0);

// phrasemill/align

const sentencePairs: SentencePair[] = [
  ...books,
  { source: ["ein", "Haus"] as readonly string[], target: ["a", "house"] },
];
const aligner: Aligner = await Aligner.train(sentencePairs, running);
const alignments: Alignment[] = [...aligner.alignments()];
assert.equal(alignments.length, 4);
const { sourceWords, targetWords, links, posteriors, score } = first(alignments);
assert.deepEqual([sourceWords.join(" "), targetWords.join(" ")], ["das Haus", "the house"]);
assert.equal((links satisfies [number, number][]).join(" "), "0,0 1,1");
numbers(first(posteriors), present(score));
assert.deepEqual(aligner.align("ein Buch", ["a", "book"]).links, links);
assert.equal(aligner.align("", "a book").score, undefined);

// Every name must type-check, but one run is enough.
const merging = [
  ...(["union", "posterior", "agreed", "forward", "reverse", "intersect"] as const),
  ...(["grow-diag", "grow-diag-final", "grow-diag-final-and"] as const),
].map((symmetrization): AlignerOptions => ({ symmetrization, threads: 1 }));
assert.ok((await Aligner.train(slowly(sentencePairs), first(merging))) instanceof Aligner);

// phrasemill/lm

const sentences = ["the dog sleeps", ["the", "cat", "sleeps"], "the dog barks"] as const;
const counted: LanguageModel = await LanguageModel.train(sentences, { order: 2, smoothing: "mle" });
assert.equal(counted.order satisfies number, 2);
const scored: SentenceScore = counted.score("the dog sleeps");
near(10 ** scored.score, 1 / 3);
const { word, order, unknown } = first(scored.words);
assert.deepEqual([word, order, unknown] satisfies [string, number, boolean], ["the", 2, false]);
numbers(first(scored.words).score, scored.unknownWords);

await (counted.save("counted.arpa.gz") satisfies Promise<void>);
const copies = [
  await LanguageModel.open("counted.arpa.gz", running),
  await LanguageModel.fromArpa(counted.toArpa(), running),
];
for (const copy of copies) {
  const total: TextScore = copy.evaluate(["the dog sleeps"]);
  near(total.perplexity, 1.316);
  numbers(total.perplexityWithoutUnknown, total.score);
  assert.deepEqual([total.sentences, total.tokens, total.unknownWords] satisfies number[], [1, 4, 0]);
}
for (const smoothing of [
  "add-one",
  "good-turing",
  "absolute",
  "kneser-ney",
  "modified-kneser-ney",
  "pitman-yor",
] as const) {
  const settings: LanguageModelOptions = {
    ...running,
    smoothing,
    order: 3,
    prune: [0, 0, 1] as readonly number[],
    seed: 2,
  };
  const model = await LanguageModel.train(slowly(sentences), settings);
  assert.equal(model.score(["the", "ferret"]).unknownWords, 1);
}

// phrasemill/text

const english: TextOptions = { language: "en" };
const split: string[] = splitSentences("Mr. Lee paid. It's {count} o'clock!", english);
assert.deepEqual(split, ["Mr. Lee paid.", "It's {count} o'clock!"]);
const tokens: string[] = tokenize(split[1], english);
assert.deepEqual(tokens, ["It", "'s", "{count}", "o'clock", "!"]);
assert.equal(detokenize(tokens as readonly string[]) satisfies string, split[1]);
assert.deepEqual(
  splitSentences("Yes.\nNo.").map((sentence) => tokenize(sentence).length),
  [2, 2],
);

// Failing

// A program in JavaScript can pass an option that does not exist, which only `train` and `Translator` forgive.
const misspelt = { threads: 1, onWarning, baem: 5 };
warnings.length = 0;
await (await Translator.open("stored.db", misspelt)).close();
strings(first(warnings));
await assert.rejects(LanguageModel.train(sentences, misspelt), UsageError);
await assert.rejects(Aligner.train([]), UsageError);
assert.throws(() => bleu(after, ["too few"]), UsageError);

console.log("done");
