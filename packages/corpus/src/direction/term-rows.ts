import { FileError, type RunOptions } from "@phrasemill/runtime";
import type { CorpusInput, RawPair } from "../corpus-input.js";
import type { AligningOptions } from "../documents/align-files.js";
import { type ModelSides, readPairsForSides } from "./pairs-for-sides.js";

/** Reads a glossary or a word list, from a table, a termbase or a LIFT dictionary. */
export async function readTermRows(
  input: CorpusInput,
  sides: ModelSides,
  { signal, onWarning }: RunOptions,
): Promise<{ rows: RawPair[]; isTermbase: boolean }> {
  // Terms are often the same in both languages, and too short to show a shift.
  const warn = (message: string): void => {
    if (!/the two sides (?:are identical|look shifted)/.test(message)) onWarning?.(withoutFlags(message));
  };
  try {
    let isTermbase = false;
    const onFile = ({ format }: { format: string }): void => {
      isTermbase ||= format === "TBX" || format === "LIFT";
    };
    const rows = await readPairsForSides(sides, input, { signal, onWarning: warn, onFile });
    const malformed = rows.find(({ skipped }) => skipped === "malformed");
    if (malformed !== undefined) {
      const reason = "the row has a stray separator or quote; put quotes around such a term";
      throw new FileError(malformed.file, reason, malformed.line);
    }
    return { rows, isTermbase };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(error.file, withoutFlags(error.reason), error.line);
  }
}

/** Reads word lists as a help for aligning sentences, once the documents can show their direction. */
export function wordListIn(
  paths: readonly string[],
  encoding: string | undefined,
  options: RunOptions,
): NonNullable<AligningOptions["wordList"]> {
  return async (documents) => {
    const lists: RawPair[][] = [];
    for (const path of paths)
      lists.push(
        (await readTermRows({ corpus: path, encoding }, { ...documents, path: "the source" }, options)).rows,
      );
    return lists.flat();
  };
}

/** The readers' advice names flags that a glossary does not have. */
function withoutFlags(message: string): string {
  return message
    .replace(/choose two with --source-column.*/, 'head two of them "source" and "target"')
    .replace(
      /; (?:choose|see) .*--source-lang.*/,
      '; head two columns "source" and "target", or train with --source-lang and --target-lang',
    )
    .replace(/--encoding.*/, "save it as UTF-8")
    .replace(/^is not TMX.*/, "is not a table with a column of terms and one of their translations");
}
