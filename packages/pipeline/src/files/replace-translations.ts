/** Writes the output of `decode`, without losing a person's work or passing its own drafts off as that. */
import { constants, copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { type FileInput, fileName, Lock, readTextFile, recordOf } from "@phrasemill/corpus";
import type { Localisation, LocalisedEntry } from "@phrasemill/documents";
import { formatNamed } from "@phrasemill/documents/no-parsers";
import { asFileError, PhrasemillError, writeAtomically } from "@phrasemill/runtime";

interface Options {
  sourceLang?: string;
  targetLang?: string;
  encoding?: string;
  onWarning?: (message: string) => void;
}

export async function replaceTranslations(
  input: FileInput,
  output: { name: string; bytes: Buffer },
  format: string,
  { sourceLang, targetLang = "und", encoding, onWarning }: Options,
): Promise<void> {
  const path = output.name;
  const write = (): Promise<void> =>
    writeAtomically(path, (temporaryPath) => writeFile(temporaryPath, output.bytes));
  const definition = formatNamed(format);
  if (definition.isBinary || definition.loadLocaliser === undefined) return write();
  const existing = statSync(path, { throwIfNoEntry: false });
  const lock = Lock.covering(path);
  if (existing === undefined ? lock === undefined : !existing.isFile() || existing.size === 0) return write();
  const localise = await definition.loadLocaliser();
  const read = async (target: FileInput): Promise<Localisation | undefined> => {
    try {
      const [source, { text }] = [
        await readTextFile(input, definition, { encoding }),
        await readTextFile(target, definition, {}),
      ];
      return await localise(source.text, text, {
        file: fileName(input),
        targetFile: path,
        sourceLang,
        targetLang,
        movesTags: true,
      });
    } catch (error) {
      if (error instanceof PhrasemillError) return undefined;
      throw error;
    }
  };
  const [before, after] = [existing && (await read(path)), await read(output)];
  const now = new Map(after?.entries.map((entry) => [entry.key, entry]));
  const was = new Map(before?.entries.map((entry) => [entry.key, entry]));
  const language = definition.languagesIn && targetLang;
  const isDraft = (entry: LocalisedEntry): boolean =>
    lock?.lookUp(lock.nameOf(path, language), entry, was).status === "draft";
  const isLost = (entry: LocalisedEntry): boolean =>
    entry.translation !== undefined &&
    entry.translation !== now.get(entry.key)?.translation &&
    !isDraft(entry);
  // A file with all languages may hold work in the others, which the entries do not show.
  const mayHoldOthers = existing && language !== undefined && !readFileSync(path).equals(output.bytes);
  // What cannot be read as translations may be anything, so it is kept too.
  if (
    existing &&
    (before === undefined || mayHoldOthers || before.lost.length > 0 || before.entries.some(isLost))
  )
    onWarning?.(
      `${path} held other translations, and is kept as ${backUp(path)}; \`phrasemill sync\` adds only what is missing`,
    );
  // A catalogue's approved entries come from its input, and must not be drafted again if someone flags them later.
  const written = [...now.values()].filter(
    ({ key, translation, isDraft }) =>
      isDraft !== false && translation !== undefined && translation !== was.get(key)?.translation,
  );
  await lock?.add(
    lock.nameOf(path, language),
    written.map((entry) => recordOf(entry, "draft")),
  );
  await write();
}

/** Build tools and version control mostly pass over a name that ends in a tilde. An earlier backup is never replaced. */
function backUp(path: string): string {
  let number = 1;
  while (existsSync(`${path}.~${number}~`)) number++;
  try {
    copyFileSync(path, `${path}.~${number}~`, constants.COPYFILE_EXCL);
  } catch (error) {
    throw asFileError(error, `${path}.~${number}~`);
  }
  return `${path}.~${number}~`;
}
