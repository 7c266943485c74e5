import { type UpgradeOptions, upgradeModel } from "@phrasemill/model";
import { formatBytes, formatCount } from "@phrasemill/training";
import type { Command } from "commander";
import { examples } from "../options/options.js";
import { print } from "../output/write.js";
import { runOptions } from "../terminal/run-context.js";

export function register(program: Command): void {
  program
    .command("upgrade")
    .description("rewrite a model of an earlier release in the newest format")
    .requiredOption("--model <file>", "the model to replace")
    .option("--exact", "round no score, so that every translation stays the same, in a larger file")
    .option("--json", "print JSON")
    .addHelpText("after", examples("phrasemill upgrade --model de-en.db"))
    .action(async ({ model, exact, json }: UpgradeOptions & { json?: boolean }) => {
      const report = await upgradeModel({ model, exact, ...runOptions() });
      const { formatBefore, format, bytesBefore, bytes, corrections, quantized } = report;
      if (json) return print(`${JSON.stringify(report)}\n`);
      if (formatBefore === format) return print(`${model} has format ${format} already, and is unchanged.\n`);
      const kept = corrections === 1 ? "1 correction" : `${formatCount(corrections)} corrections`;
      const sizes = `${formatBytes(bytes)} instead of ${formatBytes(bytesBefore)}`;
      const effect = quantized
        ? "Its scores are now quantised, which can change a translation where two were close."
        : "No score was rounded, so its translations stay the same.";
      await print(`${model} now has format ${format}: ${sizes}, with ${kept}.\n${effect}\n`);
    });
}
