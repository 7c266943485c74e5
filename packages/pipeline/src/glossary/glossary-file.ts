import { type CorpusInput, type RawPair, readPairs } from "@phrasemill/corpus";
import { FileError } from "@phrasemill/runtime";
import type { TextPair } from "../corrections/correction.js";
import type { Languages } from "../model/model-settings.js";

/** Reads a table of terms. The model's languages choose among columns that are headed by theirs. */
export async function readGlossary(path: string, languages: Languages): Promise<TextPair[]> {
  const input: CorpusInput = { corpus: path, sourceLang: languages.source, targetLang: languages.target };
  const terms = new Map<string, TextPair & { line?: number }>();
  for await (const pairs of readRows(input)) {
    for (const { file, line, skipped, ...pair } of pairs) {
      if (skipped === "malformed")
        throw new FileError(
          file,
          "the row has a stray separator or quote; put quotes around such a term",
          line,
        );
      const [source, target] = [pair.source, pair.target].map((text) => text.normalize("NFC").trim());
      if (source === "" && target === "") continue;
      if (source === "") throw new FileError(file, `the translation ${quoted(target)} has no term`, line);
      if (target === "") throw new FileError(file, `the term ${quoted(source)} has no translation`, line);
      const earlier = terms.get(source);
      if (earlier !== undefined && earlier.target !== target) {
        const place = earlier.line === undefined ? "earlier" : `on line ${earlier.line}`;
        const reason = `${quoted(source)} is ${quoted(target)} here, but ${quoted(earlier.target)} ${place}`;
        throw new FileError(file, `${reason}; keep one`, line);
      }
      terms.set(source, earlier ?? { source, target, line });
    }
  }
  if (terms.size === 0) throw new FileError(path, "holds no terms");
  return [...terms.values()];
}

/** The readers' advice names flags that a glossary does not have. */
async function* readRows(input: CorpusInput): AsyncGenerator<RawPair[]> {
  try {
    yield* readPairs(input);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const reason = error.reason
      .replace(/choose two with --source-column.*/, 'head two of them "source" and "target"')
      .replace(/; (?:choose|see) .*--source-lang.*/, '; head two columns "source" and "target"')
      .replace(/--encoding.*/, "save it as UTF-8")
      .replace(/^is not TMX.*/, "is not a table with a column of terms and one of their translations");
    throw new FileError(error.file, reason, error.line);
  }
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 60));
}
