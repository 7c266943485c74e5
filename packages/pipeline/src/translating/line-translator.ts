import { JOINER } from "@phrasemill/corpus";
import {
  type Derivation,
  type DerivationPhrase,
  EVIDENCE_SIZE,
  type SentenceDecoder,
} from "@phrasemill/decoder";
import type { Message } from "@phrasemill/text";
import type { Assessor } from "../confidence/assessor.js";
import { confidenceOf } from "../confidence/calibration.js";
import { differences } from "../memory/common-words.js";
import type { LiveModel } from "../model/live-model.js";
import type { PlainTranslation } from "./assessed-translation.js";
import type { LineConstraint, Piece } from "./line-pieces.js";
import type { LinePlan, LinePlanner } from "./line-planner.js";
import { constraintOf, restoreLine } from "./restore-line.js";
import type { ForcedPhrase, MemoryMatch, Translation } from "./translation.js";

/** One derivation for each piece. */
interface LineDerivation {
  derivations: Derivation[];
  score: number;
}

/** A less similar entry is of no use to a translator. */
const LEAST_PERCENT = 50;

/** Translates lines of text on the calling thread. */
export class LineTranslator {
  constructor(
    private readonly model: LiveModel,
    private readonly decoder: SentenceDecoder,
    private readonly planner: LinePlanner,
    private readonly assessor: Assessor,
  ) {}

  translate(message: Message): PlainTranslation {
    const plan = this.planner.plan(message, []);
    if (plan.approved !== undefined) return { translation: plan.approved.translation, omittedWords: [] };
    const derivations = this.decode(plan.pieces, 1, true).map(([best]) => best);
    const omitted = plan.pieces.flatMap(({ words, constraints }, index) => {
      const lost = this.decoder.keptWords?.lost(words, derivations[index].phrases, constraints) ?? [];
      return lost.map((position) => words[position]);
    });
    return {
      translation: restoreLine(plan, derivations, this.assessor.builder),
      omittedWords: [...new Set(omitted)],
    };
  }

  /** Up to `count` different translations, best first. An approved one comes before the decoder's own. */
  explain(message: Message, count: number, forced: readonly ForcedPhrase[]): Translation[] {
    const plan = this.planner.plan(message, forced);
    const { approved } = plan;
    const isCorrected = approved?.origin === "correction" && approved.kind === "exact";
    const own = this.translations(
      approved && !isCorrected ? this.planner.plan(message, [], true) : plan,
      count,
    );
    if (approved !== undefined) {
      // Where the decoder agrees, its phrases say more than one phrase for the whole line.
      const first = own[0].translation === approved.translation ? own[0] : this.translations(plan, 1)[0];
      const confidence = approved.kind === "exact" ? 100 : own[0].confidence;
      own.unshift({
        ...first,
        confidence,
        wordConfidences: first.targetWords.map(() => confidence / 100),
        omitted: [],
        guessed: [],
        built: [],
      });
    }
    const match = this.matchOf(plan, message);
    const seen = new Set<string>();
    return own
      .filter(({ translation }) => !seen.has(translation) && seen.add(translation))
      .slice(0, count)
      .map((translation, rank) => {
        if (match === undefined) return translation;
        return {
          ...translation,
          match: rank === 0 ? match : { ...match, kind: "fuzzy", percent: Math.min(99, match.percent) },
        };
      });
  }

  private matchOf({ approved, nearest }: LinePlan, { text }: Message): MemoryMatch | undefined {
    const percent =
      approved?.kind === "exact"
        ? 100
        : Math.min(99, Math.round(100 * (approved ? 1 : (nearest?.similarity ?? 0))));
    const found =
      approved ?? (nearest && percent >= LEAST_PERCENT ? this.planner.memory?.textOf(nearest) : undefined);
    if (found === undefined) return undefined;
    const { source, target, origin } = found;
    return {
      kind: approved?.kind ?? "fuzzy",
      percent,
      source,
      target,
      origin,
      differences: differences(source, text),
    };
  }

