/** Decides how `source` and `target` give pairs: line by line, by keys, by verses, or by aligning their sentences. */
import { stat } from "node:fs/promises";
import { basename, dirname, relative } from "node:path";
import { FORMATS, UnsupportedFormat } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import type { CorpusInput } from "../corpus-input.js";
import type { DocumentFiles, SideFile } from "../documents/align-files.js";
import { paratextProject } from "../documents/paratext.js";
import { formatOfFile } from "../files/document-file.js";
import { filesAt } from "./corpus-files.js";
import { languagesOfPaths, pairByName } from "./file-names.js";

export interface MatchedFiles extends DocumentFiles {
  lines: [SideFile, SideFile][];
  /** In folders, either file may be missing. */
  resources: (string | undefined)[][];
  /** As the files' paths or settings name them. */
  languages: (string | undefined)[];
}

export type Sides = Pick<CorpusInput, "unaligned" | "encoding"> & {
  source: string;
  target: string;
  /** Overrules detection. */
  format?: string;
};

type Kind = "text" | "document" | "book" | "resource" | "other";
/** `what` says what a file of another kind is. */
type KindOfFile = SideFile & { kind: Kind; what?: string };

/** A site's folder has these beside its pages. Minified, they show no other sign of being code. */
const ASSET = /\.(?:css|scss|less|[cm]?js|map|svg|png|jpe?g|gif|webp|ico|woff2?|ttf|eot)$/i;

const DESCRIPTIONS = { book: "a USFM book", resource: "a resource file with keys" } as const;

export async function matchFiles(sides: Sides, onWarning?: (message: string) => void): Promise<MatchedFiles> {
  const paths = [sides.source, sides.target];
  const areFolders = await Promise.all(paths.map(async (path) => (await stat(path)).isDirectory()));
  const projects = await Promise.all(
    paths.map((path, side) => paratextProject(areFolders[side] ? path : dirname(path))),
  );
  const found: KindOfFile[][] = [[], []];
  for (const [side, path] of paths.entries()) {
    const project = projects[side];
    for (const file of await filesAt(path)) {
      const name = areFolders[side] ? relative(path, file) : basename(file);
      if (
        areFolders[side] &&
        project &&
        !(name === basename(file) && name.toLowerCase().endsWith(project.ending))
      )
        continue;
      const known = await kindOf({ file, name, encoding: sides.encoding }, sides.format);
      found[side].push(
        known.kind === "book" ? { ...known, encoding: sides.encoding ?? project?.encoding } : known,
      );
    }
  }
  const books = found.map((files) => files.filter(({ kind }) => kind === "book"));
  const hasBooks = books.every((files) => files.length > 0);
  if (areFolders[0] !== areFolders[1] && !hasBooks)
    throw new FileError(
      paths[areFolders.indexOf(true)],
      `is a folder, but ${paths[areFolders.indexOf(false)]} is a file`,
    );
  const pairs = areFolders.includes(true)
    ? pairFolders(found, paths, hasBooks, onWarning)
    : pairFiles(found.flat(), sides, onWarning);
  const isResource = (pair: readonly (KindOfFile | undefined)[]): boolean =>
    pair.some((file) => file?.kind === "resource");
  const texts = pairs.filter((pair) => !isResource(pair)) as [KindOfFile, KindOfFile][];
  const isAligned = (pair: readonly KindOfFile[]): boolean =>
    sides.unaligned === true || pair.some(({ kind }) => kind === "document");
  const pathsOf = (pair: readonly (KindOfFile | undefined)[]): (string | undefined)[] =>
    pair.map((file) => file?.file);
  const matched = {
    lines: texts.filter((pair) => !isAligned(pair)),
    documents: texts.filter(isAligned),
    resources: pairs.filter(isResource).map(pathsOf),
    books: hasBooks ? books : [],
  };
  const named = languagesOfPaths([...matched.resources, ...matched.documents.map(pathsOf)]);
  return {
    ...matched,
    languages: named.map((code, side) => (hasBooks ? projects[side]?.language : undefined) ?? code),
  };
}

async function kindOf(file: Omit<SideFile, "format">, given: string | undefined): Promise<KindOfFile> {
  try {
    const format = given ?? (await formatOfFile(file.file, { encoding: file.encoding }));
    const definition = FORMATS[format];
    if ("isCatalogue" in definition) return { ...file, format, kind: "other", what: "a catalogue" };
    if ("loadOutline" in definition) return { ...file, format, kind: "resource" };
    return { ...file, format, kind: format === "text" ? "text" : format === "usfm" ? "book" : "document" };
  } catch (error) {
    const isBinary = error instanceof FileError && error.reason === "is not a text file";
    if (!(error instanceof UnsupportedFormat || isBinary)) throw error;
    return {
      ...file,
      format: "text",
      kind: "other",
      what: error instanceof UnsupportedFormat ? error.kind : undefined,
    };
  }
}

function pairFiles(
  pair: KindOfFile[],
  { unaligned }: Sides,
  onWarning?: (message: string) => void,
): KindOfFile[][] {
  for (const [side, { file, kind }] of pair.entries()) {
    const other = pair[1 - side];
    if ((kind === "book" || kind === "resource") && other.kind !== kind)
      throw new FileError(file, `is ${DESCRIPTIONS[kind]}, but ${other.file} is not`);
  }
  for (const { file, format, what } of pair) {
    // Test sets in SGML have a reader of their own.
    if (what === undefined || /\.sgm/i.test(file)) continue;
    const advice = format === "text" ? "" : "; give it as --corpus";
    if (unaligned || pair.some(({ kind }) => kind === "document"))
      throw new FileError(
        file,
        `is ${what}, whose sentences cannot be aligned${advice || "; save it as plain text, Markdown, HTML or docx"}`,
      );
    onWarning?.(`${file}: is ${what}, but is read as lines, markup and all${advice}`);
  }
  return pair[0].kind === "book" ? [] : [pair];
}

function pairFolders(
  found: readonly KindOfFile[][],
  paths: readonly string[],
  hasBooks: boolean,
  onWarning?: (message: string) => void,
): (KindOfFile | undefined)[][] {
  // Beside resource files or books, a plain text is a licence or a note.
  const takesText = !hasBooks && !found.flat().some(({ kind }) => kind === "resource");
  const isText = ({ kind, name }: KindOfFile): boolean =>
    kind === "document" || (kind === "text" && takesText && !ASSET.test(name));
  for (const [side, files] of found.entries()) {
    const unused = files.filter(
      (file) => !isText(file) && file.kind !== "resource" && !(file.kind === "book" && hasBooks),
    );
    for (const { file, kind } of unused)
      onWarning?.(
        `passed over ${file}, which ${kind === "book" ? "is a USFM book, but the other folder has none" : "is no document or resource file"}`,
      );
    if (unused.length === files.length)
      throw new FileError(paths[side], "the folder holds no documents or resource files that can be paired");
  }
  const resources = pairByName(found.map((files) => files.filter(({ kind }) => kind === "resource")));
  const texts = pairByName(found.map((files) => files.filter(isText))).filter((pair) => {
    const lacking = pair.indexOf(undefined);
    if (lacking >= 0)
      onWarning?.(
        `passed over ${pair[1 - lacking]?.file}, which has no partner of its name in ${paths[lacking]}`,
      );
    return lacking < 0;
  });
  if (resources.length + texts.length === 0 && !hasBooks)
    throw new FileError(paths[0], `no file in it has a partner of its name in ${paths[1]}`);
  return [...resources, ...texts];
}
