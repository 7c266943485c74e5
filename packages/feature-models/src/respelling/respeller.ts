import { CASINGS, type Casing, isRespellable, joinInCase } from "./letters.js";
import {
  choiceProbabilities,
  type Features,
  type History,
  MOST_CHOICES,
  type Neighbours,
  NO_HISTORY,
  type RespellingModel,
  WordSteps,
  weightsOf,
} from "./model.js";

export interface Respelling {
  spelling: string;
  /** Given that the word is a name or a loan, and so is not translated. */
  probability: number;
}

interface Stem {
  chunks: string[];
  history: History;
  probability: number;
}

const BEAM = 8;
/** Beside the best in a beam. */
const NEGLIGIBLE = 0.005;

function likeliest<Item extends { probability: number }>(items: Item[], count: number): Item[] {
  return items.sort((one, other) => other.probability - one.probability).slice(0, count);
}

export class Respeller {
  private readonly weights: Float32Array;
  private readonly probabilities = new Float64Array(MOST_CHOICES + 1);

  constructor(private readonly model: RespellingModel) {
    this.weights = weightsOf(model);
  }

  /**
   * At most `count` spellings, the likeliest first. The word itself is always among them, in the last place if
   * it has not earned a better one, unless `count` is 1.
   */
  respellings(word: string, count: number, neighbours?: Neighbours): Respelling[] {
    if (!isRespellable(word)) return [{ spelling: word, probability: 1 }].slice(0, count);
    const steps = new WordSteps(word);
    const openings = this.openings(steps, neighbours);
    const totals = new Map<string, number>([[word, 0]]);
    for (const stem of this.stems(steps)) {
      const text = stem.chunks.join("");
      if (text === "") continue;
      const cased = new Map(
        CASINGS.map((casing) => [casing, joinInCase(steps.letters, stem.chunks, casing)]),
      );
      for (const suffix of this.choose(steps.ofSuffix(stem.history, neighbours), this.model.suffixes)) {
        for (const opening of openings) {
          const spelling = opening.prefix + cased.get(opening.casing) + suffix.choice;
          const probability = opening.probability * stem.probability * suffix.probability;
          totals.set(spelling, (totals.get(spelling) ?? 0) + probability);
        }
      }
    }
    const best = likeliest(
      Array.from(totals, ([spelling, probability]) => ({ spelling, probability })),
      count,
    );
    if (count > 1 && !best.some(({ spelling }) => spelling === word))
      best[count - 1] = { spelling: word, probability: totals.get(word) ?? 0 };
    return best;
  }

  private openings(
    steps: WordSteps,
    neighbours: Neighbours | undefined,
  ): { prefix: string; casing: Casing; probability: number }[] {
    const all = this.choose(steps.ofPrefix(neighbours), this.model.prefixes).flatMap((prefix) =>
      this.choose(steps.ofCasing(prefix.choice), CASINGS).map((casing) => ({
        prefix: prefix.choice,
        casing: casing.choice,
        probability: prefix.probability * casing.probability,
      })),
    );
    return firstAndLikeliest(all);
  }

  private stems(steps: WordSteps): Stem[] {
    let stems: Stem[] = [{ chunks: [], history: NO_HISTORY, probability: 1 }];
    for (const [at, letter] of steps.folded.entries()) {
      const listed = this.model.chunks[letter] ?? [letter];
      const longer = stems.flatMap((stem) =>
        this.choose(steps.ofLetter(at, stem.history), listed).map(({ choice, probability }) => ({
          stem,
          choice,
          probability: stem.probability * probability,
        })),
      );
      stems = firstAndLikeliest(longer).map(({ stem, choice, probability }) => ({
        chunks: [...stem.chunks, choice],
        history: steps.after(stem.history, at, choice),
        probability,
      }));
    }
    return stems;
  }

  private choose<Choice>(
    features: Features,
    listed: readonly Choice[],
  ): { choice: Choice; probability: number }[] {
    if (listed.length === 1) return [{ choice: listed[0], probability: 1 }];
    choiceProbabilities(features, this.weights, listed.length + 1, this.probabilities);
    return firstAndLikeliest(listed.map((choice, at) => ({ choice, probability: this.probabilities[at] })));
  }
}

/** The first choice of every step leaves the word as it is, so the copy never falls out of the beam. */
function firstAndLikeliest<Item extends { probability: number }>([first, ...others]: Item[]): Item[] {
  const least =
    NEGLIGIBLE * others.reduce((most, item) => Math.max(most, item.probability), first.probability);
  const kept = others.filter(({ probability }) => probability > least);
  return [first, ...likeliest(kept, BEAM - 1)];
}
