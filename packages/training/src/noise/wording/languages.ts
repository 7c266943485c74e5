/**
 * Learns from the corpus itself what the language of each side looks like. A sentence is compared under its own side's
 * model, the other side's, one of any language, and one of the strangers among its side's sentences. The models and the
 * sentences' languages are estimated in turn, so that much noise does not pass for the language.
 */
import { quantile } from "../sample.js";
import { AnyLanguage } from "./any-language.js";
import { evidenceFor, type OwnWords, ownWords } from "./own-words.js";
import type { Wording } from "./plain-words.js";
import { splitOffStrangers } from "./strangers.js";
import { oddlySpelt, smallerCamp } from "./suspects.js";
import { WordModel } from "./word-model.js";

/** A sentence is in the language of its `own` side, of the `other` side, or in a `third`. */
export type Language = "own" | "other" | "third";

const MOST_ROUNDS = 4;
/** Another language must lead by so many nats, and by so many for each word. Another subject or spelling leads by less. */
const LEAST_EVIDENCE = 12;
const LEAST_EVIDENCE_PER_WORD = 1.5;
/** Fewer strange words may be a name or a term. */
const FEWEST_WORDS_OF_A_THIRD = 4;
/** A sentence is not learnt from if it has this share of that evidence against it. */
const DOUBTFUL = 0.5;
/** A side's model should lead a rival by so many nats a word in its usual sentence. A closer rival is handicapped. */
const USUAL_LEAD = 3;

type Model = Pick<WordModel, "logProbabilities">;

interface Rival {
  model: Model;
  handicap: number;
}

export class SideLanguages {
  private natives: WordModel[] = [];
  /** By side: the other side's model, and then those of third languages. */
  private rivals: Rival[][] = [];

  constructor(
    private readonly spellings: readonly string[],
    sample: readonly Wording[],
  ) {
    const anyLanguage = new AnyLanguage(spellings);
    const sides = [0, 1].map((side) => sample.map((pair) => ownWords(pair, side)));
    const thirds: Model[][] = sides.map(() => [anyLanguage]);
    let natives = sides;
    this.learn(natives, thirds);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = natives.flat().length;
      natives = sides.map((all, side) =>
        all.filter((own) => this.likeliest(own, side, DOUBTFUL) !== "other"),
      );
      if (Math.abs(before - natives.flat().length) <= sample.length / 200) break;
      this.learn(natives, thirds);
    }
    for (const side of [0, 1]) {
      const partners = new Map(sides[side].map((own, at) => [own, sides[1 - side][at]]));
      const partnerOf = (own: OwnWords): OwnWords => partners.get(own) as OwnWords;
      const guesses = [smallerCamp, (own: OwnWords[]) => oddlySpelt(own, this.natives[side], anyLanguage)];
      for (const guess of guesses) {
        const split = splitOffStrangers(spellings, natives[side], guess(natives[side]), partnerOf);
        if (split === undefined) continue;
        natives = natives.with(side, split[0]);
        thirds[side].push(new WordModel(spellings, split[1]));
        this.learn(natives, thirds);
      }
    }
  }

  languagesOf(pair: Wording): Language[] {
    return [0, 1].map((side) => this.likeliest(ownWords(pair, side), side, 1));
  }

  private learn(natives: readonly OwnWords[][], thirds: readonly Model[][]): void {
    this.natives = natives.map((sentences) => new WordModel(this.spellings, sentences));
    this.rivals = natives.map((sentences, side) => {
      const usual = sentences.filter(({ words }) => words.length > 0);
      const rival = (model: Model): Rival => {
        const leads = usual.map(
          (own) =>
            evidenceFor(this.natives[side].logProbabilities(own), model.logProbabilities(own)) /
            own.words.length,
        );
        return { model, handicap: Math.max(0, USUAL_LEAD - (quantile(leads, 0.5) ?? 0)) };
      };
      return [this.natives[1 - side], ...thirds[side]].map(rival);
    });
  }

  /** `caution` scales the evidence that is needed to overrule the sentence's own side. */
  private likeliest(sentence: OwnWords, side: number, caution: number): Language {
    const own = this.natives[side].logProbabilities(sentence);
    const [other, ...thirds] = this.rivals[side].map(
      ({ model, handicap }) =>
        evidenceFor(model.logProbabilities(sentence), own) - caution * handicap * own.length,
    );
    const third = own.length < FEWEST_WORDS_OF_A_THIRD ? -Infinity : Math.max(...thirds);
    if (Math.max(other, third) < caution * Math.max(LEAST_EVIDENCE, LEAST_EVIDENCE_PER_WORD * own.length))
      return "own";
    // Any model beats one of the wrong script, so a narrow lead says nothing of a third language.
    return other >= third - own.length ? "other" : "third";
  }
}
