/** Finds the files of a folder that translate each other line by line, as in a download from OPUS. */
import { basename, dirname, join } from "node:path";
import { FileError } from "@phrasemill/runtime";
import { readLineBatches } from "../files/lines.js";
import { languagesOfParts } from "./file-languages.js";

/** One text, with a file for each language. */
export interface ParallelSet {
  files: string[];
  codes: string[];
}

const NAME =
  /^(|.*?[._-])([a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|419))?|[A-Z]{2})(?:\.txt|\.sgm)?(?:\.(?:gz|bz2|xz))?$/;
/** Where each sentence came from, how well it was aligned, and the download's own papers. */
const NOTES = /\.(?:ids|scores|domain)(?:\.(?:gz|bz2|xz))?$|^(?:README|LICEN[CS]E|CITATION|INFO)(?:\.\w+)?$/;

/** The files in their order, with each set in its first file's place. Notes that were not `named` are left out. */
export async function withParallelSets(
  files: readonly string[],
  named: ReadonlySet<unknown>,
): Promise<(string | ParallelSet)[]> {
  const byStem = new Map<string, { file: string; part: string }[]>();
  for (const file of files) {
    const [, stem, part] = NAME.exec(basename(file)) ?? [];
    if (part === undefined) continue;
    // WMT names a test set's sides `-src.de.sgm` and `-ref.en.sgm`.
    const key = join(dirname(file), `${stem.replace(/-(?:src|ref)\.$/, ".")}*`);
    byStem.set(key, [...(byStem.get(key) ?? []), { file, part }]);
  }
  const setOf = new Map<string, ParallelSet>();
  for (const members of byStem.values()) {
    const set: ParallelSet = { files: [], codes: [] };
    const codes = languagesOfParts(members.map(({ part }) => part));
    for (const [index, { file }] of members.entries()) {
      const code = codes[index];
      if (members.length < 2 || code === undefined || !(await isOneLanguage(file))) continue;
      set.files.push(file);
      set.codes.push(code);
    }
    if (new Set(set.codes).size > 1) for (const file of set.files) setOf.set(file, set);
  }
  const folders = new Set([...setOf.keys()].map(dirname));
  const isNote = (file: string): boolean =>
    !named.has(file) && folders.has(dirname(file)) && NOTES.test(basename(file));
  return [...new Set(files.filter((file) => !isNote(file)).map((file) => setOf.get(file) ?? file))];
}

/** Tatoeba's `deu.txt` and `fra.txt` each hold two languages. */
async function isOneLanguage(file: string): Promise<boolean> {
  try {
    for await (const lines of readLineBatches(file, { replacesStrayBytes: true }))
      return 2 * lines.filter((line) => /\S *(?:\t|\|\|\|)/.test(line)).length < lines.length;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return error.reason !== "is not a text file";
  }
  return true;
}
