import { linkSource, linkTarget, parseLinks } from "@phrasemill/alignment/portable";
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { UsageError } from "@phrasemill/runtime/portable";
import {
  type Message,
  type PreparedLine,
  type TextCodec,
  withMarkupSpelt,
  withStandIns,
} from "@phrasemill/text";
import type { CorrectedText } from "../corrections/correction-index.js";
import type { CurrentTables } from "../corrections/current-tables.js";
import {
  constraintsWithin,
  cutIntoPieces,
  type LineConstraint,
  overlap,
  type Piece,
} from "../line-pieces.js";
import { keepMeaning } from "../meaning/meaning-rules.js";
import type { Knowledge, ReadSentence } from "../meaning/sentence.js";
import { isInTargetLanguage } from "../meaning/target-language.js";
import {
  type Approved,
  type FoundMatch,
  kindOfSame,
  MOST_MATCHES,
  type TranslationMemory,
} from "../memory/translation-memory.js";
import type { ForcedPhrase } from "../translation.js";
import { findCorrected } from "./find-corrected.js";
import { forcedConstraints } from "./forced-phrases.js";
import type { Glossary } from "./glossary.js";
import { UntranslatedText } from "./untranslated-text.js";

export interface LinePlan {
  prepared: PreparedLine;
  pieces: Piece[];
  /** A correction or an approved translation covers the whole line. The one piece is then constrained to it. */
  approved?: Approved;
  /** The nearest match is the approved pair that is most like the whole line. */
  nearest?: FoundMatch;
  /** Reads the translations of the few nearest matches. */
  examples?(): string[];
  /** Gives the words of a source word's one usual translation, if it has one. */
  usualTranslation?(word: string): string[] | undefined;
}

/** Settles what is imposed on a line. Forced phrases win, then corrections, the glossary, and the memory. */
export class LinePlanner {
  private readonly untranslated: UntranslatedText;

  constructor(
    private readonly tables: CurrentTables,
    private readonly codec: TextCodec,
    private readonly glossary: Glossary | undefined,
    private readonly memory: TranslationMemory | undefined,
  ) {
    this.untranslated = new UntranslatedText(tables.reader.text.source.untranslated, codec);
  }

  /** With `isAfresh`, an approved translation is only a fuzzy match. With `ignoresCorrections`, so is a correction. */
  plan(
    message: Message,
    forced: readonly ForcedPhrase[],
    isAfresh = false,
    ignoresCorrections = false,
  ): LinePlan {
    const { glossary, codec } = this;
    const { corrections: index, sourceVocabulary } = this.tables;
    const line = message.text;
    const prepared = codec.prepare(message, {
      isKnown: (word) => sourceVocabulary.idOf(word) !== UNKNOWN_WORD,
      findUnbroken: glossary && ((words) => glossary.find(words)),
    });
    const { sentences } = prepared;
    const isUncorrected = ignoresCorrections || index.count === 0;
    const corrections = sentences.map((_, sentence) =>
      isUncorrected
        ? []
        : findCorrected(prepared, sentence, (text) => this.correctionOf(text, message), codec.tokenized),
    );
    const whole = isUncorrected || forced.length > 0 ? undefined : this.correctionOf(line, message);
    if (whole !== undefined && corrections.flat().every(({ correction }) => correction.id <= whole.id))
      return this.correctedLine(message, prepared, whole);

    const wordCount = sentences.reduce((sum, words) => sum + words.length, 0);
    const picked = forcedConstraints(forced, wordCount);
    const imposed: LineConstraint[][] = [];
    let offset = 0;
    let placed = 0;
    for (const [sentence, words] of sentences.entries()) {
      const constraints = constraintsWithin(picked, offset, offset + words.length);
      offset += words.length;
      placed += constraints.length;
      const corrected = corrections[sentence].map(({ start, end, correction }) =>
        correctionConstraint(start, end, correction, line),
      );
      for (const constraint of [...corrected, ...this.termConstraints(prepared, sentence)]) {
        if (!constraints.some((other) => overlap(other, constraint))) constraints.push(constraint);
      }
      imposed.push(constraints);
    }
    if (placed < picked.length) throw new UsageError("a forced phrase must lie within one sentence");
    const approved =
      isAfresh || wordCount === 0
        ? undefined
        : (this.approvedWithMarkup(message) ?? this.memory?.approved(message));
    const obeys = ({ origin, text }: LineConstraint): boolean =>
      origin === "glossary" &&
      approved?.translation.toLowerCase().includes((text ?? "").toLowerCase()) === true;
    const isKept = this.untranslated.isKeptKey(message.context);
    // What was approved as a label under another key says nothing of a route or an icon's name.
    if (
      approved !== undefined &&
      (!isKept || approved.context === message.context) &&
      imposed.flat().every(obeys)
    )
      return this.approvedLine(message, prepared, approved);
    const pieces = imposed.flatMap((constraints, sentence) =>
      this.piecesOf(prepared, sentence, constraints, isKept),
    );
    const matches = this.addMatches(pieces);
    const examples = (): string[] => matches.map((match) => this.memory?.textOf(match).target ?? "");
    const usualTranslation = (word: string): string[] | undefined => {
      const words = this.tables.wordTranslations();
      return words.hasUsualTranslation(word) ? words.translationsOf(word)[0].split(" ") : undefined;
    };
    return { prepared, pieces, nearest: matches[0], examples, usualTranslation };
  }

