import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readLines } from "@phrasemill/corpus";
import { bleu, chrf, corpusScore } from "@phrasemill/evaluation";
import { Translator, train } from "@phrasemill/pipeline";
import { setDisposable, uninterrupted } from "@phrasemill/runtime";
import type { Command } from "commander";
import { examples } from "../options/options.js";
import { formatStages } from "../output/stage-table.js";
import { print } from "../output/write.js";
import { runOptions, tell } from "../terminal/run-context.js";

const SENTENCES_SHOWN = 5;

/** The command runs from the bundle in dist/. */
function sample(name: string): string {
  return fileURLToPath(new URL(`../test-data/sample/${name}`, import.meta.url));
}

export function register(program: Command): void {
  program
    .command("demo")
    .description("train on the sample corpus, translate unseen sentences and score them")
    .option("--model <file>", "keep the model in this file")
    .addHelpText("after", examples("phrasemill demo", "phrasemill demo --model de-en.db"))
    .action(async (flags: { model?: string }) => {
      const model = flags.model ?? temporaryModel();
      const report = await train({
        ...runOptions(),
        source: sample("train.de"),
        target: sample("train.en"),
        devSource: sample("dev.de"),
        devTarget: sample("dev.en"),
        sourceLang: "de",
        targetLang: "en",
        model,
      });
      tell(`\n${await formatStages(report.stages)}`);

      const [sources, references] = await Promise.all([
        readLines(sample("test.de")),
        readLines(sample("test.en")),
      ]);
      const translator = await Translator.open(model, runOptions());
      const translations = await translator.translate(sources);
      await translator.close();
      for (const [index, source] of sources.slice(0, SENTENCES_SHOWN).entries()) {
        await print(`${source}\n  -> ${translations[index]}\n`);
      }
      const [bleuScore, chrfScore] = await Promise.all(
        [bleu(), chrf()].map(async (metric) =>
          (await corpusScore(metric, translations, [references])).score.toFixed(2),
        ),
      );
      await print(`\nBLEU ${bleuScore}, chrF ${chrfScore} on ${sources.length} unseen sentences\n`);
    });
}

function temporaryModel(): string {
  return uninterrupted(() => {
    const folder = mkdtempSync(join(tmpdir(), "phrasemill-"));
    setDisposable(folder, true);
    return join(folder, "de-en.db");
  });
}
