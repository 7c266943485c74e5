import type { CorpusInput, RawPair } from "@phrasemill/corpus";
import { FileError, type RunOptions } from "@phrasemill/runtime";
import type { TextPair } from "../corrections/correction.js";
import { type ModelSides, readPairsForSides, sidesOfModel } from "../corrections/pairs-for-model.js";

/** Reads a table or a termbase, in the direction of the model at `model`. */
export async function readGlossary(path: string, model: string, options: RunOptions): Promise<TextPair[]> {
  const terms = new Map<string, TextPair & { line?: number; context?: string }>();
  const ambiguous = new Set<string>();
  const { rows, isTermbase } = await readTermRows({ corpus: path }, sidesOfModel(model), options);
  for (const { file, line, context, ...pair } of rows) {
    const [source, target] = [pair.source, pair.target].map((text) => text.normalize("NFC").trim());
    if (source === "" && target === "") continue;
    if (source === "") throw new FileError(file, `the translation ${quoted(target)} has no term`, line);
    if (target === "") throw new FileError(file, `the term ${quoted(source)} has no translation`, line);
    const earlier = terms.get(source);
    if (isTermbase) {
      // An entry's synonyms come after its preferred term. Two entries are two senses of a word.
      if (earlier !== undefined && earlier.target !== target && earlier.context !== context)
        ambiguous.add(source);
    } else if (earlier !== undefined && earlier.target !== target) {
      const place = earlier.line === undefined ? "earlier" : `on line ${earlier.line}`;
      const reason = `${quoted(source)} is ${quoted(target)} here, but ${quoted(earlier.target)} ${place}`;
      throw new FileError(file, `${reason}; keep one`, line);
    }
    terms.set(source, earlier ?? { source, target, line, context });
  }
  if (ambiguous.size > 0) {
    const some =
      [...ambiguous].slice(0, 3).map(quoted).join(", ") +
      (ambiguous.size > 3 ? ` and ${ambiguous.size - 3} more` : "");
    options.onWarning?.(`${path}: the first of several entries is used for ${some}`);
  }
  if (terms.size === 0) throw new FileError(path, "holds no terms");
  return [...terms.values()];
}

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
      isTermbase ||= format === "TBX";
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

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}
