import { checkpoint, sharedArray } from "@phrasemill/runtime";
import {
  type AcceleratorSettings,
  argumentNames,
  bracketKind,
  type CaseCounts,
  endsTitleCase,
  GapCounts,
  joinedCasing,
  kindOf,
  type Letters,
  learnCaseRules,
  learnCasing,
  learnDirectionMarks,
  learnUntranslated,
  modelForm,
  protectionOf,
  QUOTE,
  QuoteCounts,
  roleOf,
  SentenceOpenings,
  type TextSettings,
  Truecaser,
  tokenizedText,
} from "@phrasemill/text";
import type { RawPair } from "../corpus-input.js";
import type { Sentences } from "../ids/sentences.js";
import { FIRST_WORD, Vocabulary } from "../ids/vocabulary.js";
import type { TokenBlock } from "./tokenize.worker.js";

export interface FinishedSide {
  sentences: Sentences;
  vocabulary: Vocabulary;
  text: TextSettings;
  /** By sentence, where it has placeholders: the name of each one's argument, by its position. */
  placeholders: Map<number, Map<number, string>>;
}

/** A corpus with a background is cut into the background's words, and extends its vocabulary. */
export interface BackgroundSide {
  text: TextSettings;
  vocabulary: Vocabulary;
}

/** What is known of one side before its words are counted. */
export interface SideFacts {
  /** As the caller named it, which alone shapes the tokens; and as anyone did. */
  language: string | undefined;
  locale: string | undefined;
  accelerators: AcceleratorSettings;
  protect: readonly string[] | undefined;
  isSource: boolean;
  /** These are the first pairs of the corpus. */
  sample: readonly RawPair[];
}

/** Tokens keep their block's own ids until the end, since those fit in half the memory. */
interface StoredBlock {
  tokens: Uint16Array | Int32Array;
  ids: Int32Array;
  ends: Int32Array;
}

/** Gathers one language of a corpus, then learns how it is written and truecases it. */
export class CorpusSide {
  /** The words as they were written. */
  private readonly written: Vocabulary;
  private readonly blocks: StoredBlock[] = [];
  private readonly gapCounts = new GapCounts();
  private readonly quoteCounts = new QuoteCounts();
  private readonly isQuote: boolean[] = [];
  private readonly kindIds: number[] = new Array(FIRST_WORD).fill(0);

  constructor(
    private readonly isTokenized: boolean,
    private readonly letters: Letters,
    private readonly background?: BackgroundSide,
  ) {
    this.written = (isTokenized && background?.vocabulary) || new Vocabulary();
  }

  /** Takes over the block's arrays, and keeps the lines without a fault. */
  add({ words, tokens, gaps, ends }: TokenBlock, faults: readonly (string | undefined)[]): void {
    const ids = new Int32Array(words.length);
    const keptEnds: number[] = [];
    let length = 0;
    for (let line = 0; line < ends.length; line++) {
      if (faults[line] !== undefined) continue;
      const start = line === 0 ? 0 : ends[line - 1];
      const kinds: number[] = [];
      const first = length;
      let hasQuote = false;
      for (let position = start; position < ends[line]; position++) {
        const local = tokens[position];
        if (ids[local] === 0) ids[local] = this.idOf(words[local]);
        tokens[length++] = local;
        if (this.isTokenized) continue;
        kinds.push(this.kindIds[ids[local]]);
        hasQuote ||= this.isQuote[ids[local]];
      }
      const wordAt = (position: number): string => words[tokens[first + position]];
      this.gapCounts.addLine(kinds, gaps, start, wordAt);
      if (hasQuote)
        this.quoteCounts.addLine(
          kinds.map((_, position) => wordAt(position)),
          (position) => position === 0 || gaps[start + position] !== 0,
        );
      keptEnds.push(length);
    }
    const kept = tokens.subarray(0, length);
    this.blocks.push({
      tokens: words.length <= 2 ** 16 ? new Uint16Array(kept) : kept,
      ids,
      ends: Int32Array.from(keptEnds),
    });
  }

