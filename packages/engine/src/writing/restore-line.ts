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

/**
 * An aligner gives a word without a counterpart to a neighbour, as the "Sie" of "Klicken Sie hier" to "here". A word alone
 * between tags keeps only the links to its usual translation, so that the tags enclose no more than that.
 */
function linksForTags(
  { links, words }: DerivationPhrase,
  piece: Piece,
  usualTranslation: LinePlan["usualTranslation"],
): DerivationPhrase["links"] {
  let kept = links;
  for (const { start, end } of piece.structure?.zones ?? []) {
    const own = links.filter(([source]) => source === start);
    const usual = end - start === 1 && own.length > 1 ? usualTranslation?.(piece.words[start]) : undefined;
    const sure = own.filter(([, target]) => usual?.includes(words[target]));
    if (sure.length === usual?.length && own.length < links.length)
      kept = kept.filter((link) => link[0] !== start || sure.includes(link));
  }
  return kept;
}

/** Writes the finished line from one derivation for each piece. */
export function restoreLine(
  { prepared, pieces, approved, examples, usualTranslation }: LinePlan,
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
      for (const [source, target] of linksForTags(phrase, piece, usualTranslation))
        links.push([piece.start + source, start + target]);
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