  private decode(pieces: readonly Piece[], count: number, skipsValues = false): Derivation[][] {
    return pieces.map((piece) => {
      this.model.file.yieldToWriters();
      return this.decoder.decode(piece.words, count, { ...piece, skipsValues });
    });
  }

  private translations(plan: LinePlan, count: number): Translation[] {
    const { pieces } = plan;
    const lists = this.decode(pieces, Math.max(count, EVIDENCE_SIZE));
    // A longer list starts with other translations, and confidence must not depend on how many were asked for.
    const likeliest = count > EVIDENCE_SIZE ? this.decode(pieces, EVIDENCE_SIZE) : lists;
    const assessors = pieces.map((piece, index) => this.assessor.of(piece, likeliest[index]));
    return bestCombinations(lists, count).map((candidate) => {
      const translation = this.describe(
        restoreLine(plan, candidate.derivations, this.assessor.builder),
        pieces,
        candidate,
      );
      let sum = 0;
      let offset = 0;
      for (const [index, { words, constraints }] of pieces.entries()) {
        const derivation = candidate.derivations[index];
        const { evidence, omitted, guessed, built } = assessors[index](derivation);
        const confidence = confidenceOf(this.assessor.calibration, evidence);
        const written = translation.wordConfidences.length;
        for (const word of built)
          translation.built.push({
            ...word,
            targetSpan: [written + word.targetSpan[0], written + word.targetSpan[1]],
          });
        translation.guessed.push(...guessed.map((position) => offset + position));
        translation.omitted.push(...omitted.map((position) => offset + position));
        // What a person imposed is beyond doubt.
        const isImposed = (start: number, end: number): boolean =>
          constraints.some((own) => own.origin !== "table" && own.start <= start && end <= own.end);
        const imposed = derivation.phrases.flatMap(({ start, end, words }) =>
          words.map(() => isImposed(start, end)),
        );
        for (const [at, probability] of confidence.words.entries())
          translation.wordConfidences.push(imposed[at] ? 1 : Math.round(1000 * probability) / 1000);
        sum += words.length * (isImposed(0, words.length) ? 1 : confidence.sentence);
        offset += words.length;
      }
      if (offset > 0) translation.confidence = Math.round((1000 * sum) / offset) / 10;
      return translation;
    });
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
      confidence: 100,
      wordConfidences: [],
      omitted: [],
      guessed: [],
      built: [],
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
          origin:
            constraint?.origin ??
            (phrase.isCopy || phrase.units ? "table" : this.model.originOf(source, phrase.ids)),
          features: Object.fromEntries(names.map((name, feature) => [name, phrase.values[feature]])),
          ...(phrase.units && {
            units: phrase.units.map(({ source, target }) => ({
              source: shown(source),
              target: shown(target),
            })),
          }),
        });
      }
    }
    return result;
  }
}

const shown = (units: readonly string[]): string => units.join(" ").replaceAll(JOINER, "+");

function bestCombinations(lists: readonly Derivation[][], count: number): LineDerivation[] {
  let best: LineDerivation[] = [{ derivations: [], score: 0 }];
  for (const derivations of lists) {
    // Of two ranked lists, only pairs whose ranks multiply to at most `count` can be among the best.
    best = best
      .flatMap((candidate, rank) =>
        derivations.slice(0, Math.floor(count / (rank + 1))).map((derivation) => ({
          derivations: [...candidate.derivations, derivation],
          score: candidate.score + derivation.score,
        })),
      )
      .sort((first, second) => second.score - first.score)
      .slice(0, count);
  }
  return best;
}

/** From the piece's start, and the phrase's first word. */
function linksOf(phrase: DerivationPhrase, constraint: LineConstraint | undefined): [number, number][] {
  return constraint?.links?.map(([source, target]) => [constraint.start + source, target]) ?? phrase.links;
}
