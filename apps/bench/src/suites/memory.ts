import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { loadCorpus, readPairs, selectSentences, sentenceCount } from "@phrasemill/corpus";
import { buildIndex, type Translation, WordIndex } from "@phrasemill/engine";
import { chrf } from "@phrasemill/evaluation";
import { TextCodec } from "@phrasemill/text";
import { type Command, InvalidArgumentError } from "commander";
import { median } from "../median.js";
import { runPhrasemill } from "../phrasemill.js";
import { rankCorrelation } from "../rank-correlation.js";
import { formatNumber, formatSeconds, type Report } from "../report.js";
import {
  existingPath,
  oneOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";

interface Flags extends SuiteFlags {
  model?: string;
  split: string;
  sourceNegation?: RegExp;
  targetNegation?: RegExp;
  runs: number;
}

interface Entry {
  source: string;
  target: string;
}

/** As many as the memory asks its index for. */
const CANDIDATES = 16;
const RETRIEVAL_RUNS = 9;

export function register(program: Command): void {
  suiteCommand(
    program,
    "memory",
    "confidence, lost negations and the translation memory's cost on a catalogue",
  )
    .option("--model <file>", "a model of <data>/memory.po.gz; without it, one is trained", existingPath)
    .option("--split <name>", "dev or test, a PO file in <data>", oneOf(["dev", "test"]), "test")
    .option("--source-negation <regex>", "finds a negation in a source, in any case", pattern)
    .option("--target-negation <regex>", "finds one in a translation", pattern)
    .option("--runs <n>", "timed runs with the memory, and as many without", positiveNumber, 5)
    .addHelpText("after", "\nExample:\n  npm run bench -- memory --data catalogues/en-de --split dev")
    .action((flags: Flags, command: Command) => {
      if ((flags.sourceNegation === undefined) !== (flags.targetNegation === undefined))
        command.error("error: --source-negation and --target-negation go together");
      return run(flags);
    });
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, "iu");
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

async function run(flags: Flags): Promise<void> {
  const report = startReport("memory", flags);
  const folder = workFolder(flags, "memory");
  const corpus = join(flags.data, "memory.po.gz");
  const entries = await singularEntries(join(flags.data, `${flags.split}.po`));
  const [input, stdout, log] = ["input.txt", "output.txt", "phrasemill.log"].map((name) =>
    join(folder, name),
  );
  await writeFile(input, entries.map(({ source }) => `${source}\n`).join(""));
  const { model = join(folder, "model.db") } = flags;
  const common = ["--model", model, "--threads", String(flags.threads)];
  if (flags.model === undefined)
    await runPhrasemill(["train", ...common, "--corpus", corpus, "--force"], { log });
  const decode = async (...more: string[]): Promise<number> =>
    (await runPhrasemill(["decode", ...common, "--input", input, ...more], { stdout, log })).seconds;

  await report.attempt("confidence", async () => {
    await decode("--json");
    const lines = (await readFile(stdout, "utf8")).trimEnd().split("\n");
    reportConfidence(
      report,
      entries,
      lines.map((line) => JSON.parse(line)),
      flags,
    );
  });
  await report.attempt("decoding time", async () => {
    const [on, off]: number[][] = [[], []];
    for (let run = 0; run < flags.runs; run++) {
      on.push(await decode());
      off.push(await decode("--no-memory"));
    }
    report.table<{ on: number[]; off: number[] }>(`Decoding, median of ${flags.runs} runs by turns`, {
      "With the memory": (row) => formatSeconds(median(row.on)),
      Without: (row) => formatSeconds(median(row.off)),
      Ratio: (row) => formatNumber(median(row.on) / median(row.off)),
    })({ on, off });
  });
  await report.attempt("retrieval", () => reportRetrieval(report, corpus, entries, flags));
}

/** Each on one line. A pair does not say whether it is a plural form, but its place in the file does. */
async function singularEntries(corpus: string): Promise<Entry[]> {
  const lines = (await readFile(corpus, "utf8")).split("\n");
  const isPlural = (line = 1): boolean =>
    lines
      .slice(line - 1)
      .find((text) => text.startsWith("msgstr"))
      ?.startsWith("msgstr[") === true;
  const entries: Entry[] = [];
  for await (const pairs of readPairs({ corpus })) {
    for (const { source, target, line, skipped } of pairs) {
      if (skipped === undefined && !isPlural(line))
        entries.push({ source: source.replace(/\s*[\r\n]\s*/g, " "), target });
    }
  }
  return entries;
}

function reportConfidence(report: Report, entries: Entry[], outputs: Translation[], flags: Flags): void {
  const metric = chrf();
  const scores = outputs.map(({ translation }, at) =>
    metric.score(metric.withReferences([entries[at].target])(translation)),
  );
  // An accelerator may stand inside the word.
  const has = (negation: RegExp | undefined, text: string): boolean =>
    negation?.test(text.replace(/[_&]/g, "")) === true;
  const negated = outputs.filter((_, at) => has(flags.sourceNegation, entries[at].source));
  const row = {
    entries: entries.length,
    correlation: rankCorrelation(
      scores,
      outputs.map(({ confidence }) => confidence),
    ),
    negated: negated.length,
    lost: negated.filter(
      ({ translation, omitted }) => omitted.length === 0 && !has(flags.targetNegation, translation),
    ).length,
    flagged: outputs.filter(({ omitted }) => omitted.length > 0).length,
  };
  const share = (part: number, whole: number): string =>
    whole === 0 ? "–" : `${part} of ${whole}, ${formatNumber((100 * part) / whole, 1)}%`;
  report.table<typeof row>(`Confidence on the singular entries of ${flags.split}.po`, {
    "Rank correlation with chrF": ({ correlation }) => formatNumber(correlation, 3),
    "Negations lost without a flag": ({ lost, negated }) => share(lost, negated),
    "Entries flagged": ({ flagged, entries }) => share(flagged, entries),
  })(row);
}

/** Only the search of the index is timed. What follows it compares a fixed number of candidates. */
async function reportRetrieval(
  report: Report,
  path: string,
  entries: Entry[],
  { threads }: Flags,
): Promise<void> {
  const { source, sourceVocabulary, sourceText, targetText } = await loadCorpus(
    { corpus: path },
    { threads },
  );
  const codec = new TextCodec(sourceText, targetText);
  const queries = entries.map((entry) =>
    codec.sourceWords(entry.source).map((word) => sourceVocabulary.idOf(word)),
  );
  const tenth = Array.from({ length: Math.ceil(sentenceCount(source) / 10) }, (_, at) => 10 * at);
  const sizes = [selectSentences(source, tenth), source].map((sentences) => ({
    pairs: sentenceCount(sentences),
    index: new WordIndex(buildIndex(sentences, sourceVocabulary)),
    times: [] as number[],
  }));
  for (let run = 0; run < RETRIEVAL_RUNS; run++) {
    for (const { index, times } of sizes) {
      const started = performance.now();
      for (const query of queries) index.candidates(query, CANDIDATES);
      times.push((1000 * (performance.now() - started)) / queries.length);
    }
  }
  const add = report.table<{ pairs: number; microseconds: number }>("Searching the index of fuzzy matches", {
    Pairs: ({ pairs }) => pairs.toLocaleString("en"),
    "Per sentence": ({ microseconds }) => `${formatNumber(microseconds, 1)} µs`,
    Ratio: ({ microseconds }) => formatNumber(microseconds / median(sizes[0].times)),
  });
  for (const { pairs, times } of sizes) add({ pairs, microseconds: median(times) });
}
