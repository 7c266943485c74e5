/** Resource files, such as en.json and de.json, whose texts are paired by their keys. */
import type { Outline } from "@phrasemill/documents";
import { FORMATS } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import type { CorpusFile, CorpusInput, RawPair } from "../corpus-input.js";
import { formatOfFile, readTextFile } from "../files/document-file.js";
import type { DecodeOptions } from "../files/text-decoder.js";
import { skippedPair } from "../formats/reader.js";
import { Lock } from "../lock/lock.js";

/** A source file and its translation. In folders, either may be missing. */
type FilePair = readonly (string | undefined)[];

interface ResourceOptions extends DecodeOptions {
  dialect?: CorpusInput["dialect"];
  sourceLang?: string;
  targetLang?: string;
  onFile?: (file: CorpusFile) => void;
}

const UNPAIRED = "unpaired";

export async function* readResources(
  pairs: readonly FilePair[],
  options: ResourceOptions,
): AsyncGenerator<RawPair[]> {
  for (const pair of pairs) yield await pairEntries(pair, options);
}

/** The source is read as if to be translated, which gives its plurals the target's categories. */
async function pairEntries([source, target]: FilePair, options: ResourceOptions): Promise<RawPair[]> {
  const { sourceLang, targetLang, dialect } = options;
  const sourceOutline = await readOutline(source, sourceLang, options);
  const targetOutline = await readOutline(target, targetLang, options, sourceOutline);
  const { pairResources } = await import("@phrasemill/documents");
  const file = source ?? "";
  const reading = { file, sourceLang, targetLang, dialect, movesTags: true };
  const { entries, unpairedLines } = pairResources(sourceOutline, targetOutline, reading);
  const lock = target === undefined ? undefined : Lock.covering(target);
  const name = lock?.nameOf(target as string) ?? "";
  const keys = new Set(entries.map(({ entry }) => entry.key));
  const pairs = entries.flatMap(({ entry, pairings }) => {
    const status = lock?.lookUp(name, entry, keys).status;
    const unapproved = status === "draft" || status === "stale" ? status : undefined;
    return pairings.map(({ pair, skipped, line }) =>
      pair && !unapproved
        ? { ...pair, file, line }
        : skippedPair(file, line, unapproved ?? (skipped as string)),
    );
  });
  return [
    ...pairs.filter(({ skipped }: RawPair) => skipped !== UNPAIRED),
    ...pairs.filter(({ skipped }: RawPair) => skipped === UNPAIRED),
    ...unpairedLines.map((line) => skippedPair(target ?? "", line, UNPAIRED)),
  ];
}

async function readOutline(
  file: string | undefined,
  language: string | undefined,
  options: ResourceOptions,
  source?: Outline,
): Promise<Outline | undefined> {
  if (file === undefined) return undefined;
  const format = await formatOfFile(file, options);
  const definition = FORMATS[format];
  if (definition.isBinary || definition.loadOutline === undefined) throw new FileError(file, "has no keys");
  const { text, encoding } = await readTextFile(file, definition, options);
  options.onFile?.({ file, format, encoding });
  return (await definition.loadOutline())(text, { file, sourceLang: language, movesTags: true }, source);
}
