import { checkModel, formatBytes, formatCount, modelInfo } from "@phrasemill/pipeline";
import type { Command } from "commander";
import { examples } from "../options/options.js";
import { formatStages } from "../output/stage-table.js";
import { formatTable } from "../output/table.js";
import { formatVerdict } from "../output/verdict.js";
import { print } from "../output/write.js";

interface Flags {
  model: string;
  json?: boolean;
  check?: boolean;
}

export function register(program: Command): void {
  program
    .command("info")
    .description("describe a model: its size, weights and training report")
    .requiredOption("--model <file>", "a model from train or import")
    .option("--json", "print JSON, with the training settings and curves")
    .option("--check", "read the whole file and look for damage, instead of describing it")
    .addHelpText(
      "after",
      examples("phrasemill info --model de-en.db", "phrasemill info --model de-en.db --check"),
    )
    .action(async (flags: Flags) => {
      if (flags.check) return check(flags);
      const info = modelInfo(flags.model);
      if (flags.json) return print(`${JSON.stringify(info)}\n`);
      const { source = "unnamed", target = "unnamed" } = info.languages;
      const summary = await formatTable([
        ["Model", `${flags.model}, ${formatBytes(info.bytes)}, format ${info.format}`],
        ["Languages", `${source} to ${target}, ${info.tokenized ? "tokenised" : "raw"} text`],
        ["Words", `${formatCount(info.sourceWords)} source, ${formatCount(info.targetWords)} target`],
        ["Phrases", `${formatCount(info.sourcePhrases)} source phrases`],
        ["Corrections", formatCount(info.corrections)],
        ["Search", `beam ${info.beam}, distortion limit ${info.distortionLimit}`],
      ]);
      const weights = Object.entries(info.weights).map(([name, weight]) => [name, weight.toFixed(4)]);
      const training =
        info.report === undefined ? "Imported from Moses\n" : await formatStages(info.report.stages);
      const verdict = info.report?.verdict ? [`${formatVerdict(info.report.verdict)}\n`] : [];
      await print(
        [summary, await formatTable([["Feature", "Weight"], ...weights]), training, ...verdict].join("\n"),
      );
    });
}

function check({ model, json }: Flags): Promise<void> {
  const found = checkModel(model);
  const verdict = found.checksums
    ? "no damage found; all checksums are right"
    : "no damage found in its structure; format 1 has no checksums, so a changed number or letter would not show";
  return print(`${json ? JSON.stringify(found) : `${model}: ${verdict}`}\n`);
}
