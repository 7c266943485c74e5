import { type Command, Option } from "commander";
import { dialectOption } from "./options.js";

export { corpusFiles } from "@phrasemill/corpus";

export function encodingOption(): Option {
  return new Option("--encoding <name>", "encoding of the input, such as windows-1252 (default: detected)");
}

/** Adds the flags that say where a corpus is. Parsed, they are a CorpusInput. */
export function addCorpusOptions(command: Command): Command {
  return command
    .option(
      "--corpus <paths...>",
      "files or folders with both languages: TMX, TBX, LIFT, XLIFF, PO, MO, Qt, xcstrings, CSV, TSV, xlsx, JSON Lines, or `source ||| target` lines",
    )
    .option(
      "--source <path>",
      "source text with one sentence a line, or a document, USFM book, resource file or folder of them",
    )
    .option("--target <path>", "its translation")
    .option("--unaligned", "plain --source and --target are running text: align their sentences")
    .option("--source-lang <code>", "source language, such as de")
    .option("--target-lang <code>", "target language, such as en")
    .option("--source-column <column>", "a table's source column: its heading, or its number from 1")
    .option("--target-column <column>", "a table's target column")
    .option("--header", "a table's first row names its columns (default: detected)")
    .option("--no-header", "a table's first row is a sentence pair")
    .addOption(dialectOption())
    .addOption(encodingOption());
}
