import { textCell } from "@phrasemill/corpus";
import { explainSpan, extractPhrasePairs, type Span } from "@phrasemill/phrase-table";
import { lookUpPhrase } from "@phrasemill/pipeline";
import { UsageError } from "@phrasemill/runtime";
import { type Command, InvalidArgumentError, Option } from "commander";
import { linkedPair } from "../input/linked-pair.js";
import { examples, wholeNumber } from "../options/options.js";
import { extractionText, verdictText } from "../output/extraction-output.js";
import { formatTable } from "../output/table.js";
import { forDisplay } from "../output/trace-format.js";
import { print } from "../output/write.js";
import { tell } from "../terminal/run-context.js";

interface Flags {
  model?: string;
  limit?: number;
  json?: boolean;
  extract?: boolean;
  span?: [source: Span, target?: Span];
  maxPhraseLength?: number;
}

const SCORE_HEADINGS: readonly string[] = ["p(s|t)", "lex(s|t)", "p(t|s)", "lex(t|s)"];

export function register(program: Command): void {
  program
    .command("phrases")
    .description("list a phrase's translations, likeliest first, or a sentence pair's phrases")
    .argument("<phrase...>", 'words of the source language; with --extract, "source ||| target ||| links"')
    .option("--model <file>", "a model from train or import; with --extract, it gives the links")
    .option("--limit <n>", "list no more than n", wholeNumber(1))
    .addOption(
      new Option("--extract", "show a pair's alignment grid and consistent phrase pairs").conflicts("limit"),
    )
    .option(
      "--span <positions>",
      "with --extract: say why source words 1-2, or the box 1-2:0-1, are a phrase or not",
      parseSpans,
    )
    .option(
      "--max-phrase-length <n>",
      "with --extract: the most words on a side (default: 7)",
      wholeNumber(1, 15),
    )
    .option("--json", "print JSON, with the reordering probabilities")
    .addHelpText(
      "after",
      examples(
        'phrasemill phrases --model de-en.db "ein Hund"',
        'phrasemill phrases --extract "er hat es gesehen ||| he has seen it ||| 0-0 1-1 2-3 3-2" --span 1-2',
      ),
    )
    .action((words: string[], flags: Flags) => (flags.extract ? extract : lookUp)(words.join(" "), flags));
}

function parseSpans(text: string): Flags["span"] {
  if (!/^\d+(-\d+)?(:\d+(-\d+)?)?$/.test(text))
    throw new InvalidArgumentError(
      "Expected source positions such as 1-2, or source and target positions such as 1-2:0-1.",
    );
  const [source, target] = text.split(":").map((side): Span => {
    const [first, last = first] = side.split("-").map(Number);
    return [first, last + 1];
  });
  return [source, target];
}

async function extract(argument: string, { model, span, maxPhraseLength = 7, json }: Flags): Promise<void> {
  const pair = linkedPair(argument, model);
  if (span !== undefined) {
    const verdict = explainSpan(pair, maxPhraseLength, ...span);
    return print(
      json
        ? `${JSON.stringify({ ...pair, ...verdict })}\n`
        : forDisplay(await verdictText(pair, verdict, maxPhraseLength)),
    );
  }
  const pairs = extractPhrasePairs(pair, maxPhraseLength);
  await print(
    json ? `${JSON.stringify({ ...pair, pairs })}\n` : forDisplay(await extractionText(pair, pairs)),
  );
}

async function lookUp(phrase: string, flags: Flags): Promise<void> {
  const { model } = flags;
  if ((flags.span ?? flags.maxPhraseLength) !== undefined)
    throw new UsageError("--span and --max-phrase-length need --extract");
  if (model === undefined) throw new UsageError("give --model, or --extract");
  const entries = lookUpPhrase(model, phrase).slice(0, flags.limit);
  if (flags.json) return print(`${JSON.stringify(entries)}\n`);
  if (entries.length === 0) return tell(`The model has no translation of "${phrase}" as one phrase.`);
  const headings = Object.keys(entries[0].scores).map((name, index) => SCORE_HEADINGS[index] ?? name);
  const rows = entries.map(({ target, scores, count, links }) => [
    // Only a terminal is sure not to be a spreadsheet.
    process.stdout.isTTY ? target : textCell(target),
    ...Object.values(scores).map((score) => score.toPrecision(3)),
    String(count),
    links,
  ]);
  await print(await formatTable([["Translation", ...headings, "Count", "Links"], ...rows]));
}
