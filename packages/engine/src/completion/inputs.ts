/** Turns the evidence for a next word into the inputs of its log-linear score. */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { END, STRANGE } from "./candidates.js";
import type { Cursor } from "./cursor.js";
import { type Expectation, IMPOSED, MEMORY, NEAR, PHRASE, SEARCH, VIEWS } from "./expectation.js";
import type { TargetWord } from "./target-words.js";
import { INPUT_NAMES } from "./weights.js";

/** Each input has this place in a row. */
const AT = Object.fromEntries(INPUT_NAMES.map((name, place) => [name, place]));
/** A word is also judged by how well it leads to so many of the telling words that are expected soon. */
const WORDS_AHEAD = 4;
const LEAST_AHEAD = 0.03;
const MOST_TELLING_UNIGRAM = -4.5;

/** This is the logarithm of a probability, but 0 for no evidence, and flat below `floor`. */
const strength = (probability: number, floor: number): number =>
  probability > 0 ? Math.log1p(probability / floor) : 0;

export class Inputs {
  private readonly row = new Float32Array(INPUT_NAMES.length);
  private readonly ahead: number[] = [];
  /** The search graph gives its favourite word this probability. */
  private readonly sureness: number = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly expected: Expectation,
  ) {
    const { all } = cursor.evidence.candidates;
    for (let number = 0; number < all.length; number++) {
      this.sureness = Math.max(this.sureness, expected.of(number, SEARCH));
      if (expected.of(number, NEAR) > LEAST_AHEAD && all[number].unigram < MOST_TELLING_UNIGRAM)
        this.ahead.push(number);
    }
    this.ahead.sort((one, other) => expected.of(other, NEAR) - expected.of(one, NEAR)).splice(WORDS_AHEAD);
  }

  /** `number` is the word's among the candidates. The row lasts until the next call. */
  of(word: TargetWord, number: number): Float32Array {
    const { cursor, expected, row } = this;
    const { history, fit, words } = cursor;
    const { target, expectedCounts, prefixedNames, piece, sourceIds } = cursor.evidence;
    row[AT.other] = row[AT.otherUnknown] = 0;

    // These inputs say what the source calls for.
    const position = expected.positionOf(number);
    row[AT.search] = strength(expected.of(number, SEARCH), 0.003);
    row[AT.views] = strength(expected.of(number, VIEWS), 0.003);
    row[AT.closeMemory] =
      strength(expected.of(number, MEMORY), 0.03) * (piece.remembered[0]?.similarity ?? 0) ** 3;
    row[AT.phrase] = strength(expected.of(number, PHRASE), 0.001);
    row[AT.phraseShare] = expected.of(number, PHRASE);
    row[AT.near] = strength(expected.of(number, NEAR), 0.001);
    row[AT.support] = strength(expected.supportOf(number), 0.0003);
    row[AT.linked] = Number(position >= 0);
    row[AT.imposed] = Math.sqrt(expected.of(number, IMPOSED));
    row[AT.approved] = Number(
      piece.isApproved && cursor.isOnDraft && word.word === (piece.draft[words.length] ?? ""),
    );
    const name = prefixedNames.get(number);
    row[AT.name] = Number(name !== undefined);
    row[AT.nearName] = name === undefined ? 0 : strength(expected.focus[name.position], 0.003);
    this.addStems(word);

    // These say what the target language makes likely.
    const logProbability = target.wordScore(history, word.id);
    row[AT.context] = logProbability - word.unigram;
    row[AT.unigram] = word.unigram;
    row[AT.languageModel] = Math.exp(logProbability / 2);
    row[AT.wordClass] = target.classScore(history, word.id);
    row[AT.wordChoice] = target.choiceScore(sourceIds, position, history, word.id);
    row[AT.ahead] = number === STRANGE ? 0 : this.lead(word, number);
    row[AT.unknown] = Number(word.id === UNKNOWN_WORD);
    row[AT.strange] = Number(number === STRANGE);

    // A word should come no more often than expected, and the end no sooner than the source's.
    const rarity = Math.min(1, -word.unigram / 10);
    let repeats = 0;
    for (const typed of words) if (typed.word === word.word) repeats++;
    row[AT.repeated] =
      repeats > 0 ? rarity * Math.max(0, Math.min(1, repeats + 1 - (expectedCounts[number] ?? 0))) : 0;
    row[AT.doubled] = Number(words.at(-1)?.word === word.word);
    const isEnding = number === END || word.endsSentence;
    row[AT.ending] = Number(isEnding);
    row[AT.earlyEnding] = isEnding ? Math.log1p(2 * expected.remaining) : 0;
    row[AT.lateWord] = isEnding ? 0 : Math.exp(-3 * expected.remaining);

    // The evidence counts differently where the graph has foreseen the prefix or is sure, and for rare words.
    row[AT.fitSearch] = fit * row[AT.search];
    row[AT.fitSearchShare] = fit * expected.of(number, SEARCH);
    row[AT.fitPhrase] = fit * row[AT.phrase];
    row[AT.fitContext] = fit * row[AT.context];
    row[AT.sureContext] = this.sureness * row[AT.context];
    row[AT.rareContext] = rarity * row[AT.context];
    row[AT.rareSupport] = rarity * row[AT.support];
    row[AT.rareSearch] = rarity * row[AT.search];
    row[AT.rareClass] = rarity * row[AT.wordClass];
    return row;
  }

  /** Returns the inputs of all the words that are not scored, taken as one. */
  ofOther(): Float32Array {
    const { cursor, row } = this;
    row.fill(0);
    row[AT.other] = 1;
    row[AT.otherUnknown] = cursor.evidence.target.wordScore(cursor.history, UNKNOWN_WORD);
    return row;
  }

  /** A word may be another form of a translation that comes about next, or of any that is still to come. */
  private addStems({ grams }: TargetWord): void {
    const { focus, open } = this.expected;
    const { stems } = this.cursor.evidence.source;
    let [nearest, openSum] = [0, 0];
    for (const gram of grams) {
      const shares = stems.get(gram);
      if (shares === undefined) continue;
      let near = 0;
      let mostOpen = 0;
      for (let index = 0; index < shares.keys.length; index++) {
        near += focus[shares.keys[index]] * shares.values[index];
        mostOpen = Math.max(mostOpen, open[shares.keys[index]] * shares.values[index]);
      }
      nearest = Math.max(nearest, near);
      openSum += Math.sqrt(mostOpen);
    }
    this.row[AT.nearStem] = strength(nearest, 0.005);
    this.row[AT.openStem] = openSum / (grams.length || 1);
    this.row[AT.short] = Number(grams.length === 0);
  }

  /** Says how much likelier the word makes those ahead, as "an" does "orange". */
  private lead(word: TargetWord, number: number): number {
    const { target, candidates } = this.cursor.evidence;
    const history = target.after(this.cursor.history, word.id);
    let sum = LEAST_AHEAD;
    let total = LEAST_AHEAD;
    for (const other of this.ahead) {
      if (other === number) continue;
      const { id, unigram } = candidates.all[other];
      sum += this.expected.of(other, NEAR) * Math.exp((target.wordScore(history, id) - unigram) / 2);
      total += this.expected.of(other, NEAR);
    }
    return Math.log(sum / total);
  }
}
