import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { phraseEntries } from "@phrasemill/engine";
import { EnginePool, translateFile, withEngineOf } from "@phrasemill/pipeline";
import { setDisposable, UsageError, uninterrupted } from "@phrasemill/runtime";
import type { Message } from "@phrasemill/text";
import { formatCount, train } from "@phrasemill/training";
import type { Command } from "commander";
import { examples } from "../options/options.js";
import { type FilledMessage, formatFilledMessages, formatPhrases } from "../output/demo-output.js";
import { print } from "../output/write.js";
import { clearProgress, runOptions } from "../terminal/run-context.js";

interface Flags {
  model?: string;
  output?: string;
}

const LANGUAGES = { sourceLang: "de", targetLang: "en" };

/** The command runs from the bundle in dist/. */
function sample(name: string): string {
  return fileURLToPath(new URL(`../test-data/sample/${name}`, import.meta.url));
}

export function register(program: Command): void {
  program
    .command("demo")
    .description("train on the sample corpus, fill a catalogue and explain one of its messages")
    .option("--model <file>", "keep the model in this file")
    .option("--output <file>", "keep the filled catalogue in this PO file")
    .addHelpText("after", examples("phrasemill demo", "phrasemill demo --model de-en.db --output en.po"))
    .action(demo);
}

async function demo({ model = temporaryModel(), output }: Flags): Promise<void> {
  if (output !== undefined && resolve(output) === resolve(model))
    throw new UsageError("two outputs have the same name");
  const started = performance.now();
  const report = await train({
    ...runOptions(),
    ...LANGUAGES,
    corpus: ["train.de", "train.en", "translated.po"].map(sample),
    devSource: sample("dev.de"),
    devTarget: sample("dev.en"),
    model,
  });
  const seconds = ((performance.now() - started) / 1000).toFixed(0);

  // Starting workers takes longer than translating a dozen messages.
  const engines = await EnginePool.open(model, runOptions({ threads: 1 }));
  const filled = await fillCatalogue(engines, output);
  const longest = filled.reduce((best, next) => (next.text.length > best.text.length ? next : best));
  const choices = longest.result.phrases.map(({ source }) =>
    withEngineOf(engines.setup, ({ tables }) => phraseEntries(tables, [source])),
  );
  await engines.close();

  clearProgress();
  await print(
    [
      `Trained in ${seconds} s on ${formatCount(report.corpus.kept)} German-English pairs: everyday sentences and a travel app's messages.\n`,
      "Filled the catalogue of the app's next version. Drafts are marked for review, with a confidence from 0 to 100:\n",
      await formatFilledMessages(filled),
      `How "${longest.result.translation}" was put together:\n`,
      await formatPhrases(longest.result, choices),
      "The sample is model-written, and its messages are much alike. Expect more doubtful drafts from real text.\n",
    ].join("\n"),
  );
}

/** Fills it as `decode` does, and returns each message with all that led to its translation. */
async function fillCatalogue(engines: EnginePool, output: string | undefined): Promise<FilledMessage[]> {
  const messages: Message[] = [];
  await translateFile(
    sample("untranslated.po"),
    (batch) => {
      messages.push(...batch);
      return engines.all("assess", batch);
    },
    { ...runOptions(), ...LANGUAGES, output },
  );
  const results = await engines.all("explain", messages);
  return messages.map(({ text }, index) => ({ text, result: results[index][0] }));
}

function temporaryModel(): string {
  return uninterrupted(() => {
    const folder = mkdtempSync(join(tmpdir(), "phrasemill-"));
    setDisposable(folder, true);
    return join(folder, "de-en.db");
  });
}
