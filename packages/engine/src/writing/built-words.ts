/** Finds the words of a translation that neither the corpus nor the source has as they stand. */
import { UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import type { Derivation } from "@phrasemill/decoder";
import { type CompoundModel, joinedWord } from "@phrasemill/feature-models";
import type { Structure } from "@phrasemill/text";
import type { LineConstraint } from "../line-pieces.js";
import type { BuiltWord } from "../translation.js";

/** Positions count from the start of a sentence or of a piece of one. */
export interface Wording {
  /** The compounds are in target order. Each is written in place of its span, even if the corpus has it. */
  compounds: BuiltWord[];
  /** The built words are the respelt names, and the compounds that the corpus lacks. */
  built: BuiltWord[];
  /** The model lacks the source words at these positions, and translates them all the same. */
  guessed: number[];
}

export interface GuidedWords {
  words: readonly string[];
  constraints?: readonly LineConstraint[];
  structure?: Structure;
}

const MOST_PARTS = 3;

export class WordBuilder {
  constructor(
    private readonly model: Record<"sourceVocabulary" | "targetVocabulary", Vocabulary>,
    private readonly compounding: CompoundModel | undefined,
  ) {}

  wordingOf(source: GuidedWords, derivation: Derivation): Wording {
    const compounds = this.compoundsOf(source, derivation);
    const built = compounds.filter(({ word }) => this.model.targetVocabulary.idOf(word) === UNKNOWN_WORD);
    const guessed = new Set<number>();
    let offset = 0;
    for (const { start, end, words, source: lookedUp, isCopy, isRespelt, units } of derivation.phrases) {
      if (isRespelt) built.push({ word: words[0], kind: "respelt", targetSpan: [offset, offset + 1] });
      offset += words.length;
      for (let position = start; position < end && !isCopy; position++) {
        const word = source.words[position];
        const isImposed = source.constraints?.some((own) => own.start <= position && position < own.end);
        const isLookedUp =
          units === undefined && lookedUp.some((other) => other.toLowerCase() === word.toLowerCase());
        if (
          this.model.sourceVocabulary.idOf(word) === UNKNOWN_WORD &&
          !isImposed &&
          !isLookedUp &&
          !words.includes(word)
        )
          guessed.add(position);
      }
    }
    return {
      compounds,
      built: built.sort((one, other) => one.targetSpan[0] - other.targetSpan[0]),
      guessed: [...guessed].sort((one, other) => one - other),
    };
  }

  /** Inside a phrase the translator has shown how the words are written, so only two phrases can be joined. */
  compoundsOf({ words, constraints = [], structure }: GuidedWords, { phrases }: Derivation): BuiltWord[] {
    const { compounding } = this;
    const compounds: BuiltWord[] = [];
    let offset = 0;
    for (let index = 1; compounding !== undefined && index < phrases.length; index++) {
      const [left, right] = [phrases[index - 1], phrases[index]];
      const border = right.start;
      offset += left.words.length;
      const mayJoin =
        left.end === border &&
        left.links.some(([from, to]) => from === border - 1 && to === left.words.length - 1) &&
        right.links.some(([from, to]) => from === border && to === 0) &&
        !left.isRespelt &&
        !right.isRespelt &&
        !constraints.some(({ start, end }) => start <= border && border <= end) &&
        !structure?.zones.some(({ start, end }) => start === border || end === border) &&
        !structure?.walls.includes(border);
      if (!mayJoin) continue;
      const first = left.words[left.words.length - 1];
      const word = joinedWord(compounding, {
        first,
        second: right.words[0],
        sourceFirst: words[border - 1],
        sourceSecond: words[border],
      });
      if (word === undefined) continue;
      const open = compounds.at(-1);
      if (open?.targetSpan[1] === offset) {
        if (offset - open.targetSpan[0] === MOST_PARTS) continue;
        // The earlier compound ends in `first`, perhaps without its capital.
        const stem = open.word.slice(0, 1 - first.length);
        Object.assign(open, { word: stem + word.slice(1), targetSpan: [open.targetSpan[0], offset + 1] });
      } else {
        compounds.push({ word, kind: "compound", targetSpan: [offset - 1, offset + 1] });
      }
    }
    return compounds;
  }
}
