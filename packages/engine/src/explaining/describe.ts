/** Turns the decoder's derivations into a `Translation`, which says how each word came about and how sure it is. */

import { JOINER } from "@phrasemill/corpus/portable";
import type { Derivation } from "@phrasemill/decoder";
import type { Doubts } from "../confidence/assessor.js";
import { confidenceOf, DEFAULT_CALIBRATION } from "../confidence/calibration.js";
import type { CurrentTables } from "../corrections/current-tables.js";
import type { Piece } from "../line-pieces.js";
import type { Translation } from "../translation.js";
import { constraintOf } from "../writing/restore-line.js";
import { joinTranslations } from "./join.js";

/** A candidate for some of a line's pieces has a choice for the last of them, and goes back to those before. */
interface Candidate<Choice> {
  choice?: Choice;
  earlier?: Candidate<Choice>;
  score: number;
}

/** Returns the `count` best ways to take one choice from each piece's ranked list. */
export function bestCombinations<Choice extends { score: number }>(
  lists: readonly Choice[][],
  count: number,
): { choices: Choice[]; score: number }[] {
  let best: Candidate<Choice>[] = [{ score: 0 }];
  for (const choices of lists) {
    // Of two ranked lists, only pairs whose ranks multiply to at most `count` can be among the best.
    best = best
      .flatMap((earlier, rank) =>
        choices
          .slice(0, Math.floor(count / (rank + 1)))
          .map((choice) => ({ choice, earlier, score: earlier.score + choice.score })),
      )
      .sort((first, second) => second.score - first.score)
      .slice(0, count);
  }
  return best.map((last) => {
    const choices: Choice[] = [];
    for (let own = last; own.earlier !== undefined; own = own.earlier) choices.push(own.choice as Choice);
    return { choices: choices.reverse(), score: last.score };
  });
}

/** Describes one piece of a line. Its text is left empty, since only a whole line can be written. */
export function describePiece(
  piece: Piece,
  { phrases }: Derivation,
  { evidence, omitted, guessed, built }: Doubts,
  featureNames: readonly string[],
  tables: CurrentTables,
): Translation {
  const confidence = confidenceOf(tables.reader.settings.calibration ?? DEFAULT_CALIBRATION, evidence);
  // What a person imposed is beyond doubt.
  const isImposed = (start: number, end: number): boolean =>
    piece.constraints.some((own) => own.origin !== "table" && own.start <= start && end <= own.end);
  const result: Translation = {
    ...joinTranslations("", []),
    sourceWords: piece.words,
    confidence: isImposed(0, piece.words.length) ? 1 : confidence.sentence,
    omitted,
    guessed,
    built,
  };
  for (const phrase of phrases) {
    const constraint = constraintOf(phrase, piece);
    const source = (constraint ? piece.words.slice(phrase.start, phrase.end) : phrase.source).join(" ");
    const targetStart = result.targetWords.length;
    for (const word of phrase.words) {
      const probability = confidence.words[result.targetWords.push(word) - 1];
      result.wordConfidences.push(
        isImposed(phrase.start, phrase.end) ? 1 : Math.round(1000 * probability) / 1000,
      );
    }
    const links = constraint?.links?.map(([from, to]) => [constraint.start + from, to]) ?? phrase.links;
    for (const [from, to] of links) result.links.push([from, targetStart + to]);
    result.phrases.push({
      source,
      target: phrase.words.join(" "),
      sourceSpan: [phrase.start, phrase.end],
      targetSpan: [targetStart, result.targetWords.length],
      unknown: phrase.isCopy,
      origin:
        constraint?.origin ?? (phrase.isCopy || phrase.units ? "table" : tables.originOf(source, phrase.ids)),
      features: Object.fromEntries(featureNames.map((name, feature) => [name, phrase.values[feature]])),
      ...(phrase.units && {
        units: phrase.units.map(({ source, target }) => ({ source: shown(source), target: shown(target) })),
      }),
    });
  }
  return result;
}

const shown = (units: readonly string[]): string => units.join(" ").replaceAll(JOINER, "+");

/** Joins the pieces of a line. Its confidence is their mean, weighted by their words. */
export function describeLine(
  text: string,
  score: number,
  pieces: readonly Translation[],
  featureNames: readonly string[],
): Translation {
  const line = joinTranslations(text, pieces);
  const sum = pieces.reduce(
    (total, { sourceWords, confidence }) => total + sourceWords.length * confidence,
    0,
  );
  const { length } = line.sourceWords;
  const totalOf = (name: string): number =>
    line.phrases.reduce((total, { features }) => total + features[name], 0);
  return {
    ...line,
    score,
    features: Object.fromEntries(featureNames.map((name) => [name, totalOf(name)])),
    confidence: length === 0 ? 100 : Math.round((1000 * sum) / length) / 10,
  };
}
