/** Hands the decoder's words to the text package, which makes a finished line of them. */
import type { Derivation, DerivationPhrase } from "@phrasemill/decoder";
import type { FixedText } from "@phrasemill/text";
import { type LineConstraint, overlap, type Piece } from "../line-pieces.js";
import type { LinePlan } from "../planning/line-planner.js";
import type { WordBuilder } from "./built-words.js";

/** Finds the constraint that a phrase meets. The phrase may be longer than it, but never overlaps a second one. */
export function constraintOf(phrase: DerivationPhrase, { constraints }: Piece): LineConstraint | undefined {
  return constraints.find((constraint) => overlap(constraint, phrase));
}

/** Writes the finished line from one derivation for each piece. */
export function restoreLine(
  { prepared, pieces, approved, examples }: LinePlan,
  derivations: readonly Derivation[],
  builder: WordBuilder,
): string {
  if (approved !== undefined) return approved.translation;
  const sentences = prepared.sentences.map(() => ({
    words: [] as string[],
    links: [] as [number, number][],
    fixed: [] as FixedText[],
    phrases: [] as FixedText["source"][],
  }));
  for (const [index, piece] of pieces.entries()) {
    const { words, links, fixed, phrases } = sentences[piece.sentence];
    const compounds = builder.compoundsOf(piece, derivations[index]);
    let offset = 0;
    for (const phrase of derivations[index].phrases) {
      // A compound takes the place of its first part, and its other parts take none.
      const compound = compounds.find(({ targetSpan: [first, end] }) => first < offset && offset < end);
      if (compound !== undefined) words.pop();
      const start = words.length;
      words.push(...(compound === undefined ? phrase.words : phrase.words.with(0, compound.word)));
      offset += phrase.words.length;
      for (const [source, target] of phrase.links) links.push([piece.start + source, start + target]);
      while (phrases.length < words.length)
        phrases.push({ first: piece.start + phrase.start, last: piece.start + phrase.end });
      const constraint = constraintOf(phrase, piece);
      if (constraint?.text === undefined) continue;
      const within = phrase.words.findIndex((_, first) =>
        constraint.words.every((word, at) => phrase.words[first + at] === word),
      );
      fixed.push({
        source: { first: piece.start + constraint.start, last: piece.start + constraint.end },
        target: { first: start + within, last: start + within + constraint.words.length },
        text: constraint.text,
        isFinished: constraint.isFinished === true,
      });
    }
  }
  return prepared.restore(sentences, examples);
}
