import { linkSource, linkTarget, parseLinks } from "@phrasemill/alignment";
import { StoredAligner, wordsToAlign } from "@phrasemill/model";
import type { LinkedPair } from "@phrasemill/phrase-table";
import { FileError, UsageError } from "@phrasemill/runtime";
import { splitWords } from "@phrasemill/text";

/** The pair in an argument `source ||| target ||| links`. With a model, its aligner gives the links. */
export function linkedPair(argument: string, model: string | undefined): LinkedPair {
  // A pair pasted from a file brings its line ends, and links pasted from a page their no-break spaces.
  const fields = argument.replace(/[\r\n]/g, " ").split("|||");
  if (fields.length !== (model === undefined ? 3 : 2))
    throw new UsageError(
      '--extract takes "source ||| target ||| links", or "source ||| target" with --model',
    );
  const aligner = model === undefined ? undefined : StoredAligner.open(model);
  const [source, target] = aligner
    ? [wordsToAlign(fields[0], aligner.text.source), wordsToAlign(fields[1], aligner.text.target)]
    : fields.map(splitWords);
  const links = aligner?.alignAll([{ source, target }])[0].links ?? givenLinks(fields[2]);
  return { source, target, links: Array.from(links, (link) => [linkSource(link), linkTarget(link)]) };
}

function givenLinks(text: string): Int32Array {
  try {
    return parseLinks(text.replace(/\s/g, " "));
  } catch (error) {
    throw error instanceof FileError ? new UsageError(error.reason) : error;
  }
}
