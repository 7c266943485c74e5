import type { CorpusInput, RawPair } from "../corpus-input.js";
import { type AligningOptions, alignFiles } from "../documents/align-files.js";
import { pairsOfLinks } from "../documents/link-pairs.js";
import { readBytes } from "../files/bytes.js";
import { splitLines } from "../files/lines.js";
import { FileDecoder } from "../files/text-decoder.js";
import { openFile, readOpened } from "../formats/detect.js";
import { LanguagePair } from "../formats/language-pair.js";
import { readParallel } from "../formats/parallel.js";
import { ForeignFile, lacksLanguages } from "../formats/reader.js";
import { withoutSgm } from "../formats/sgm.js";
import { corpusFiles } from "./corpus-files.js";
import { directionInName, languagesOfFiles } from "./file-languages.js";
import { GIVEN_PAIRS, givenPairs } from "./given-pairs.js";
import { matchFiles } from "./match-files.js";
import { PairChecks } from "./pair-checks.js";
import { withParallelSets } from "./parallel-sets.js";
import { readResources } from "./resources.js";
import { joinVerseRanges, skipVerseMarkers } from "./verse-ranges.js";

export interface ReadOptions extends AligningOptions {
  /** Joins no verses, so that each pair has its own line's text, and comes as soon as it is read. */
  keepsLines?: boolean;
  /** Takes the warning that lines look shifted, in place of `onWarning`. */
  onShiftWarning?: (message: string) => void;
  /** Called before each batch, with the languages that the caller and the files so far have named. */
  onLanguages?: (sourceLang: string | undefined, targetLang: string | undefined) => void;
}

/** Yields a pair for every line or entry of the input, in order, even for empty and malformed ones. */
export async function* readPairs(input: CorpusInput, options: ReadOptions = {}): AsyncGenerator<RawPair[]> {
  const files = await corpusFiles(input);
  const languages = new LanguagePair(input);
  const { onWarning } = options;
  const decoding = { encoding: input.encoding, onWarning };
  const announce = (file: string, format: string, encoding: string | undefined): void =>
    options.onFile?.({ file, format, encoding });
  async function* checked(file: string, batches: AsyncIterable<RawPair[]>): AsyncGenerator<RawPair[]> {
    const checks = onWarning && new PairChecks(file, onWarning, options.onShiftWarning);
    for await (const batch of (options.keepsLines ? skipVerseMarkers : joinVerseRanges)(batches)) {
      options.signal?.throwIfAborted();
      checks?.add(batch);
      options.onLanguages?.(languages.source, languages.fullTarget);
      if (batch.length > 0) yield batch;
    }
    checks?.finish(languages);
  }

  async function* parallel(pair: readonly string[]): AsyncGenerator<RawPair[]> {
    const decoders = pair.map((file) => new FileDecoder(file, decoding));
    const lines = pair.map((file, side) => splitLines(decoders[side].decode(readBytes(file)), file));
    try {
      const sides = await withoutSgm(lines, pair);
      yield* checked(pair.join(" and "), readParallel(sides[0].batches, sides[1].batches, pair));
      for (const [side, file] of pair.entries()) announce(file, sides[side].format, decoders[side].encoding);
    } finally {
      for (const side of lines) await side.return(undefined);
    }
  }

  if (input.pairs !== undefined) return yield* checked(GIVEN_PAIRS, givenPairs(input.pairs));
  if (input.source !== undefined && input.target !== undefined) {
    languages.complete(languagesOfFiles(input.source, input.target));
    const { source, target, unaligned, encoding } = input;
    const matched = await matchFiles({ source, target, unaligned, encoding }, onWarning);
    languages.complete(matched.languages);
    for (const pair of matched.lines) yield* parallel(pair.map(({ file }) => file));
    const reading = { ...options, ...decoding, sourceLang: languages.source, targetLang: languages.target };
    async function* others(): AsyncGenerator<RawPair[]> {
      yield* readResources(matched.resources, { ...reading, dialect: input.dialect });
      for (const document of await alignFiles(matched, languages, options)) yield pairsOfLinks(document);
    }
    return yield* checked(`${source} and ${target}`, others());
  }
  const named = new Set([input.corpus].flat());
  for (const item of await withParallelSets(files, named)) {
    const file = typeof item === "string" ? item : item.files[0];
    try {
      if (typeof item !== "string") {
        if (!languages.choose(file, item.codes, directionInName(file)?.[0]))
          throw lacksLanguages({ file, input, languages }, item.codes);
        yield* parallel(languages.find(item.codes).map((position) => item.files[position]));
        continue;
      }
      const opened = await openFile(file, decoding);
      yield* checked(file, readOpened(opened, { file, input, languages, onWarning }));
      announce(file, opened.format, opened.decoder?.encoding);
    } catch (error) {
      if (!(error instanceof ForeignFile) || named.has(file)) throw error;
      onWarning?.(`passed over ${file}, which ${error.reason}`);
    }
  }
}
