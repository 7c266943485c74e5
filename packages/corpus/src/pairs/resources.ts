/** Resource files, such as en.json and de.json, whose texts are paired by their keys. */
import { stat } from "node:fs/promises";
import { relative } from "node:path";
import type { Outline } from "@phrasemill/documents";
import { FORMATS, UnsupportedFormat } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import type { CorpusFile, RawPair } from "../corpus-input.js";
import { formatOfFile, readTextFile } from "../files/document-file.js";
import type { DecodeOptions } from "../files/text-decoder.js";
import { skippedPair } from "../formats/reader.js";
import { Lock } from "../lock/lock.js";
import { filesAt } from "./corpus-files.js";
import { languageOfPart } from "./file-languages.js";

/** A source file and its translation. In folders, either may be missing. */
type FilePair = [string | undefined, string | undefined];

interface ResourceOptions extends DecodeOptions {
  sourceLang?: string;
  targetLang?: string;
  onFile?: (file: CorpusFile) => void;
}

const UNPAIRED = "unpaired";
/** A code at the end of a file's or folder's name: `de/`, `values-de/`, `de.lproj/`, `app_pt_BR.arb`. */
const LANGUAGE_IN_PATH =
  /(?:^|[-_.]|(?<=[\\/]))([a-z]{2,3}(?:[-_](?:r?[A-Z]{2}|[A-Z][a-z]{3}))?)(?=\.\w+$|\.lproj|[\\/])/g;

/** Nothing, if the two are files of lines. */
export async function resourceFiles(
  source: string,
  target: string,
  options: DecodeOptions,
): Promise<FilePair[] | undefined> {
  const paths = [source, target];
  const areFolders = await Promise.all(paths.map(async (path) => (await stat(path)).isDirectory()));
  if (areFolders.every(Boolean)) return pairFolders(source, target, options);
  if (areFolders.some(Boolean))
    throw new FileError(
      paths[areFolders.indexOf(true)],
      `is a folder, but ${paths[areFolders.indexOf(false)]} is a file`,
    );
  const areKeyed = [await isKeyed(source, options), await isKeyed(target, options)];
  if (areKeyed[0] === areKeyed[1]) return areKeyed[0] ? [[source, target]] : undefined;
  throw new FileError(
    paths[areKeyed.indexOf(true)],
    `is a resource file with keys, but ${paths[areKeyed.indexOf(false)]} is not`,
  );
}

async function isKeyed(file: string, options: DecodeOptions): Promise<boolean> {
  try {
    const format = FORMATS[await formatOfFile(file, options)];
    if ("isCatalogue" in format)
      options.onWarning?.(
        `${file}: is a catalogue, but is read as lines, markup and all; give it as --corpus`,
      );
    return "loadOutline" in format;
  } catch (error) {
    const isBinary = error instanceof FileError && error.reason === "is not a text file";
    if (!(error instanceof UnsupportedFormat || isBinary)) throw error;
    // Test sets in SGML have a reader of their own.
    if (error instanceof UnsupportedFormat && !/\.sgm/i.test(file))
      options.onWarning?.(`${file}: is ${error.kind}, but is read as lines, markup and all`);
    return false;
  }
}

/** Files are partners if their paths within the folders are the same, or else the same but for a language. */
async function pairFolders(source: string, target: string, options: DecodeOptions): Promise<FilePair[]> {
  const sides: Map<string, string>[] = [];
  for (const folder of [source, target]) {
    const files = new Map<string, string>();
    for (const file of await filesAt(folder)) {
      if (await isKeyed(file, { encoding: options.encoding })) files.set(relative(folder, file), file);
      else options.onWarning?.(`passed over ${file}, which is no resource file with keys`);
    }
    if (files.size === 0)
      throw new FileError(folder, "the folder holds no resource files, such as JSON or YAML");
    sides.push(files);
  }
  const [sources, targets] = sides;
  const pairs: FilePair[] = [];
  for (const nameOf of [String, withoutLanguage]) {
    const [sourceNames, targetNames] = sides.map((files) => byUniqueName([...files.keys()], nameOf));
    for (const [name, path] of sourceNames) {
      const partner = targetNames.get(name);
      if (path === undefined || partner === undefined) continue;
      pairs.push([sources.get(path), targets.get(partner)]);
      sources.delete(path);
      targets.delete(partner);
    }
  }
  for (const file of sources.values()) pairs.push([file, undefined]);
  for (const file of targets.values()) pairs.push([undefined, file]);
  return pairs;
}

/** A name that several paths have leads nowhere. */
function byUniqueName(
  paths: readonly string[],
  nameOf: (path: string) => string,
): Map<string, string | undefined> {
  const names = new Map<string, string | undefined>();
  for (const path of paths) names.set(nameOf(path), names.has(nameOf(path)) ? undefined : path);
  return names;
}

/** Makes `messages_de.properties` and `messages.properties` the same. */
function withoutLanguage(path: string): string {
  return path.replace(LANGUAGE_IN_PATH, (whole, code) => (languageOfPart(code) === undefined ? whole : ""));
}

/** The files in the program's own language often name none: `values/` stands beside `values-de/`. */
export function languagesOfResources(pairs: readonly FilePair[]): [string | undefined, string | undefined] {
  const paths =
    pairs.find(
      ([source, target]) => source && target && withoutLanguage(source) === withoutLanguage(target),
    ) ?? [];
  const codes = [0, 1].map((side) =>
    Array.from((paths[side] ?? "").matchAll(LANGUAGE_IN_PATH), ([, code]) => languageOfPart(code)),
  );
  const [source, target] = codes.map((own, side) =>
    own.findLast((code) => code !== undefined && !codes[1 - side].includes(code)),
  );
  return [source, target];
}

export async function* readResources(
  pairs: readonly FilePair[],
  options: ResourceOptions,
): AsyncGenerator<RawPair[]> {
  for (const pair of pairs) yield await pairEntries(pair, options);
}

/** The source is read as if to be translated, which gives its plurals the target's categories. */
async function pairEntries([source, target]: FilePair, options: ResourceOptions): Promise<RawPair[]> {
  const { sourceLang, targetLang } = options;
  const sourceOutline = await readOutline(source, sourceLang, options);
  const targetOutline = await readOutline(target, targetLang, options, sourceOutline);
  const { pairResources } = await import("@phrasemill/documents");
  const file = source ?? "";
  const reading = { file, sourceLang, targetLang, movesTags: true };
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
