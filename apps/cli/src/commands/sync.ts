import { type LanguageReport, type SyncFinding, type SyncOptions, sync } from "@phrasemill/pipeline";
import { type Command, Option } from "commander";
import {
  dialectOption,
  examples,
  keepOption,
  protectOption,
  threadsOption,
  wholeNumber,
} from "../options/options.js";
import { formatFinding } from "../output/findings.js";
import { formatTable } from "../output/table.js";
import { print } from "../output/write.js";
import { clearProgress, runOptions } from "../terminal/run-context.js";

const KINDS: readonly SyncFinding["kind"][] = ["missing", "stale", "broken", "lost"];

export function register(program: Command): void {
  program
    .command("sync")
    .description("keep a project's locale files translated, and its drafts apart from people's work")
    .requiredOption("--source <path>", "the file or folder in the source language")
    .option("--target <pattern>", "the path of each translation, with {lang} in place of its language")
    .option("--source-lang <code>", "the source's language (default: from its path)")
    .option(
      "--lang <codes...>",
      "work on these languages alone, and add those that are new",
      (codes, earlier: string[] = []) => [...earlier, ...codes.split(",")],
    )
    .option("--background <paths...>", "corpora, or one trained model, that fill the gaps; may hold {lang}")
    .option("--glossary <file>", "terms and the translations that they must get; may hold {lang}")
    .addOption(protectOption())
    .addOption(keepOption())
    .addOption(dialectOption())
    .option(
      "--min-confidence <n>",
      "leave out a draft whose confidence, 0 to 100, is lower",
      wholeNumber(0, 100),
    )
    .option("--approve [keys...]", "accept all drafts as they stand, or these entries even if they are stale")
    .option("--prune", "remove the entries whose keys the source no longer has")
    .addOption(
      new Option(
        "--check",
        "change nothing, and exit with 1 if any entry is missing, stale or broken",
      ).conflicts(["approve", "prune"]),
    )
    .option("--cache <folder>", "where models are kept (default: .phrasemill beside the lock)")
    .addOption(threadsOption())
    .option("--json", "print the report as JSON")
    .addHelpText(
      "after",
      examples(
        "phrasemill sync --source locales/en.json --target 'locales/{lang}.json'",
        "phrasemill sync --source res/values --target 'res/values-{lang}' --background 'memories/{lang}.tmx'",
        "phrasemill sync --source po/app.pot --target 'po/{lang}.po' --check",
        "phrasemill sync --source Localizable.xcstrings --lang de --approve",
      ),
    )
    .action(async (flags: SyncOptions & { json?: boolean }) => {
      const languages = await sync({ ...flags, ...runOptions(flags) });
      clearProgress();
      await print(flags.json ? `${JSON.stringify({ languages })}\n` : await describe(languages));
      if (flags.check && languages.some(({ findings }) => findings.some(({ kind }) => kind !== "lost")))
        process.exitCode = 1;
    });
}

async function describe(languages: readonly LanguageReport[]): Promise<string> {
  const lines = languages
    .flatMap(({ findings }) => findings)
    .map(
      ({ kind, key, problem, ...place }) =>
        `${formatFinding({ ...place, context: key, problem: `${kind}: ${problem}` })}\n`,
    );
  const rows = languages.map(({ language, approved, drafts, drafted, findings }) =>
    [
      language,
      approved,
      drafts,
      drafted,
      ...KINDS.map((wanted) => findings.filter(({ kind }) => kind === wanted).length),
    ].map(String),
  );
  return (
    lines.join("") +
    (await formatTable([
      ["Language", "Approved", "Drafts", "Written", "Missing", "Stale", "Broken", "Lost"],
      ...rows,
    ]))
  );
}
