import { SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { FileError, type RunOptions } from "@phrasemill/runtime/portable";
import { addArpaWord, arpaSpelling, isUnknownMarker, parseLogarithm } from "../input/spelling.js";
import { WordScanner } from "../input/word-scanner.js";
import type { LanguageModelTables } from "../query/layout.js";
import { pack } from "../query/pack.js";
import { TrieBuilder } from "../trie/builder.js";
import type { ModelLevel } from "../trie/levels.js";

/** The score of an unknown word in a model without `<unk>`, as in KenLM. */
const MISSING_UNKNOWN_SCORE = -100;

/** Reads the text of an ARPA file, and adds its words to `vocabulary`. */
export function parseArpa(
  text: string,
  vocabulary: Vocabulary,
  options: RunOptions = {},
): Promise<LanguageModelTables> {
  const parser = new ArpaParser("the ARPA text", vocabulary);
  for (const line of text.split(/\r?\n/)) parser.read(line);
  return pack(parser.finish(options.onWarning), options.signal);
}

export class ArpaParser {
  done = 0;
  total = 0;
  private part: "preamble" | "header" | "n-grams" | "end" = "preamble";
  private lineNumber = 0;
  private readonly declared: number[] = [];
  /** The order of the present section, and how many n-grams it has had. */
  private order = 0;
  private listed = 0;
  private trie = new TrieBuilder(1);
  private readonly scanner = new WordScanner();
  /** The previous line's words and the numbers of its prefixes, which sorted files mostly repeat. */
  private previousWords = new Int32Array(0);
  private prefixes = new Int32Array(0);
  /** Each warning, with the first line that gave it. */
  private readonly warnings = new Map<string, number>();

  constructor(
    private readonly path: string,
    private readonly vocabulary: Vocabulary,
  ) {}

  read(line: string): void {
    this.lineNumber++;
    this.scanner.open(line);
    if (!this.scanner.next()) return;
    if (this.part === "n-grams" && line[this.scanner.start] !== "\\") this.readNgram();
    else this.readStructure(line.trim());
  }

  finish(warn?: (message: string) => void): ModelLevel[] {
    if (this.part === "preamble")
      throw new FileError(this.path, "is not an ARPA file: it has no \\data\\ line");
    if (this.part !== "end") throw this.error("the file is cut short: it has no \\end\\ line");
    for (const [warning, line] of this.warnings) warn?.(`${this.path}, first on line ${line}: ${warning}`);
    for (const marker of [SENTENCE_START, SENTENCE_END]) {
      if (!this.trie.isSet(0, marker))
        warn?.(`${this.path}: the model has no ${arpaSpelling(this.vocabulary, marker)}`);
    }
    if (!this.trie.isSet(0, UNKNOWN_WORD)) this.trie.set(0, UNKNOWN_WORD, MISSING_UNKNOWN_SCORE, 0);
    return this.trie.build(this.vocabulary.size);
  }

  private readStructure(line: string): void {
    if (line === "") return;
    if (this.part === "end") throw this.error("there is more text after \\end\\");
    if (this.part === "preamble") {
      if (line === "\\data\\") this.part = "header";
    } else if (this.part === "header" && (this.declared.length === 0 || !line.startsWith("\\"))) {
      this.readCount(line);
    } else {
      this.startSection(line);
    }
  }

  private readCount(line: string): void {
    const [, order, count] = /^ngram\s+(\d+)\s*=\s*(\d+)$/.exec(line) ?? [];
    const expected = this.declared.length + 1;
    if (Number(order) !== expected)
      throw this.error(`expected "ngram ${expected}=COUNT", not ${quote(line)}`);
    this.declared.push(Number(count));
    this.total += Number(count);
  }

  private startSection(line: string): void {
    const { declared, order } = this;
    if (order === 0) {
      this.trie = new TrieBuilder(declared.length);
      this.previousWords = new Int32Array(declared.length);
      this.prefixes = new Int32Array(declared.length);
    } else if (this.listed !== declared[order - 1]) {
      throw this.error(
        `the header promises ${declared[order - 1]} ${order}-grams, but there are ${this.listed}`,
      );
    }
    const expected = order === declared.length ? "\\end\\" : `\\${order + 1}-grams:`;
    if (line !== expected) throw this.error(`expected "${expected}", not ${quote(line)}`);
    this.part = order === declared.length ? "end" : "n-grams";
    this.order++;
    this.listed = 0;
    this.previousWords.fill(-1);
  }

  private readNgram(): void {
    const { scanner, trie, order, previousWords, prefixes } = this;
    const probability = this.readNumber("a log probability");
    let ngram = 0;
    let sharesPrefix = true;
    for (let depth = 0; depth < order; depth++) {
      if (!scanner.next())
        throw this.error(`a ${order}-gram needs ${order} words after its probability, not ${depth}`);
      const word = scanner.id() || this.readNewWord();
      sharesPrefix &&= word === previousWords[depth];
      if (!sharesPrefix) prefixes[depth] = trie.findOrAdd(depth, ngram, word);
      previousWords[depth] = word;
      ngram = prefixes[depth];
    }
    const backoff = scanner.next() ? this.readNumber(`a back-off weight after the ${order}-gram`) : 0;
    if (scanner.next()) throw this.error(`unexpected ${quote(scanner.word())} after the back-off weight`);
    if (probability > 0) this.warnOnce("a log probability above 0 is read as 0");
    if (trie.isSet(order - 1, ngram)) this.warnOnce("an n-gram is listed again; its first entry counts");
    else trie.set(order - 1, ngram, Math.min(probability, 0), backoff);
    this.listed++;
    this.done++;
  }

  private readNewWord(): number {
    const word = this.scanner.word();
    if (isUnknownMarker(word)) return UNKNOWN_WORD;
    if (this.order > 1) throw this.error(`the word ${quote(word)} is not among the 1-grams`);
    return this.scanner.remember(addArpaWord(this.vocabulary, word));
  }

  private readNumber(expected: string): number {
    const { line, start, end } = this.scanner;
    const value = parseLogarithm(line, start, end);
    if (Number.isNaN(value)) throw this.error(`expected ${expected}, not ${quote(this.scanner.word())}`);
    return value;
  }

  private warnOnce(warning: string): void {
    if (!this.warnings.has(warning)) this.warnings.set(warning, this.lineNumber);
  }

  private error(reason: string): FileError {
    return new FileError(this.path, reason, this.lineNumber);
  }
}

function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, " ")}"`;
}
