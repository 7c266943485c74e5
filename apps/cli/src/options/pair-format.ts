import { type CorpusInput, type PairFormat, separatedFormat, tmxFormat } from "@phrasemill/corpus";
import { UsageError } from "@phrasemill/runtime";

/** The format in which to write pairs: the one named, or else the one that the file's name implies. */
export function pairFormatFor(
  path: string,
  { sourceLang, targetLang }: Pick<CorpusInput, "sourceLang" | "targetLang">,
  named?: "text" | "tmx",
): PairFormat {
  if (named === undefined && /\.(?:gz|bz2|xz|tbx|sgm|csv|tsv|xlsx|po|mo|xlf|xliff|jsonl)$/i.test(path))
    throw new UsageError(`${path}: only TMX and plain text can be written; choose another name`);
  if (named === "text" || (named === undefined && !/\.tmx$/i.test(path))) return separatedFormat;
  if (sourceLang === undefined || targetLang === undefined)
    throw new UsageError("a TMX file names its languages: give --source-lang and --target-lang");
  return tmxFormat(sourceLang, targetLang);
}