  /** A correction that was made under another key leaves alone what was approved under this one. */
  private correctionOf(text: string | undefined, message: Message): CorrectedText | undefined {
    const correction = this.tables.corrections.find(text, message);
    const { context } = message;
    if (correction?.context === undefined || context === undefined || correction.context === context)
      return correction;
    return this.memory?.approved(message)?.context === context ? undefined : correction;
  }

  /** A document's message has stand-ins where the approved pair has the markup itself. */
  private approvedWithMarkup(message: Message): Approved | undefined {
    const { markup } = message;
    if (markup === undefined) return undefined;
    const spelt = { text: withMarkupSpelt(message.text, markup) };
    const corrected = this.tables.corrections.find(spelt.text);
    const approved = corrected
      ? this.approvedBy(corrected, spelt, corrected.target)
      : this.memory?.approved(spelt);
    const translation = approved && withStandIns(approved.translation, markup);
    return approved && translation !== undefined ? { ...approved, translation } : undefined;
  }

  /** What people have imposed goes before the rules that keep names and amounts. Tokenised text shows neither. */
  private piecesOf(
    prepared: PreparedLine,
    index: number,
    constraints: LineConstraint[],
    isKept: boolean,
  ): Piece[] {
    const { tables, codec } = this;
    const words = prepared.sentences[index];
    if (codec.tokenized) return cutIntoPieces(words, index, constraints, undefined);
    const sentence: ReadSentence = {
      words,
      written: prepared.writtenWords(index),
      textOf: (start, end) => prepared.runOf(index, start, end),
    };
    const knowledge: Knowledge = {
      words: tables.wordTranslations(),
      codec,
      targetLanguage: tables.reader.languages.target,
      habits: tables.reader.habits,
      labelOf: (text) => this.memory?.approved({ text, isProse: true })?.translation,
    };
    const text =
      constraints.length === 0 && (isKept || isInTargetLanguage(sentence, knowledge))
        ? prepared.textOf(index)
        : undefined;
    if (text !== undefined) {
      const whole = { start: 0, end: words.length, words: sentence.written, allowsLonger: false, text };
      const links = words.map((_, position): [number, number] => [position, position]);
      return cutIntoPieces(
        words,
        index,
        [{ ...whole, links, isCopy: true, isFinished: true, origin: "table" }],
        undefined,
      );
    }
    for (const span of this.untranslated.spansIn(sentence.written))
      if (!constraints.some((other) => overlap(other, span))) constraints.push(span);
    const structure = keepMeaning(sentence, knowledge, constraints, prepared.structureOf(index));
    return cutIntoPieces(words, index, constraints, structure);
  }

