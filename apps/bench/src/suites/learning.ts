import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import type { TextPair } from "@phrasemill/engine";
import { bleu, corpusScore } from "@phrasemill/evaluation";
import { StoredAligner } from "@phrasemill/model";
import { Translator, type TranslatorOptions } from "@phrasemill/pipeline";
import { UsageError } from "@phrasemill/runtime";
import type { Command } from "commander";
import { copySubset, findCorpus } from "../corpora.js";
import { train } from "../phrasemill.js";
import { type Columns, formatNumber, formatSeconds } from "../report.js";
import {
  existingPath,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";
import { countTerms, drawGlossary } from "./learning-glossary.js";

interface Flags extends SuiteFlags {
  corpus: string;
  first: number;
  model?: string;
}

interface LearningRow {
  system: string;
  bleu: number;
  /** Milliseconds for each call, in ascending order. */
  translating: number[];
  learning: number[];
}

interface GlossaryRow {
  system: string;
  terms: number;
  due: number;
  present: number;
  seconds: number;
}

const quantile = (times: readonly number[], share: number): string =>
  times.length === 0 ? "–" : `${formatNumber(times[Math.ceil(share * times.length) - 1], 1)} ms`;

const LEARNING_COLUMNS: Columns<LearningRow> = {
  System: (row) => row.system,
  BLEU: (row) => formatNumber(row.bleu),
  "Translating, median": (row) => quantile(row.translating, 0.5),
  "Learning, median": (row) => quantile(row.learning, 0.5),
  "99%": (row) => quantile(row.learning, 0.99),
  Slowest: (row) => quantile(row.learning, 1),
};

const GLOSSARY_COLUMNS: Columns<GlossaryRow> = {
  System: (row) => row.system,
  Terms: (row) => `${row.terms}`,
  Occurrences: (row) => `${row.due}`,
  Present: (row) => `${row.present} (${formatNumber((100 * row.present) / row.due, 1)}%)`,
  Time: (row) => formatSeconds(row.seconds),
};

export function register(program: Command): void {
  suiteCommand(
    program,
    "learning",
    "what learning each corrected sentence gains and costs, and whether a glossary holds",
  )
    .option("--corpus <name>", "a tokenised folder of <data>", "europarl-fr-en")
    .option("--first <n>", "train on the first pairs only", positiveNumber, 10_000)
    .option("--model <file>", "a model of those pairs, to use instead of training one", existingPath)
    .addHelpText("after", "\nExample:\n  npm run bench -- learning --data data")
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const whole = findCorpus(flags.data, flags.corpus);
  if (whole.isRaw) throw new UsageError(`${flags.corpus}: this suite takes a tokenised corpus`);
  const report = startReport("learning", flags);
  const folder = workFolder(flags, "learning");
  const corpus = await copySubset(whole, { first: flags.first }, folder);
  const { threads, model = join(folder, "trained.db") } = flags;
  if (flags.model === undefined) await train(corpus, model, ["--threads", `${threads}`]);
  const targets = await readLines(corpus.test.target);
  const pairs = (await readLines(corpus.test.source)).map((source, index) => ({
    source,
    target: targets[index],
  }));

  const addLearning = report.table(`Sentence by sentence through ${corpus.name}`, LEARNING_COLUMNS);
  const learner = join(folder, "learner.db");
  await copyFile(model, learner);
  for (const [system, learns] of [
    ["Not learning", false],
    ["Learning", true],
  ] as const) {
    await report.attempt(system, async () => {
      const row = await withTranslator(learner, { threads }, (translator) =>
        postEdit(translator, pairs, learns),
      );
      addLearning({ system, ...row });
    });
  }

  const addGlossary = report.table("Glossary", GLOSSARY_COLUMNS);
  const terms = drawGlossary(pairs, StoredAligner.open(model));
  const sources = pairs.map(({ source }) => source);
  for (const [system, glossary] of [
    ["Without the glossary", undefined],
    ["With it", terms],
  ] as const) {
    await report.attempt(system, async () => {
      const start = performance.now();
      const outputs = await withTranslator(model, { threads, glossary }, (translator) =>
        translator.translate(sources),
      );
      const seconds = (performance.now() - start) / 1000;
      addGlossary({ system, terms: terms.length, ...countTerms(terms, sources, outputs), seconds });
    });
  }
}

async function withTranslator<Result>(
  model: string,
  options: TranslatorOptions,
  use: (translator: Translator) => Promise<Result>,
): Promise<Result> {
  const translator = await Translator.open(model, options);
  try {
    return await use(translator);
  } finally {
    await translator.close();
  }
}

/** Translates each source before its reference is seen, as a translator who corrects the output would. */
async function postEdit(
  translator: Translator,
  pairs: readonly TextPair[],
  learns: boolean,
): Promise<Omit<LearningRow, "system">> {
  const outputs: string[] = [];
  const translating: number[] = [];
  const learning: number[] = [];
  for (const pair of pairs) {
    const start = performance.now();
    outputs.push(await translator.translate(pair.source));
    const translated = performance.now();
    translating.push(translated - start);
    if (!learns) continue;
    await translator.learn([pair]);
    learning.push(performance.now() - translated);
  }
  const { score } = await corpusScore(bleu({ tokenize: "none" }), outputs, [
    pairs.map(({ target }) => target),
  ]);
  for (const times of [translating, learning]) times.sort((first, second) => first - second);
  return { bleu: score, translating, learning };
}
