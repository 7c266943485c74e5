/** Finds the files of two folders that translate each other, by their names. */
import { languageOfPart } from "./file-languages.js";

/** A code at the end of a file's or folder's name: `de/`, `values-de/`, `de.lproj/`, `app_pt_BR.arb`. */
const LANGUAGE_IN_PATH =
  /(?:^|[-_.]|(?<=[\\/]))([a-z]{2,3}(?:[-_](?:r?[A-Z]{2}|[A-Z][a-z]{3}))?)(?=\.\w+$|\.lproj|[\\/])/g;

/**
 * Files are partners if their paths within the folders are the same, or else the same but for a language, or else but
 * for that and the extension. One without a partner comes with undefined.
 */
export function pairByName<File extends { name: string }>(
  sides: readonly (readonly File[])[],
): (File | undefined)[][] {
  const [sources, targets] = sides.map((files) => new Set(files));
  const pairs: (File | undefined)[][] = [];
  for (const nameOf of [String, withoutLanguage, withoutEndings]) {
    const [sourceNames, targetNames] = [sources, targets].map((files) => byUniqueName(files, nameOf));
    for (const [name, file] of sourceNames) {
      const partner = targetNames.get(name);
      if (file === undefined || partner === undefined) continue;
      pairs.push([file, partner]);
      sources.delete(file);
      targets.delete(partner);
    }
  }
  for (const file of sources) pairs.push([file, undefined]);
  for (const file of targets) pairs.push([undefined, file]);
  return pairs;
}

/** A name that several files have leads nowhere. */
function byUniqueName<File extends { name: string }>(
  files: Iterable<File>,
  nameOf: (path: string) => string,
): Map<string, File | undefined> {
  const names = new Map<string, File | undefined>();
  for (const file of files) names.set(nameOf(file.name), names.has(nameOf(file.name)) ? undefined : file);
  return names;
}

/** Makes `messages_de.properties` and `messages.properties` the same. */
function withoutLanguage(path: string): string {
  return path.replace(LANGUAGE_IN_PATH, (whole, code) => (languageOfPart(code) === undefined ? whole : ""));
}

/** Makes `Story.en.docx` and `story.shp.txt` the same. Most small languages have a code that nothing knows. */
function withoutEndings(path: string): string {
  return withoutLanguage(path)
    .replace(/(?<=[^\\/])(?:\.[a-z]{2,3})?\.\w+$/, "")
    .normalize("NFC")
    .toLowerCase();
}

/** The files in the program's own language often name none: `values/` stands beside `values-de/`. */
export function languagesOfPaths(
  pairs: readonly (readonly (string | undefined)[])[],
): (string | undefined)[] {
  const paths =
    pairs.find(
      ([source, target]) => source && target && withoutLanguage(source) === withoutLanguage(target),
    ) ?? [];
  const codes = [0, 1].map((side) =>
    Array.from((paths[side] ?? "").matchAll(LANGUAGE_IN_PATH), ([, code]) => languageOfPart(code)),
  );
  return codes.map((own, side) =>
    own.findLast((code) => code !== undefined && !codes[1 - side].includes(code)),
  );
}
