import { join, resolve } from "node:path";
import { UsageError } from "@phrasemill/runtime";
import type { Command } from "commander";
import { type Corpus, copySubset, findCorpus, type Subset, subsetName } from "../corpora.js";
import { findMgiza, type Mgiza } from "../peers/mgiza.js";
import { checkMosesPrograms, holdsMosesModel, MosesModel } from "../peers/moses.js";
import { decode, train } from "../phrasemill.js";
import type { Report } from "../report.js";
import {
  existingPath,
  listOf,
  oneOf,
  positiveNumber,
  type SuiteFlags,
  startReport,
  suiteCommand,
  workFolder,
} from "../suite.js";
import { MosesComparison } from "./translation-moses.js";
import { type SystemRow, type TranslationTables, translationTables } from "./translation-tables.js";

const PARTS = ["phrasemill", "moses-decoding", "moses2", "import"] as const;

interface Flags extends SuiteFlags, Subset {
  corpora: string[];
  presets: string[];
  seeds: number[];
  decodeFlags?: string;
  moses?: string;
  mgiza?: string;
  beams: number[];
  reuse?: boolean;
  patience?: number;
  skip?: (typeof PARTS)[number][];
}

interface Run {
  flags: Flags;
  trainFlags: string[];
  report: Report;
  tables: TranslationTables;
}

export function register(program: Command): void {
  suiteCommand(program, "translation", "BLEU, time and memory of training and decoding")
    .argument("[flags...]", "after --, more flags for `phrasemill train`")
    .requiredOption("--corpora <names>", "folders of <data>, named like multi30k-de-en", listOf(String))
    .option("--presets <names>", "`default` passes no --preset", listOf(String), ["fast", "default"])
    .option(
      "--seeds <numbers>",
      "the last preset is trained with each, the others with the first",
      listOf(positiveNumber),
      [1],
    )
    .option("--decode-flags <text>", "more flags for `phrasemill decode` of those models")
    .option("--every <n>", "train on every nth pair", positiveNumber)
    .option("--first <n>", "train on the first n pairs", positiveNumber)
    .option("--dev-lines <n>", "tune on the first n lines", positiveNumber)
    .option("--test-lines <n>", "test on the first n lines", positiveNumber)
    .option("--moses <dir>", "run Moses and Moses2 too; needs --mgiza", existingPath)
    .option("--mgiza <dir>", "MGIZA, for Moses' word links", existingPath)
    .option("--beams <numbers>", "pop limits on Moses' model", listOf(positiveNumber), [50, 200, 1000])
    .option("--patience <seconds>", "stop Moses' training after this long", positiveNumber)
    .option("--reuse", "keep the stages of Moses' training that an earlier run finished")
    .option("--skip <parts>", `leave out any of ${PARTS.join(", ")}`, listOf(oneOf(PARTS)))
    .addHelpText(
      "after",
      `
Examples:
  npm run bench -- translation --data data --corpora multi30k-de-en --seeds 1,2,3 -- --aligner hmm
  npm run bench -- translation --data data --corpora tanaka-ja-en --moses ../moses --mgiza ../mgiza`,
    )
    .action(runSuite);
}

function mosesFolderName(flags: Flags): string {
  return `moses.threads${flags.threads}`;
}

/** Whatever can be known to fail does so here, before any time is spent. */
function checkMoses(moses: string, corpora: Corpus[], flags: Flags): void {
  checkMosesPrograms(moses, flags.skip?.includes("moses2") ? [] : ["moses2", "CreateProbingPT2"]);
  for (const corpus of corpora) {
    const folder = resolve(flags.work, "translation", subsetName(corpus, flags), mosesFolderName(flags));
    if (/[^\w./-]/.test(folder)) throw new UsageError(`${folder}: Moses' scripts need a plainer path`);
    if (!flags.reuse && holdsMosesModel(folder)) {
      throw new UsageError(
        `${folder}: holds an earlier run; pass --reuse, remove it, or choose another --work`,
      );
    }
  }
}