  async finish(
    { language, locale, accelerators, protect, isSource, sample }: SideFacts,
    signal: AbortSignal | undefined,
  ): Promise<FinishedSide> {
    const sentences = this.joinBlocks();
    if (this.isTokenized)
      return { sentences, vocabulary: this.written, text: tokenizedText, placeholders: new Map() };
    const placeholders = this.findPlaceholders(sentences);
    const words = this.written.words.map((word) => modelForm(word));
    const counts = markOpenings(
      sentences,
      Uint8Array.from(words, (word) => roleOf(word, true)),
      isSource ? Uint8Array.from(words, (word) => Number(endsTitleCase(word))) : undefined,
    );
    await checkpoint(signal);
    const known = this.background?.text;
    const caseRules = known?.orthography ?? {
      ...learnCaseRules(words, counts, locale),
      foldsTitles: isSource,
    };
    const own = learnCasing(words, counts, caseRules);
    const casing = known?.casing ? joinedCasing(known.casing, own, caseRules) : own;
    const gaps = { ...known?.spacing?.gaps, ...this.gapCounts.learn() };
    const lines = sample.map(({ source, target }) => (isSource ? source : target));
    const marks = learnDirectionMarks(lines, this.letters) ?? known?.spacing?.marks;
    const spacing = { gaps, marks, apostrophe: this.usualApostrophe(counts) };
    await checkpoint(signal);
    const caser = new Truecaser(casing, caseRules);
    const vocabulary = this.background?.vocabulary ?? new Vocabulary();
    const { tokens } = sentences;
    const finalIds = new Int32Array(2 * words.length);
    for (let position = 0; position < tokens.length; position++) {
      const marked = tokens[position];
      if (finalIds[marked] === 0)
        finalIds[marked] = vocabulary.add(caser.spelling(words[marked >> 1], (marked & 1) === 1));
      tokens[position] = finalIds[marked];
    }
    const orthography = {
      ...caseRules,
      letters: this.letters,
      quotes: { ...known?.orthography?.quotes, ...this.quoteCounts.usualPairs() },
      accelerators,
    };
    return {
      sentences,
      vocabulary,
      placeholders,
      text: {
        tokenized: false,
        language,
        casing,
        spacing,
        orthography,
        protect,
        untranslated: isSource ? learnUntranslated(sample) : undefined,
      },
    };
  }

  private findPlaceholders({ tokens, offsets }: Sentences): FinishedSide["placeholders"] {
    const { words } = this.written;
    const isPlaceholder = Uint8Array.from(words, (word) => Number(protectionOf(word) === "placeholder"));
    const found: FinishedSide["placeholders"] = new Map();
    for (let line = 0; line + 1 < offsets.length; line++) {
      let places: number[] | undefined;
      for (let at = offsets[line]; at < offsets[line + 1]; at++) {
        if (isPlaceholder[tokens[at]]) places = [...(places ?? []), at];
      }
      if (places === undefined) continue;
      const names = argumentNames(places.map((at) => words[tokens[at]]));
      found.set(line, new Map(places.map((at, index) => [at - offsets[line], names[index]])));
    }
    return found;
  }

  private idOf(word: string): number {
    const id = this.written.add(word);
    if (!this.isTokenized) this.kindIds[id] ??= this.gapCounts.idOf(kindOf(modelForm(word), this.letters));
    this.isQuote[id] ??= bracketKind(word) === QUOTE;
    return id;
  }

  private usualApostrophe({ opening, inside }: CaseCounts): string {
    let curlyLead = 0;
    for (let id = FIRST_WORD; id < this.written.size; id++) {
      const word = this.written.words[id];
      if (word.length === 1) continue;
      curlyLead += (Number(word.includes("’")) - Number(word.includes("'"))) * (opening[id] + inside[id]);
    }
    return curlyLead > 0 ? "’" : "'";
  }

  private joinBlocks(): Sentences {
    const tokenCount = this.blocks.reduce((sum, block) => sum + block.tokens.length, 0);
    const lineCount = this.blocks.reduce((sum, block) => sum + block.ends.length, 0);
    const joined = sharedArray(Int32Array, tokenCount);
    const offsets = sharedArray(Int32Array, lineCount + 1);
    let line = 0;
    for (const { tokens, ids, ends } of this.blocks.splice(0)) {
      const start = offsets[line];
      for (let position = 0; position < tokens.length; position++)
        joined[start + position] = ids[tokens[position]];
      for (const end of ends) offsets[++line] = start + end;
    }
    return { tokens: joined, offsets };
  }
}

/** Replaces each id by twice itself, plus one where it opens a sentence. */
function markOpenings(
  { tokens, offsets }: Sentences,
  roles: Uint8Array,
  endsTitle: Uint8Array | undefined,
): CaseCounts {
  const counts = {
    opening: new Int32Array(roles.length),
    inside: new Int32Array(roles.length),
    inTitle: new Int32Array(roles.length),
  };
  for (let line = 1; line < offsets.length; line++) {
    const openings = new SentenceOpenings();
    const isTitle =
      endsTitle !== undefined &&
      tokens.subarray(offsets[line - 1], offsets[line]).every((id) => endsTitle[id] === 0);
    for (let position = offsets[line - 1]; position < offsets[line]; position++) {
      const id = tokens[position];
      const opens = openings.opens(roles[id]);
      (opens ? counts.opening : isTitle ? counts.inTitle : counts.inside)[id]++;
      tokens[position] = 2 * id + (opens || isTitle ? 1 : 0);
    }
  }
  return counts;
}
