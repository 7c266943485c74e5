import { ALIGNER_NAMES, LINK_DECODINGS } from "@phrasemill/alignment";
import { SMOOTHING_NAMES } from "@phrasemill/language-model";
import { pickOptions } from "@phrasemill/runtime";
import {
  formatBytes,
  PRESETS,
  REFINEMENTS,
  TRAIN_OPTIONS,
  type TrainOptions,
  train,
} from "@phrasemill/training";
import { type Command, Option } from "commander";
import { addCorpusOptions } from "../options/corpus-options.js";
import {
  collect,
  examples,
  megabytes,
  protectOption,
  seedOption,
  threadsOption,
  tokenizedOption,
  wholeNumber,
} from "../options/options.js";
import { formatReview } from "../output/findings.js";
import { formatStages } from "../output/stage-table.js";
import { formatVerdict } from "../output/verdict.js";
import { print } from "../output/write.js";
import { runOptions, tell } from "../terminal/run-context.js";

const LISTED_FINDINGS = 5;
const NOISE_HINT =
  "`phrasemill corpus --rejected FILE` lists the pairs that were left out, and --keep-all keeps them.";

const units = (text: string): string | number[] =>
  /^\d/.test(text) ? text.split(",").map(wholeNumber(1, 1_000_000)) : text;

export function register(program: Command): void {
  addCorpusOptions(
    program.command("train").description("train and tune a translator from translated sentences"),
  )
    .requiredOption("--model <file>", "the model file to write")
    .option("--dev-source <file>", "source text to tune on (default: pairs held out of the corpus)")
    .option("--dev-target <file>", "its translation")
    .option("--monolingual <file>", "more target-language text for the language model; repeatable", collect)
    .option("--lexicon <file>", "a word list, as a table or a termbase; repeatable", collect)
    .option("--background <paths...>", "corpora, or one trained model, that fill the corpus's gaps")
    .option("--keep-all", "also train on the pairs that look like noise")
    .addOption(tokenizedOption())
    .addOption(protectOption())
    .addOption(new Option("--preset <name>", "fast keeps to the features of standard Moses").choices(PRESETS))
    .option(
      "--without <names>",
      `leave out some of: ${REFINEMENTS.join(", ")}`,
      (names, earlier: string[] = []) => [...earlier, ...names.split(",")],
    )
    .addOption(new Option("--aligner <name>", "word alignment model (default: joint)").choices(ALIGNER_NAMES))
    .option("--schedule <chain>", "a chain of alignment models, such as ibm1:5,hmm:5,ibm4:3")
    .option("--hard-em", "train the alignment models on their best links alone")
    .addOption(
      new Option("--symmetrization <name>", "how the two directions' links are joined").choices(
        LINK_DECODINGS,
      ),
    )
    .addOption(
      new Option("--smoothing <name>", "language model smoothing (default: modified-kneser-ney)").choices(
        SMOOTHING_NAMES,
      ),
    )
    .option("--order <n>", "language model order (default: 5)", wholeNumber(1, 6))
    .option("--max-length <n>", "skip pairs with more words on a side (default: 100)", wholeNumber(1, 255))
    .option("--max-phrase-length <n>", "longest phrase (default: 7)", wholeNumber(1, 15))
    .option("--distortion-limit <n>", "widest jump (default: chosen from the corpus)", wholeNumber(0, 30))
    .addOption(new Option("--tuner <name>", "weight optimiser (default: mira)").choices(["mira", "mert"]))
    .addOption(
      new Option("--tune-metric <name>", "what tuning maximises (default: bleu)").choices(["bleu", "chrf"]),
    )
    .option(
      "--units <choice>",
      "views in units below the word: auto, words for none, or sizes such as 8000,2000 (default: auto)",
      units,
    )
    .option("--tuning-rounds <n>", "the most rounds of tuning; 0 skips it (default: 4)", wholeNumber(0, 100))
    .option("--memory <size>", "the most memory to use, such as 800M or 4G", megabytes)
    .addOption(threadsOption())
    .addOption(seedOption())
    .option("--force", "replace an existing model")
    .option("--resume", "go on from the last stage that an interrupted run finished")
    .option("--json", "also print the report as JSON")
    .addHelpText(
      "after",
      examples(
        "phrasemill train --source train.de --target train.en --model de-en.db",
        "phrasemill train --corpus memory.tmx --source-lang de --target-lang en --model de-en.db",
        "phrasemill train --source en.json --target de.json --background general.db --model app.db",
        "phrasemill train --corpus pairs.txt.gz --tokenized --preset fast --model quick.db",
      ),
    )
    .action(async (flags: TrainOptions & { json?: boolean }) => {
      const report = await train(
        pickOptions<TrainOptions>(TRAIN_OPTIONS, { ...flags, ...runOptions(flags) }),
      );
      for (const line of formatReview(report.corpus, LISTED_FINDINGS)) tell(line);
      tell(
        `\n${await formatStages(report.stages)}Wrote ${flags.model} (${formatBytes(report.modelBytes)}) in ${process.uptime().toFixed(1)} s`,
      );
      if (Object.keys(report.noise ?? {}).length > 0) tell(NOISE_HINT);
      if (report.verdict !== undefined) tell(formatVerdict(report.verdict));
      if (flags.json) await print(`${JSON.stringify(report)}\n`);
    });
}