  /** Gives each piece its own matches and its part of the whole line's, and returns the whole line's. */
  private addMatches(pieces: readonly Piece[]): FoundMatch[] {
    const { memory } = this;
    if (memory === undefined) return [];
    const whole = memory.fuzzyMatches(pieces.flatMap(({ words }) => words));
    let end = 0;
    for (const piece of pieces) {
      const start = end;
      end += piece.words.length;
      const parts = whole.map((match) => ({
        ...match,
        positions: Array.from(match.positions).slice(start, end),
      }));
      const own = pieces.length > 1 ? memory.fuzzyMatches(piece.words) : [];
      piece.matches = [...parts, ...own]
        .sort((one, other) => other.similarity - one.similarity)
        .slice(0, MOST_MATCHES);
    }
    return whole;
  }

  private approvedLine(message: Message, prepared: PreparedLine, approved: Approved): LinePlan {
    // A single line must stay a single line. Only an entry of a file has room for more.
    const isOneLine = !/[\r\n]/.test(message.text) && !message.isWrapped && message.context === undefined;
    const written = isOneLine ? approved.translation.replace(/\s*[\r\n]\s*/g, " ") : approved.translation;
    const translation = this.codec.tokenized ? written.trim() : written;
    const words = prepared.sentences.flat();
    const constraint = {
      start: 0,
      end: words.length,
      words: this.codec.targetWords(translation),
      links: [],
      allowsLonger: false,
      origin: "table" as const,
    };
    return {
      prepared,
      pieces: [{ sentence: 0, start: 0, words, constraints: [constraint] }],
      approved: { ...approved, translation },
    };
  }

  private correctedLine(message: Message, prepared: PreparedLine, correction: CorrectedText): LinePlan {
    const line = message.text;
    const words = prepared.sentences.flat();
    const constraint = correctionConstraint(0, words.length, correction, line);
    const pieces = words.length === 0 ? [] : [{ sentence: 0, start: 0, words, constraints: [constraint] }];
    const text = constraint.text as string;
    // The white space around a catalogue's message is part of its format.
    const translation = this.codec.tokenized ? text : line.replace(line.trim(), () => text);
    return { prepared, pieces, approved: this.approvedBy(correction, message, translation) };
  }

  private approvedBy(correction: CorrectedText, message: Message, translation: string): Approved {
    const { source, target, count } = correction;
    const isDoubtful = this.tables.corrections.faultsOf(correction, message).length > 0;
    return {
      kind: isDoubtful ? "adapted" : kindOfSame(message, count),
      origin: "correction",
      source,
      target,
      translation,
    };
  }

  private termConstraints(prepared: PreparedLine, sentence: number): LineConstraint[] {
    const { glossary } = this;
    if (glossary === undefined) return [];
    return glossary.find(prepared.writtenWords(sentence)).map(({ start, end, text }) => {
      const words = glossary.modelWords(text, this.tables.targetVocabulary);
      return { start, end, words, text, allowsLonger: true, origin: "glossary" };
    });
  }
}

function correctionConstraint(
  start: number,
  end: number,
  { target, sentences }: CorrectedText,
  line: string,
): LineConstraint {
  // A single line must stay a single line.
  const text = /[\r\n]/.test(line.trim()) ? target.trim() : target.trim().replace(/\s*[\r\n]\s*/g, " ");
  const words: string[] = [];
  const links: [number, number][] = [];
  let offset = 0;
  for (const sentence of sentences) {
    for (const link of parseLinks(sentence.links)) {
      const source = offset + linkSource(link);
      if (source < end - start) links.push([source, words.length + linkTarget(link)]);
    }
    offset += sentence.sourceWords.length;
    words.push(...sentence.targetWords);
  }
  return { start, end, words, links, text, allowsLonger: false, isFinished: true, origin: "correction" };
}
