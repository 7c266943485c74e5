import { checkModel } from "@phrasemill/model";
import { modelInfo } from "@phrasemill/pipeline";
import { formatBytes, formatCount, REFINEMENTS, type TrainingPlan } from "@phrasemill/training";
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
        ...(info.plan ? planRows(info.plan) : []),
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

/** Shows what training measured of the corpus, and what it decided from that. */
function planRows({ profile, isSparse, units, refinements }: TrainingPlan): string[][] {
  const [source, target] = [profile.newSourceWords, profile.newTargetWords].map((share) =>
    (100 * share).toFixed(1),
  );
  const size = `${formatCount(profile.pairs)} pairs, ${formatCount(profile.targetWords)} target words`;
  const views = units.length === 0 ? "whole words" : `also try ${units.map(formatCount).join(" and ")} units`;
  const leftOut = REFINEMENTS.filter((name) => !refinements.includes(name));
  return [
    ["Corpus", `${size}; new words ${source}% in the source, ${target}% in the target`],
    ["Plan", `${isSparse ? "sparse corpus" : "enough text"}, ${views}`],
    ["Left out", leftOut.join(", ") || "no refinement"],
  ];
}

function check({ model, json }: Flags): Promise<void> {
  const found = checkModel(model);
  const verdict = found.checksums
    ? "no damage found; all checksums are right"
    : "no damage found in its structure; format 1 has no checksums, so a changed number or letter would not show";
  return print(`${json ? JSON.stringify(found) : `${model}: ${verdict}`}\n`);
}
