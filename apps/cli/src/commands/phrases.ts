import { textCell } from "@phrasemill/corpus";
import { lookUpPhrase } from "@phrasemill/pipeline";
import type { Command } from "commander";
import { examples, wholeNumber } from "../options/options.js";
import { formatTable } from "../output/table.js";
import { print } from "../output/write.js";
import { tell } from "../terminal/run-context.js";

const SCORE_HEADINGS: readonly string[] = ["p(s|t)", "lex(s|t)", "p(t|s)", "lex(t|s)"];

export function register(program: Command): void {
  program
    .command("phrases")
    .description("list a phrase's translations, likeliest first")
    .argument("<phrase...>", "words of the source language")
    .requiredOption("--model <file>", "a model from train or import")
    .option("--limit <n>", "list no more than n", wholeNumber(1))
    .option("--json", "print JSON, with the reordering probabilities")
    .addHelpText("after", examples('phrasemill phrases --model de-en.db "ein Hund"'))
    .action(async (words: string[], flags: { model: string; limit?: number; json?: boolean }) => {
      const entries = lookUpPhrase(flags.model, words.join(" ")).slice(0, flags.limit);
      if (flags.json) return print(`${JSON.stringify(entries)}\n`);
      if (entries.length === 0)
        return tell(`The model has no translation of "${words.join(" ")}" as one phrase.`);
      const headings = Object.keys(entries[0].scores).map((name, index) => SCORE_HEADINGS[index] ?? name);
      const rows = entries.map(({ target, scores, count, links }) => [
        // Only a terminal is sure not to be a spreadsheet.
        process.stdout.isTTY ? target : textCell(target),
        ...Object.values(scores).map((score) => score.toPrecision(3)),
        String(count),
        links,
      ]);
      await print(await formatTable([["Translation", ...headings, "Count", "Links"], ...rows]));
    });
}
