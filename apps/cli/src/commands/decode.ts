import { readLineBatches } from "@phrasemill/corpus";
import {
  fillCatalogue,
  isCatalogue,
  MOST_ALTERNATIVES,
  type Translation,
  Translator,
  type TranslatorOptions,
  WIDEST_BEAM,
} from "@phrasemill/pipeline";
import { refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import type { Command } from "commander";
import { encodingOption } from "../options/corpus-options.js";
import { examples, threadsOption, wholeNumber } from "../options/options.js";
import { parseShard, type Shard, shardRange } from "../options/shard.js";
import { withOutput } from "../output/write.js";
import { runOptions, tell, warn } from "../terminal/run-context.js";

interface Flags extends TranslatorOptions {
  model: string;
  glossary?: string;
  input?: string;
  output?: string;
  encoding?: string;
  nbest?: number;
  json?: boolean;
  shard?: Shard;
}

export function register(program: Command): void {
  program
    .command("decode")
    .alias("translate")
    .description("translate text, or fill in a PO or XLIFF catalogue")
    .requiredOption("--model <file>", "a model from train or import")
    .option("--input <file>", "text to translate (default: standard input)")
    .option("--output <file>", "where translations go (default: standard output)")
    .addOption(encodingOption())
    .option("--json", "give each line's phrases, word links and feature scores as one line of JSON")
    .option(
      "--nbest <n>",
      "add up to n different translations to that JSON; implies --json",
      wholeNumber(1, MOST_ALTERNATIVES),
    )
    .option(
      "--beam <n>",
      "hypotheses scored for each source word (default: the model's)",
      wholeNumber(1, WIDEST_BEAM),
    )
    .option(
      "--distortion-limit <n>",
      "widest jump; 0 keeps the order (default: the model's)",
      wholeNumber(0, 30),
    )
    .option("--glossary <file>", "CSV or TSV of terms, and the translations that they must get")
    .option("--copy-unknown", "copy every unknown word, without trying its parts or its stem")
    .option("--noisy-channel", "use P(target) · P(source | target) and distortion alone, untuned")
    .option("--shard <i/n>", "translate only the i-th of n contiguous blocks of --input", parseShard)
    .addOption(threadsOption())
    .addHelpText(
      "after",
      examples(
        'echo "Der Hund schläft." | phrasemill decode --model de-en.db',
        "phrasemill decode --model de-en.db --input test.de --nbest 5",
        "phrasemill decode --model de-en.db --input test.de --glossary terms.csv",
        "phrasemill decode --model en-de.db --input messages.pot --output de.po",
      ),
    )
    .action(async (flags: Flags) => {
      if (flags.output !== undefined)
        await refuseOverwritingInput(flags.output, [flags.input, flags.model, flags.glossary]);
      const translator = await Translator.open(flags.model, { ...flags, ...runOptions(flags) });
      if (flags.input !== undefined && (await isCatalogue(flags.input)))
        await fill(translator, flags.input, flags);
      else await translateLines(translator, flags);
      await translator.close();
    });
}

async function* inputLines({ input, encoding, shard }: Flags): AsyncGenerator<string[]> {
  const [first, end] = await shardRange(shard, input === undefined ? [] : [input], () =>
    readLineBatches(input as string, { encoding }),
  );
  let read = 0;
  for await (const lines of readLineBatches(input ?? process.stdin, { encoding, onWarning: warn })) {
    yield lines.slice(Math.max(first - read, 0), end - read);
    read += lines.length;
    if (read >= end) return;
  }
}

async function translateLines(translator: Translator, flags: Flags): Promise<void> {
  const { nbest } = flags;
  const { onProgress } = runOptions();
  const batches = inputLines(flags);
  const asJson = (translations: Translation[]): string =>
    JSON.stringify({ ...translations[0], nbest: nbest === undefined ? undefined : translations });
  async function* outputLines(): AsyncGenerator<string[]> {
    if (!flags.json && nbest === undefined) return yield* translator.translateBatches(batches);
    for await (const batch of translator.explainBatches(batches, nbest ?? 1)) yield batch.map(asJson);
  }
  await withOutput(flags.output, async (write) => {
    let done = 0;
    for await (const lines of outputLines()) {
      await write(`${lines.join("\n")}\n`);
      done += lines.length;
      if (flags.output !== undefined) onProgress?.({ stage: "Translating lines", done });
    }
  });
}

async function fill(translator: Translator, input: string, flags: Flags): Promise<void> {
  if (flags.json || flags.nbest !== undefined || flags.shard !== undefined)
    throw new UsageError("--json, --nbest and --shard take plain text, not a catalogue");
  const options = { ...runOptions(), encoding: flags.encoding, targetLang: translator.languages.target };
  const report = await fillCatalogue(
    input,
    flags.output,
    (messages) => translator.translateMessages(messages),
    options,
  );
  if (flags.output === undefined) process.stdout.write(report.bytes);
  tell(`Filled ${report.filled} entries and marked them for review`);
}
