/** Finds a project's languages and files by the pattern of its targets. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { filesAt, formatOfFile, languageOfPart, languagesOfFiles, readTextFile } from "@phrasemill/corpus";
import type { TextFormat } from "@phrasemill/documents";
import { FORMATS, formatNamed, UnsupportedFormat } from "@phrasemill/documents/no-parsers";
import { FileError, UsageError } from "@phrasemill/runtime";
import { primaryLanguage } from "@phrasemill/text";
import { codeOf, spellingOf } from "./language-codes.js";
import type { SyncOptions } from "./options.js";

export const LANG = "{lang}";

export interface FilePair {
  source: string;
  /** A file that holds all languages is its own target. */
  target: string;
  format: TextFormat;
}

export interface ProjectLanguage {
  /** The code is as BCP 47 has it, and the spelling as the project's files have it. */
  code: string;
  spelling: string;
  sourceLang: string | undefined;
  files: FilePair[];
}

export async function findLanguages(options: SyncOptions): Promise<ProjectLanguage[]> {
  const { source, target: pattern = source, lang: picked = [] } = options;
  const sources = await sourceFiles(source);
  const listed = sources.every(({ format }) => format.languagesIn)
    ? await languagesWithin(sources)
    : undefined;
  if (listed === undefined && !pattern.includes(LANG))
    throw new UsageError(
      `give a --target with ${LANG} in place of the language, such as 'locales/${LANG}.json'`,
    );
  const targetOf = (spelling: string): string => (listed ? source : pattern.replaceAll(LANG, spelling));
  const isSource = (spelling: string): boolean =>
    existsSync(targetOf(spelling)) && realpathSync(targetOf(spelling)) === realpathSync(source);
  const present = listed ?? spellingsOnDisk(pattern);
  const ownSpelling = listed?.[0] ?? present.find(isSource);
  const others = present.filter((spelling) => spelling !== ownSpelling && codeOf(spelling) !== undefined);
  const sourceLang =
    options.sourceLang ??
    (ownSpelling && codeOf(ownSpelling)) ??
    languagesOfFiles(source, targetOf("de"))?.[0];
  const spellings =
    picked.length > 0
      ? picked.map((name) => pickedSpelling(name, pattern, others))
      : others.filter((spelling) => isTranslation(spelling, sourceLang, targetOf(spelling), options));
  if (spellings.length === 0) throw new FileError(pattern, "no language was found; --lang adds one");
  const ownCode = ownSpelling && codeOf(ownSpelling);
  const clash = spellings.find((spelling) => codeOf(spelling) === ownCode);
  if (clash !== undefined) throw new UsageError(`${clash} is the language of the source`);
  return [...new Set(spellings)].map((spelling) => ({
    code: codeOf(spelling) as string,
    spelling,
    sourceLang,
    files: sources.map((file) => ({
      ...file,
      target: join(targetOf(spelling), relative(source, file.source)),
    })),
  }));
}

/** A folder may hold other files too, which are passed over. */
async function sourceFiles(source: string): Promise<Omit<FilePair, "target">[]> {
  const files: Omit<FilePair, "target">[] = [];
  for (const path of await filesAt(source)) {
    const name = await formatOfFile(path).catch((error: unknown) => {
      if (error instanceof UnsupportedFormat && path !== source) return "text";
      throw error;
    });
    const format = formatNamed(name);
    if (!format.isBinary && format.loadLocaliser) files.push({ source: path, format });
  }
  if (files.length > 0) return files;
  const names = Object.entries(FORMATS).flatMap(([name, format]) =>
    "loadLocaliser" in format ? [name] : [],
  );
  throw new FileError(source, `holds no resource file or catalogue; sync takes ${names.join(", ")}`);
}

async function languagesWithin(sources: readonly Omit<FilePair, "target">[]): Promise<string[]> {
  const languages: string[] = [];
  for (const { source, format } of sources)
    languages.push(
      ...((await format.languagesIn?.((await readTextFile(source, format, {})).text, source)) ?? []),
    );
  return [...new Set(languages)];
}

/** Returns whatever stands for the language in the paths that fit the pattern. */
function spellingsOnDisk(pattern: string): string[] {
  const parts = resolve(pattern).split(sep);
  const place = parts.findIndex((part) => part.includes(LANG));
  const folder = parts.slice(0, place).join(sep) + sep;
  const [before, ...rest] = parts[place].split(LANG).map((text) => text.replace(/[^\w]/g, "\\$&"));
  const name = new RegExp(`^${before}(.+)${rest.join("\\1")}$`);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder)
    .flatMap((entry) => name.exec(entry)?.[1] ?? [])
    .filter((spelling) => existsSync(pattern.replaceAll(LANG, spelling)))
    .sort();
}

function pickedSpelling(name: string, pattern: string, present: readonly string[]): string {
  const code = codeOf(name);
  if (code === undefined) throw new UsageError(`"${name}" is no language code, such as de or pt-BR`);
  const existing =
    present.find((spelling) => spelling === name) ?? present.find((spelling) => codeOf(spelling) === code);
  return (
    existing ??
    (/[_+@]|-r[A-Z]/.test(name) && !pattern.includes(`values-${LANG}`)
      ? name
      : spellingOf(code, pattern, present))
  );
}

/** A name such as `app.json` fits the pattern too, and `en-GB` holds only the texts that differ from `en`. */
function isTranslation(
  spelling: string,
  sourceLang: string | undefined,
  path: string,
  { onWarning }: SyncOptions,
): boolean {
  const language = primaryLanguage(codeOf(spelling) as string);
  const isVariant = sourceLang !== undefined && language === primaryLanguage(sourceLang);
  if (!isVariant && languageOfPart(language) !== undefined) return true;
  onWarning?.(
    `passed over ${path}, since "${spelling}" is ${isVariant ? "the source's language" : "no well-known language"}; --lang ${spelling} takes it`,
  );
  return false;
}
