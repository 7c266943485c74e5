import type { Decoder, Derivation, DerivationPhrase } from "@phrasemill/decoder";
import type { FixedText, Message } from "@phrasemill/text";
import type { LiveModel } from "../model/live-model.js";
import { type LineConstraint, overlap, type Piece } from "./line-pieces.js";
import type { LinePlan, LinePlanner } from "./line-planner.js";
import type { ForcedPhrase, Translation } from "./translation.js";

/** One derivation for each piece. */
interface LineDerivation {
  derivations: Derivation[];
  score: number;
}

/** Translates lines of text on the calling thread. */
export class LineTranslator {
  constructor(
    private readonly model: LiveModel,
    private readonly decoder: Decoder,
    private readonly planner: LinePlanner,
  ) {}

  translate(message: Message): string {
    const plan = this.planner.plan(message, []);
    return restore(plan, this.lineDerivations(plan.pieces, 1)[0]);
  }

  /** Up to `count` different translations, best first. */
  explain(message: Message, count: number, forced: readonly ForcedPhrase[]): Translation[] {
    const plan = this.planner.plan(message, forced);
    const seen = new Set<string>();
    return this.lineDerivations(plan.pieces, count)
      .map((candidate) => this.describe(restore(plan, candidate), plan.pieces, candidate))
      .filter(({ translation }) => !seen.has(translation) && seen.add(translation));
  }

  private lineDerivations(pieces: readonly Piece[], count: number): LineDerivation[] {
    let lineDerivations: LineDerivation[] = [{ derivations: [], score: 0 }];
    for (const piece of pieces) {
      this.model.file.yieldToWriters();
      const derivations = this.decoder.decode(piece.words, count, piece.constraints, piece.structure);
      // Of two ranked lists, only pairs whose ranks multiply to at most `count` can be among the best.
      lineDerivations = lineDerivations
        .flatMap((candidate, rank) =>
          derivations.slice(0, Math.floor(count / (rank + 1))).map((derivation) => ({
            derivations: [...candidate.derivations, derivation],
            score: candidate.score + derivation.score,
          })),
        )
        .sort((first, second) => second.score - first.score)
        .slice(0, count);
    }
    return lineDerivations;
  }

  private describe(
    translation: string,
    pieces: readonly Piece[],
    { derivations, score }: LineDerivation,
  ): Translation {
    const names = this.decoder.featureNames;
    const features = Object.fromEntries(names.map((name) => [name, 0]));
    const result: Translation = {
      translation,
      score,
      features,
      sourceWords: [],
      targetWords: [],
      links: [],
      phrases: [],
    };
    for (const [index, piece] of pieces.entries()) {
      const offset = result.sourceWords.length;
      result.sourceWords.push(...piece.words);
      for (const phrase of derivations[index].phrases) {
        const constraint = constraintOf(phrase, piece);
        const source = (constraint ? piece.words.slice(phrase.start, phrase.end) : phrase.source).join(" ");
        const targetStart = result.targetWords.length;
        result.targetWords.push(...phrase.words);
        for (const [from, to] of linksOf(phrase, constraint))
          result.links.push([offset + from, targetStart + to]);
        for (const [feature, name] of names.entries()) features[name] += phrase.values[feature];
        result.phrases.push({
          source,
          target: phrase.words.join(" "),
          sourceSpan: [offset + phrase.start, offset + phrase.end],
          targetSpan: [targetStart, result.targetWords.length],
          unknown: phrase.isCopy,
          origin: constraint?.origin ?? (phrase.isCopy ? "table" : this.model.originOf(source, phrase.ids)),
          features: Object.fromEntries(names.map((name, feature) => [name, phrase.values[feature]])),
        });
      }
    }
    return result;
  }
}

function constraintOf(phrase: DerivationPhrase, { constraints }: Piece): LineConstraint | undefined {
  return constraints.find((constraint) => overlap(constraint, phrase));
}

/** From the piece's start, and the phrase's first word. */
function linksOf(phrase: DerivationPhrase, constraint: LineConstraint | undefined): [number, number][] {
  return constraint?.links?.map(([source, target]) => [constraint.start + source, target]) ?? phrase.links;
}

function restore({ prepared, pieces, corrected }: LinePlan, { derivations }: LineDerivation): string {
  if (corrected !== undefined) return corrected;
  const sentences = prepared.sentences.map(() => ({
    words: [] as string[],
    links: [] as [number, number][],
    fixed: [] as FixedText[],
    phrases: [] as FixedText["source"][],
  }));
  for (const [index, piece] of pieces.entries()) {
    const { words, links, fixed, phrases } = sentences[piece.sentence];
    for (const phrase of derivations[index].phrases) {
      for (const [source, target] of phrase.links) links.push([piece.start + source, words.length + target]);
      const constraint = constraintOf(phrase, piece);
      if (constraint?.text !== undefined) {
        const within = phrase.words.findIndex((_, start) =>
          constraint.words.every((word, offset) => phrase.words[start + offset] === word),
        );
        fixed.push({
          source: { first: piece.start + constraint.start, last: piece.start + constraint.end },
          target: { first: words.length + within, last: words.length + within + constraint.words.length },
          text: constraint.text,
          isFinished: constraint.origin === "correction",
        });
      }
      words.push(...phrase.words);
      while (phrases.length < words.length)
        phrases.push({ first: piece.start + phrase.start, last: piece.start + phrase.end });
    }
  }
  return prepared.restore(sentences);
}
