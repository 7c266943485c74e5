import { type CorpusInput, corpusFiles, onOneLine, type RawPair, textCell } from "@phrasemill/corpus";
import { hasText, Learner } from "@phrasemill/model";
import { readPairsForModel } from "@phrasemill/pipeline";
import { FileError, refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import { faultWarning } from "@phrasemill/text";
import { formatCount } from "@phrasemill/training";
import { type Command, Option } from "commander";
import { addCorpusOptions } from "../options/corpus-options.js";
import { examples, wholeNumber } from "../options/options.js";
import { pairFormatFor } from "../options/pair-format.js";
import { formatFinding } from "../output/findings.js";
import { print, withOutput } from "../output/write.js";
import { runOptions, tell, warn } from "../terminal/run-context.js";

interface Flags extends CorpusInput {
  model: string;
  list?: boolean;
  remove?: number[];
  export?: string;
  json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("learn")
    .description("teach a model corrected translations at once, or list, remove or export them")
    .requiredOption("--model <file>", "a model from train or import");
  const actions = ["corpus", "source", "target", "list", "remove", "export"];
  const action = (flags: string, description: string): Option => {
    const option = new Option(flags, description);
    return option.conflicts(actions.filter((name) => name !== option.attributeName()));
  };
  addCorpusOptions(command)
    .addOption(action("--list", "list the corrections, with their ids"))
    .addOption(
      action("--remove <ids...>", "remove corrections, and all that was learnt from them").argParser(
        (text: string, earlier: number[] = []) => [...earlier, wholeNumber(1)(text)],
      ),
    )
    .addOption(
      action(
        "--export <file>",
        "write the corrections: TMX if it ends in .tmx, else `source ||| target` lines",
      ),
    )
    .option("--json", "print the learnt or listed corrections as JSON")
    .addHelpText(
      "after",
      examples(
        "phrasemill learn --model de-en.db --source fixed.de --target fixed.en",
        "phrasemill learn --model en-de.db --corpus reviewed.po",
        "phrasemill learn --model de-en.db --list",
        "phrasemill learn --model de-en.db --remove 3",
      ),
    )
    .action(async (flags: Flags) => {
      if (flags.list) await list(flags);
      else if (flags.remove !== undefined) remove(flags.model, flags.remove);
      else if (flags.export !== undefined) await exportTo(flags.export, flags);
      else if (flags.corpus ?? flags.source ?? flags.target) await learn(flags);
      else throw new UsageError("give --corpus, --source and --target, --list, --remove or --export");
    });
}

function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

async function learn(flags: Flags): Promise<void> {
  const files = await corpusFiles(flags);
  const learner = new Learner(flags.model);
  const pairs: RawPair[] = [];
  const skipped = new Map<string, { count: number; place: string }>();
  for (const pair of await readPairsForModel(flags.model, flags, runOptions())) {
    const sides = [pair.source, pair.target].filter(hasText).length;
    const reason = pair.skipped ?? (sides === 1 ? "one side empty" : undefined);
    if (reason !== undefined) {
      const place = pair.line === undefined ? pair.file : `${pair.file}, line ${pair.line}`;
      const earlier = skipped.get(reason) ?? { count: 0, place };
      skipped.set(reason, { ...earlier, count: earlier.count + 1 });
    } else if (sides === 2) pairs.push(pair);
  }
  for (const [reason, { count, place }] of skipped)
    warn(`skipped ${counted(count, "pair")} (${reason}), first in ${place}`);
  if (pairs.length === 0) throw new FileError(files.join(" and "), "found no pair to learn");
  const changed = learner.changed(pairs);
  for (const pair of changed) {
    const problem = await faultWarning(pair, learner.languages);
    if (problem !== undefined) warn(formatFinding({ ...pair, problem }));
  }
  const learnt = learner.learn(changed);
  if (flags.json) await print(`${JSON.stringify(learnt)}\n`);
  if (changed.length < pairs.length)
    tell(`The model knew ${counted(pairs.length - changed.length, "pair")} already`);
  if (learnt.length === 0) return;
  const ids = learnt.length === 1 ? `id ${learnt[0].id}` : `ids ${learnt[0].id} to ${learnt.at(-1)?.id}`;
  tell(`Learnt ${counted(learnt.length, "correction")}, ${ids}`);
}

async function list(flags: Flags): Promise<void> {
  const corrections = new Learner(flags.model).list();
  if (flags.json) return print(`${JSON.stringify(corrections)}\n`);
  if (corrections.length === 0) return tell("The model has no corrections.");
  const rows = corrections.map(({ id, time, source, target }) => [
    String(id),
    time.slice(0, 10),
    textCell(onOneLine(source)),
    textCell(onOneLine(target)),
  ]);
  await print(rows.map((row) => `${row.join("\t")}\n`).join(""));
}

function remove(model: string, ids: readonly number[]): void {
  const [missing] = new Learner(model).forget(ids);
  if (missing !== undefined) throw new FileError(model, `has no correction ${missing}, so none was removed`);
  tell(`Removed ${counted(new Set(ids).size, "correction")}`);
}

async function exportTo(path: string, flags: Flags): Promise<void> {
  await refuseOverwritingInput(path, [flags.model]);
  const learner = new Learner(flags.model);
  const { source, target } = learner.languages;
  const format = pairFormatFor(path, { sourceLang: source, targetLang: target, ...flags });
  const texts = learner.list().map((correction) => format.pair({ ...correction, file: flags.model }));
  if (texts.includes(undefined))
    throw new FileError(path, "a correction has ||| in its text; export to a .tmx file instead");
  await withOutput(path, (write) => write(format.start + texts.join("") + format.end));
  tell(`Wrote ${counted(texts.length, "correction")} to ${path}`);
}
