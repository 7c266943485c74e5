import { join } from "node:path";
import { type ExportOptions, exportMoses } from "@phrasemill/pipeline";
import type { Command } from "commander";
import { examples } from "../options/options.js";
import { runOptions, tell } from "../terminal/run-context.js";

export function register(program: Command): void {
  program
    .command("export")
    .description("write a model as a folder that Moses loads")
    .requiredOption("--model <file>", "a model from train or import")
    .requiredOption("--output <folder>", "the folder to write")
    .option("--force", "replace an earlier export in that folder")
    .addHelpText("after", examples("phrasemill export --model de-en.db --output de-en-moses"))
    .action(async (flags: ExportOptions) => {
      await exportMoses({ ...flags, ...runOptions() });
      tell(`Wrote ${join(flags.output, "moses.ini")} and its tables`);
    });
}
