/** Prepares a line's pieces for a translator who may depart from anything, even from an approved text. */
import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import type { Derivation, DerivationPhrase, FuzzyMatch } from "@phrasemill/decoder";
import type { Message, Typing } from "@phrasemill/text";
import type { Piece } from "../line-pieces.js";
import type { LinePlan } from "../planning/line-planner.js";
import { ANY_WORD, SENTENCE_MARK } from "./target-words.js";
import type { Draft, Translating } from "./translating.js";

/** A piece comes with its best translation. */
export interface DraftedPiece extends Piece {
  phrases: DerivationPhrase[];
  /** These are the words as written: compounds are joined, and an approved text takes the place of the decoder's. */
  draft: readonly string[];
  isApproved: boolean;
  /** Each has the words of a match's translation, or of its sentence that is most like the draft. */
  remembered: readonly { words: readonly string[]; similarity: number }[];
}

export type OpenPlan = Omit<LinePlan, "pieces"> & { pieces: DraftedPiece[] };

export function openPlan(message: Message, draft: Draft, typing: Typing, engine: Translating): OpenPlan {
  const { tables, planner, builder, decoders } = engine;
  const corrected = draft.plan.pieces.flatMap(({ sentence, constraints }) =>
    constraints.filter(({ origin }) => origin === "correction").map(({ words }) => ({ sentence, words })),
  );
  const isOpen = draft.plan.approved === undefined && corrected.length === 0;
  const plan = isOpen ? draft.plan : planner.plan(message, [], true, true);
  const approved = draft.plan.approved && typing.wordsOf(draft.text).map(({ word }) => word);
  const approvedSentences = approved && sentencesOf(approved);
  const pieces = plan.pieces.map((piece, index): DraftedPiece => {
    const derivation = isOpen
      ? draft.derivations[index]
      : decoders.ofWords(tables.reader.settings).decode(piece.words, 1, { ...piece, skipsValues: true })[0];
    const own = writtenWords(piece, derivation, builder);
    const partOf = (words: readonly string[]): readonly string[] =>
      plan.pieces.length === 1 ? words : nearest(sentencesOf(words), own);
    const isAlone = plan.pieces.every((other) => other === piece || other.sentence !== piece.sentence);
    const known =
      approvedSentences?.length === plan.pieces.length
        ? approvedSentences[index]
        : approved
          ? partOf(approved)
          : isAlone && !engine.codec.tokenized
            ? corrected.find(({ sentence }) => sentence === piece.sentence)?.words
            : undefined;
    // A match may have another word for a term of the glossary.
    const hasTerms = piece.constraints.some(({ origin }) => origin === "glossary");
    const remembered = (hasTerms ? [] : (piece.matches ?? [])).map((match) => ({
      words: partOf(sharedWords(match, tables.targetVocabulary.words)),
      similarity: match.similarity,
    }));
    if (known !== undefined) remembered.unshift({ words: known, similarity: 1 });
    return {
      ...piece,
      phrases: derivation.phrases,
      draft: known ?? own,
      isApproved: known !== undefined,
      remembered,
    };
  });
  return { ...plan, pieces };
}

/** Where a match translates a word that the piece lacks, it shows only that some word stands there. */
function sharedWords({ target, links, positions }: FuzzyMatch, spellings: readonly string[]): string[] {
  const shared = new Set(Array.from(positions));
  const isShared: boolean[] = [];
  for (const link of Array.from(links)) isShared[linkTarget(link)] ||= shared.has(linkSource(link));
  return Array.from(target, (id, position) => (isShared[position] === false ? ANY_WORD : spellings[id]));
}

function writtenWords(piece: Piece, derivation: Derivation, builder: Translating["builder"]): string[] {
  const words = derivation.phrases.flatMap((phrase) => phrase.words);
  for (const {
    word,
    targetSpan: [start, end],
  } of builder.compoundsOf(piece, derivation).reverse())
    words.splice(start, end - start, word);
  return words;
}

function sentencesOf(words: readonly string[]): string[][] {
  const sentences: string[][] = [[]];
  for (const [position, word] of words.entries()) {
    if (SENTENCE_MARK.test(words[position - 1] ?? "") && /[\p{L}\p{N}]/u.test(word)) sentences.push([]);
    sentences[sentences.length - 1].push(word);
  }
  return sentences;
}

function nearest(sentences: readonly string[][], draft: readonly string[]): string[] {
  const shares = sentences.map(
    (words) => words.filter((word) => draft.includes(word)).length / (words.length + draft.length),
  );
  return sentences[shares.indexOf(Math.max(...shares))] ?? [];
}
