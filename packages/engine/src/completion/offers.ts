/** Chooses what to offer up to the next space: the rest of a word, with any punctuation that clings to it. */
import { isUnspaced, spellingKey, type TypedWord, type Typing } from "@phrasemill/text";
import { END } from "./candidates.js";
import type { RankedWord } from "./next-word.js";
import { isOwing } from "./open-positions.js";
import { isInPhrase } from "./prefix-alignment.js";
import type { Place, TypedLine } from "./typed-line.js";

export interface Offer {
  /** These are all the words up to the end of the offer. */
  words: string[];
  /** So many of them were typed in full. */
  typed: number;
  place: Place;
  /** The key spells the offer from the start of the last words that were typed without a space. */
  key: string;
  probability: number;
  /** Nothing more is to follow in its piece. */
  isFinal: boolean;
  /** This is the likeliest word after the space. */
  following?: string;
}

/** A step is an offer whose end is still open. Its `place` lies before its `last` word. */
interface Step extends Omit<Offer, "isFinal"> {
  last?: string;
  isFinal?: boolean;
}

/** A word that is cut short may be read as several, as "e.g" is, or any word in a script without spaces. */
const MOST_BEGUN_WORDS = 3;
const MOST_JOINED_WORDS = 3;
/** A word in the wrong case, or a comma after a space, is possible but seldom meant. */
const ODD_SPELLING = 0.02;
const LEAST_JOINED = 0.01;
const MOST_RIVALS = 20;
/** An offer that was typed past was not wanted, unless the translator did not look. So only a sure one stays. */
const PASSED_OVER = 0.05;
const LONGEST_PASSED = 24;
const KEPT_PREFIXES = 64;

export class Offers {
  /** Each recent prefix has the key of its best offer here. */
  private readonly offered = new Map<string, string | undefined>();

  constructor(
    private readonly line: TypedLine,
    private readonly typing: Typing,
    /** The empty prefix is answered with this text. */
    private readonly draft: string,
  ) {}

  /** Returns up to `count` offers, best first. */
  after(prefix: string, count: number): Offer[] {
    const { line } = this;
    const typed = this.typing.wordsOf(prefix);
    const first = Math.max(
      typed.findLastIndex(({ isSpaceAfter }) => isSpaceAfter) + 1,
      typed.length - MOST_BEGUN_WORDS,
    );
    const words = typed.map(({ word }) => word);
    const keys = typed.map(({ text }) => spellingKey(text));
    const typedKey = keys.slice(first).join("");
    const passed = this.passedOver(prefix);
    const steps: Step[] = [];
    let place = line.placeAfter(words.slice(0, first));
    let probability = 1;
    for (let at = first; at < typed.length; at++) {
      const prediction = line.predictionAt(place);
      const begun = keys.slice(at).join("");
      const before = { words: words.slice(0, at), typed: at, place };
      for (const ranked of typed.at(-1)?.isClosed
        ? []
        : prediction.startingWith(begun).slice(0, MOST_RIVALS)) {
        if (ranked.word.key === begun) continue;
        const fit = this.fitsCase(typed[at], ranked, place) ? 1 : ODD_SPELLING;
        const key = keys.slice(first, at).join("") + ranked.word.key;
        steps.push({
          ...before,
          last: ranked.word.word,
          key,
          probability: probability * fit * ranked.probability,
        });
      }
      probability *= prediction.probabilityOf(words[at]);
      // Most often the begun word is no word, and nothing need be aligned for it.
      if (at === typed.length - 1)
        steps.push({ ...before, typed: at + 1, last: words[at], key: typedKey, probability });
      else place = line.after(place, words[at]);
    }
    if (first === typed.length)
      steps.push(...this.firstSteps({ words, typed: words.length, place, key: "", probability }));

    const offers: Offer[] = [];
    while (offers.length < count && steps.length > 0) {
      const best = steps.reduce(
        (most, step, at) => (step.probability > steps[most].probability ? at : most),
        0,
      );
      const [step] = steps.splice(best, 1);
      if (step.isFinal !== undefined) offers.push(step as Offer);
      else
        for (const next of this.stepsAfter(step, typed.length)) {
          if (next.isFinal !== undefined && next.key !== typedKey && passed.has(next.key))
            next.probability *= PASSED_OVER;
          steps.push(next);
        }
    }
    if (this.offered.size >= KEPT_PREFIXES) this.offered.delete(this.offered.keys().next().value as string);
    this.offered.set(prefix, offers[0]?.key);
    return offers;
  }

