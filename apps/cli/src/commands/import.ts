import { type ImportOptions, importMoses } from "@phrasemill/pipeline";
import { formatCount } from "@phrasemill/training";
import type { Command } from "commander";
import { examples, wholeNumber } from "../options/options.js";
import { runOptions, tell } from "../terminal/run-context.js";

export function register(program: Command): void {
  program
    .command("import")
    .description("make a model of a phrase-based Moses system")
    .requiredOption("--moses-ini <file>", "a moses.ini with text tables and ARPA files")
    .requiredOption("--model <file>", "the model file to write")
    .option(
      "--translations <n>",
      "keep each phrase's n likeliest translations (default: all)",
      wholeNumber(1),
    )
    .option("--skip-unsupported", "leave out, with a warning, the features that cannot be honoured")
    .option("--source-lang <code>", "source language, such as fr")
    .option("--target-lang <code>", "target language, such as en")
    .option("--force", "replace an existing model")
    .addHelpText("after", examples("phrasemill import --moses-ini tuned/moses.ini --model fr-en.db"))
    .action(async (flags: ImportOptions) => {
      const pairs = await importMoses({ ...flags, ...runOptions() });
      tell(
        `Wrote ${flags.model} with ${formatCount(pairs)} phrase pairs. It takes and gives tokenised text.`,
      );
    });
}
