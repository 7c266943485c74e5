import { formatNamed } from "@phrasemill/documents/no-parsers";
import { FileError } from "@phrasemill/runtime";
import type { CorpusInput } from "../corpus-input.js";
import { type AligningOptions, alignFiles } from "../documents/align-files.js";
import type { AlignedDocument } from "../documents/document-sentence.js";
import { LanguagePair } from "../formats/language-pair.js";
import { corpusFiles } from "./corpus-files.js";
import { languagesOfFiles } from "./file-languages.js";
import { matchFiles, type Sides } from "./match-files.js";

/** The links from which `readPairs` makes its pairs. With the format `text`, each line is one sentence. */
export async function readLinks(
  input: CorpusInput & Sides,
  options: AligningOptions,
): Promise<AlignedDocument[]> {
  await corpusFiles(input);
  if (input.format !== undefined) formatNamed(input.format);
  const files = await matchFiles({ ...input, unaligned: true }, options.onWarning);
  if (files.documents.length + files.books.length === 0)
    throw new FileError(
      input.source,
      "has keys, by which its texts are paired already; `corpus --to text` shows them",
    );
  const languages = new LanguagePair(input);
  languages.complete(languagesOfFiles(input.source, input.target));
  languages.complete(files.languages);
  return alignFiles({ ...files, hasSentenceLines: input.format === "text" }, languages, options);
}