async function runSuite(trainFlags: string[], flags: Flags): Promise<void> {
  const corpora = flags.corpora.map((name) => findCorpus(flags.data, name));
  const mgiza = findMgiza(flags);
  if (flags.moses) checkMoses(flags.moses, corpora, flags);
  const report = startReport("translation", flags);
  const run = { flags, trainFlags, report, tables: translationTables(report) };
  for (const whole of corpora) {
    await report.attempt(whole.name, async () => {
      const corpus = await copySubset(
        whole,
        flags,
        workFolder(flags, "translation", subsetName(whole, flags)),
      );
      const ours = flags.skip?.includes("phrasemill") ? [] : await runPhrasemillSystems(corpus, run);
      if (!flags.moses || !mgiza) return;
      if (corpus.isRaw) return report.note(`Moses is not run on ${corpus.name}, which is not tokenised.`);
      for await (const peer of runPeers(corpus, flags.moses, mgiza, run)) {
        run.tables.addSystem(peer);
        for (const system of ours) run.tables.addComparison({ ours: system, peer });
      }
    });
  }
}

function modelStem(corpus: Corpus, flags: Flags, preset: string, seed: number): string {
  return join(workFolder(flags, "translation", corpus.name), `${preset}.${seed}`);
}

async function runPhrasemillSystems(corpus: Corpus, run: Run): Promise<SystemRow[]> {
  const { flags, report, tables } = run;
  const threads = ["--threads", `${flags.threads}`];
  const decodeFlags = [...threads, ...(flags.decodeFlags?.match(/\S+/g) ?? [])];
  const rows: SystemRow[] = [];
  for (const preset of flags.presets) {
    for (const seed of preset === flags.presets.at(-1) ? flags.seeds : flags.seeds.slice(0, 1)) {
      const system = `Phrasemill ${preset}${flags.seeds.length > 1 ? `, seed ${seed}` : ""}`;
      await report.attempt(`${system} on ${corpus.name}`, async () => {
        const stem = modelStem(corpus, flags, preset, seed);
        const { stages, ...training } = await train(corpus, `${stem}.db`, [
          ...(preset === "default" ? [] : ["--preset", preset]),
          ...["--seed", `${seed}`, ...threads, ...run.trainFlags],
        ]);
        for (const stage of stages) tables.addStage({ corpus: corpus.name, system, ...stage });
        const decoding = await report.attempt(`decoding with ${system}`, () =>
          decode(corpus, `${stem}.db`, `${stem}.out`, decodeFlags),
        );
        const row = { corpus: corpus.name, system, training, decoding, modelBytes: training.modelBytes };
        tables.addSystem(row);
        rows.push(row);
      });
    }
  }
  return rows;
}

async function* runPeers(corpus: Corpus, moses: string, mgiza: Mgiza, run: Run): AsyncGenerator<SystemRow> {
  const { flags } = run;
  const folder = workFolder(flags, "translation", corpus.name, mosesFolderName(flags));
  const model = new MosesModel(moses, folder, flags.threads);
  const comparison = new MosesComparison(model, await model.escaped(corpus), run.report, run.tables);
  const standard = await comparison.standard(mgiza, !flags.skip?.includes("moses-decoding"), flags.patience);
  if (!standard) return;
  yield standard;
  if (comparison.wasStopped) {
    const hasFastModel = flags.presets.includes("fast") && !flags.skip?.includes("phrasemill");
    const exported =
      hasFastModel && (await comparison.exported(`${modelStem(corpus, flags, "fast", flags.seeds[0])}.db`));
    if (!exported) return;
    yield exported;
  }
  if (!flags.skip?.includes("moses2")) yield* comparison.moses2(flags.beams);
  if (!flags.skip?.includes("import") && !comparison.wasStopped) await comparison.imported(flags.beams);
}
