/**
 * Reads the word list of `train --lexicon`. Its entries join the sentence pairs for alignment and phrase extraction,
 * and for nothing else: they are no sentences to tune on, to model the language by, or to remember.
 */

import { packLink } from "@phrasemill/alignment";
import {
  directionByWords,
  type LoadedCorpus,
  type ModelSides,
  type RawPair,
  readTermRows,
  SentencesBuilder,
} from "@phrasemill/corpus";
import type { LinkedPairs } from "@phrasemill/engine";
import { FileError } from "@phrasemill/runtime";
import { TextCodec, withSpellings } from "@phrasemill/text";
import type { TrainOptions } from "../options.js";

/** Adds the list's words to the corpus's vocabularies and source spellings. Without a list, there are no entries. */
export async function readWordList(
  corpus: LoadedCorpus,
  options: TrainOptions,
  longestPhrase: number,
): Promise<LinkedPairs> {
  const [source, target, links] = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
  const entries = new Map<string, Entry>();
  for (const path of [options.lexicon ?? []].flat()) {
    const rows = await readRows(path, corpus, options);
    for (const entry of usableEntries(path, rows, corpus, longestPhrase, options))
      entries.set(JSON.stringify(entry), entry);
  }
  const firstNewWord = corpus.sourceVocabulary.size;
  for (const entry of entries.values()) {
    source.addWords(entry.source, corpus.sourceVocabulary);
    target.addWords(entry.target, corpus.targetVocabulary);
    // With every word linked to every other, the entry is extracted whole, and only so.
    links.add(entry.source.flatMap((_, from) => entry.target.map((_, to) => packLink(from, to))));
  }
  corpus.sourceText = withSpellings(corpus.sourceText, corpus.sourceVocabulary.words.slice(firstNewWord));
  return { source: source.build(), target: target.build(), links: links.build() };
}

interface Entry {
  source: string[];
  target: string[];
}

async function readRows(path: string, corpus: LoadedCorpus, options: TrainOptions): Promise<RawPair[]> {
  const sides: ModelSides = {
    path: options.model,
    languages: { source: corpus.sourceLang, target: corpus.targetLang },
    words: () => [corpus.sourceVocabulary.words, corpus.targetVocabulary.words],
  };
  const { rows } = await readTermRows({ corpus: path, encoding: options.encoding }, sides, options);
  // Where no language is named, reading has already checked this.
  if ((corpus.sourceLang ?? corpus.targetLang) !== undefined && directionByWords(sides)(rows) === "swapped")
    options.onWarning?.(`${path}: the two sides may be swapped: the corpus has each as the other's language`);
  return rows;
}

function usableEntries(
  path: string,
  rows: readonly RawPair[],
  corpus: LoadedCorpus,
  longestPhrase: number,
  { onWarning }: TrainOptions,
): Entry[] {
  const codec = new TextCodec(corpus.sourceText, corpus.targetText);
  const entries = rows
    .map(({ source, target, line }) => ({
      source: codec.sourceWords(source),
      target: codec.targetWords(target),
      line,
    }))
    .filter(({ source, target }) => source.length + target.length > 0);
  const fits = ({ source, target }: Entry): boolean =>
    [source, target].every(({ length }) => length > 0 && length <= longestPhrase);
  const skipped = entries.filter((entry) => !fits(entry));
  const wanted = `1 to ${longestPhrase} words on each side`;
  if (skipped.length === entries.length) throw new FileError(path, `holds no entry with ${wanted}`);
  if (skipped.length > 0) {
    const first = skipped[0].line === undefined ? "" : `, the first on line ${skipped[0].line}`;
    onWarning?.(
      `${path}: skipped ${skipped.length} of ${entries.length} entries${first}; an entry needs ${wanted}`,
    );
  }
  return entries.filter(fits).map(({ source, target }) => ({ source, target }));
}