  /** What was on offer while this word was typed is worked out anew if need be, so no answer depends on earlier ones. */
  private passedOver(prefix: string): Set<string | undefined> {
    const word = /\S*$/.exec(prefix.slice(-LONGEST_PASSED - 1))?.[0] ?? "";
    const passed = new Set<string | undefined>();
    // An input method types several characters at once, so nothing was on offer between them.
    if (word.length > LONGEST_PASSED || isUnspaced(word.slice(-1))) return passed;
    for (let length = prefix.length - word.length; length < prefix.length; length++) {
      const shorter = prefix.slice(0, length);
      if (shorter === "") passed.add(spellingKey(this.draft.split(/\s/, 1)[0]));
      else passed.add(this.offered.has(shorter) ? this.offered.get(shorter) : this.after(shorter, 1)[0]?.key);
    }
    return passed;
  }

  /** Lists the words that may follow a space. */
  private firstSteps(step: Step): Step[] {
    return this.wordsAt(step.place).map(({ word, number, probability }) => {
      if (number === END) return { ...step, probability: ODD_SPELLING * probability, isFinal: true };
      const fit = this.clings(step.words, word.word) ? ODD_SPELLING : 1;
      return { ...step, last: word.word, key: word.key, probability: fit * probability };
    });
  }

  /** After its last word, a step either ends at a space or goes on with a word that clings to it. */
  private stepsAfter({ last, ...step }: Step, typedCount: number): Step[] {
    const { line } = this;
    const words = [...step.words, last as string];
    const place = line.after(step.place, last as string);
    const steps: Step[] = [];
    let spaced = 1;
    let following: RankedWord | undefined;
    for (const ranked of this.wordsAt(place)) {
      if (following !== undefined && ranked.probability < LEAST_JOINED) break;
      if (ranked.number === END || !this.clings(words, ranked.word.word)) following ??= ranked;
      else if (words.length < typedCount + MOST_JOINED_WORDS) {
        spaced -= ranked.probability;
        const probability = step.probability * ranked.probability;
        steps.push({
          ...step,
          words,
          place,
          last: ranked.word.word,
          key: step.key + ranked.word.key,
          probability,
        });
      }
    }
    const probability = step.probability * Math.max(0, spaced);
    const isFinal = following?.number === END;
    return [
      ...steps,
      { ...step, words, place, probability, isFinal, following: isFinal ? undefined : following?.word.word },
    ];
  }

  /** A term of the glossary is not broken off, and no end is offered while some of the meaning is still to come. */
  private wordsAt(place: Place): RankedWord[] {
    const { imposed, candidates } = place.cursor.evidence;
    const [best] = place.cursor.alignments;
    if (best.option !== undefined && isInPhrase(best) && imposed[best.option.start]?.origin === "glossary") {
      const number = best.option.numbers[best.done];
      return [{ word: candidates.all[number], number, probability: 1 }];
    }
    const { likeliest } = this.line.predictionAt(place);
    return isOwing(place.cursor)
      ? likeliest.filter(({ number, word }) => number !== END && !word.endsSentence)
      : likeliest;
  }

  /** Words of a script without spaces are offered one at a time. */
  clings(before: readonly string[], word: string): boolean {
    return !isUnspaced(word) && this.typing.isJoined(before, word);
  }

  private fitsCase({ text }: TypedWord, { word }: RankedWord, { cursor }: Place): boolean {
    const opens =
      cursor.words.every(({ key }) => !/\p{L}/u.test(key)) ||
      /^[.:!?"“„«]$/.test(cursor.words.at(-1)?.key ?? "");
    const from = opens ? 1 : 0;
    return word.word.startsWith(text.slice(from, word.word.length), from) || /^\p{Lu}{2,}$/u.test(text);
  }
}
