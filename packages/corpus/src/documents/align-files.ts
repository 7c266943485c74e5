/** Here, and only here, documents become linked sentences, for every command that reads them. */

import type { TextFormat } from "@phrasemill/documents";
import { formatNamed } from "@phrasemill/documents/no-parsers";
import { FileError, type RunOptions } from "@phrasemill/runtime";
import type { DocumentPair, SentenceLink, WordListEntry } from "@phrasemill/sentence-alignment";
import type { CorpusFile } from "../corpus-input.js";
import { readTextFile } from "../files/document-file.js";
import type { AlignedDocument, DocumentSentence } from "./document-sentence.js";
import { isSureLink } from "./link-pairs.js";
import { readLineSentences, readSentences } from "./read-sentences.js";
import { type BookVerse, pairVerses } from "./verses.js";

export interface SideFile {
  file: string;
  /** Its path within its folder. */
  name: string;
  /** A key of `FORMATS`. */
  format: string;
  encoding?: string;
}

/** What tells the direction of a word list. */
export interface DocumentLanguages {
  languages: { source?: string; target?: string };
  /** The source's and the target's. */
  words(): (readonly string[])[];
}

export interface AligningOptions extends RunOptions {
  /** Called when a file has been read. */
  onFile?: (file: CorpusFile) => void;
  /** Gives translations of words that help to align sentences. It is called only if there are any to align. */
  wordList?: (documents: DocumentLanguages) => Promise<Iterable<WordListEntry>>;
}

export interface DocumentFiles {
  documents: [SideFile, SideFile][];
  /** The source's USFM files and the target's, which are paired by what they hold. */
  books: SideFile[][];
  /** Whether each line of a plain text is one sentence. */
  hasSentenceLines?: boolean;
}

/** Below this share of sentences in sure links, two documents are probably no translations of each other. */
const FEW_LINKED = 0.5;

export async function alignFiles(
  { documents, books, hasSentenceLines }: DocumentFiles,
  languages: DocumentLanguages["languages"],
  options: AligningOptions,
): Promise<AlignedDocument[]> {
  const { onWarning, signal } = options;
  const align = async (pairs: readonly DocumentPair[]): Promise<SentenceLink[][]> => {
    const { alignDocuments } = await import("@phrasemill/sentence-alignment");
    const words = (): string[][] =>
      (["source", "target"] as const).map((side) => [
        ...new Set(
          pairs.flatMap((pair) => pair[side].flatMap(({ text }) => text.match(/[\p{L}\p{M}]+/gu) ?? [])),
        ),
      ]);
    return alignDocuments(pairs, { ...options, wordList: await options.wordList?.({ languages, words }) });
  };
  const read = async (
    { file, format, encoding }: SideFile,
    language?: string,
  ): Promise<DocumentSentence[]> => {
    signal?.throwIfAborted();
    const decoding = { encoding, onWarning };
    const found = await (hasSentenceLines
      ? readLineSentences(file, decoding)
      : readSentences(file, format, language, decoding));
    options.onFile?.({ file, format, encoding: found.encoding });
    return found.sentences;
  };
  const pairs: Omit<AlignedDocument, "links">[] = [];
  for (const [source, target] of documents)
    pairs.push({
      name: source.name,
      source: await read(source, languages.source),
      target: await read(target, languages.target),
    });
  const aligned = (pairs.length === 0 ? [] : await align(pairs)).map((links, index) => ({
    ...pairs[index],
    links,
  }));
  for (const [index, document] of aligned.entries()) {
    const doubt = doubtAbout(document);
    if (doubt !== undefined)
      onWarning?.(`${documents[index].map(({ file }) => file).join(" and ")}: ${doubt}`);
  }
  if (books.flat().length === 0) return aligned;
  const verses = [await readBooks(books[0], options), await readBooks(books[1], options)];
  const [sourceBooks, targetBooks] = verses.map((side) => [...new Set(side.map(({ book }) => book))]);
  if (aligned.length === 0 && !sourceBooks.some((book) => targetBooks.includes(book))) {
    const [own, other] = [sourceBooks, targetBooks].map((codes) =>
      codes.length > 0 ? codes.slice(0, 5).join(", ") : "no verses",
    );
    throw new FileError(
      books.flat()[0].file,
      `the two sides have no book in common: the source has ${own}, and the target ${other}`,
    );
  }
  return [...aligned, ...(await pairVerses(verses, align, onWarning))];
}

function doubtAbout({ source, target, links }: AlignedDocument): string | undefined {
  const sure = links.filter(isSureLink);
  const [linked, all] = [
    [sure.flatMap((link) => link.source), sure.flatMap((link) => link.target)],
    [source, target].map((side) => side.filter(({ text }) => text.trim() !== "")),
  ];
  if (
    all.every((side) => side.length === 0) ||
    all.some((side, at) => linked[at].length >= FEW_LINKED * side.length && side.length > 0)
  )
    return undefined;
  return `only ${linked[0].length} of ${all[0].length} sentences found a sure partner; check that the two translate each other`;
}

async function readBooks(
  files: readonly SideFile[],
  { onWarning, onFile, signal }: AligningOptions,
): Promise<BookVerse[]> {
  const { usfmVerses } = await import("@phrasemill/documents");
  const verses: BookVerse[] = [];
  for (const { file, format, encoding: given } of files) {
    signal?.throwIfAborted();
    const { text, encoding } = await readTextFile(file, formatNamed(format) as TextFormat, {
      encoding: given,
      onWarning,
    });
    onFile?.({ file, format, encoding });
    for (const { book, ...verse } of usfmVerses(text, file)) {
      if (book === undefined)
        throw new FileError(
          file,
          "names no book before this verse; begin it with a line such as \\id MRK",
          verse.line,
        );
      verses.push({ ...verse, book, file });
    }
  }
  return verses;
}
