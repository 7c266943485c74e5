import {
  inputName,
  readLineBatches,
  type Sentences,
  sentenceCount,
  type TextInput,
  type Vocabulary,
} from "@phrasemill/corpus";
import { checkpoint, FileError, IntList, type RunOptions } from "@phrasemill/runtime";
import { tokenize } from "@phrasemill/text";
import { looksLikeMarker } from "./spelling.js";
import { WordScanner } from "./word-scanner.js";

export interface TextOptions extends RunOptions {
  /** The text is already split by spaces. Otherwise it is tokenised, and keeps its case. */
  tokenized?: boolean;
  language?: string;
  /** Of the text; detected by default. */
  encoding?: string;
}

/** Turns lines into ids, and adds new words to the vocabulary. */
export class LineEncoder {
  private readonly scanner: WordScanner;
  private readonly tokens = new IntList();
  private readonly offsets = new IntList();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly options: TextOptions,
  ) {
    this.scanner = WordScanner.of(vocabulary);
    this.clear();
  }

  add(lines: readonly string[]): void {
    const { scanner, tokens, vocabulary } = this;
    for (const line of lines) {
      if (this.options.tokenized) {
        scanner.open(line);
        while (scanner.next()) tokens.push(scanner.id() || scanner.remember(vocabulary.add(scanner.word())));
      } else {
        for (const word of tokenize(line, this.options.language)) tokens.push(vocabulary.add(word));
      }
      this.offsets.push(tokens.length);
    }
  }

  /** The sentences so far, without a copy. */
  sentences(): Sentences {
    return { tokens: this.tokens.view(), offsets: this.offsets.view() };
  }

  clear(): void {
    this.tokens.length = 0;
    this.offsets.length = 0;
    this.offsets.push(0);
  }
}

/** Reads a sentence from each line; an empty line is a sentence without words. */
export async function readText(
  input: TextInput,
  vocabulary: Vocabulary,
  options: TextOptions,
): Promise<Sentences> {
  const encoder = new LineEncoder(vocabulary, options);
  for await (const lines of readLineBatches(input, options)) {
    encoder.add(lines);
    options.onProgress?.({ stage: "Reading lines", done: sentenceCount(encoder.sentences()) });
    await checkpoint(options.signal);
  }
  const text = encoder.sentences();
  if (text.tokens.length === 0) throw new FileError(inputName(input), "has no words");
  warnOfMarkers(inputName(input), text, vocabulary, options);
  return text;
}

/** Text that was prepared for another tool may have its markers written out. */
function warnOfMarkers(
  name: string,
  { tokens, offsets }: Sentences,
  vocabulary: Vocabulary,
  options: RunOptions,
): void {
  for (const word of vocabulary.words.filter(
    (word, id) => looksLikeMarker(word) && vocabulary.idOf(word) === id,
  )) {
    const position = tokens.indexOf(vocabulary.idOf(word));
    if (position < 0) continue;
    const line = offsets.findIndex((offset) => offset > position);
    options.onWarning?.(
      `${name}, first on line ${line}: ${word} is read as an ordinary word, spelt \\${word} in ARPA`,
    );
  }
}
