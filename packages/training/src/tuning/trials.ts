/** Held-out pairs decide whether a kind of guess is allowed at all. It must be right often enough, and beat copying. */
import { type BuiltWord, respeltName } from "@phrasemill/engine";
import { Respeller } from "@phrasemill/feature-models";
import type { DevPair } from "../dev-pair.js";
import { type DevTask, viewDecoder, withDevEngine } from "./dev-task.js";

/** A trial holds what was made of one unknown word, and whether its reference has that or the word itself. */
export interface Trial {
  result: string;
  probability: number;
  isRight: boolean;
  isCopyRight: boolean;
}

const FEWEST_TRIALS = 10;
/** A translator often chooses another word than even the best guess, so a quarter of them right is a good share. */
const LEAST_RIGHT_GUESSES = 0.25;
/** A compound takes two such choices of word, so fewer compounds can be right. */
const LEAST_RIGHT_COMPOUNDS = 0.1;

/** Runs in a worker. */
export function respellingTrials(task: DevTask): Trial[] {
  const stored = task.model.respelling;
  if (stored === undefined) return [];
  const respeller = new Respeller(stored);
  return withDevEngine(task, ({ tables }) =>
    task.pairs.flatMap(({ source, target }) =>
      source.flatMap((word, position) => {
        const best = tables.table.row(word) ? undefined : respeltName(respeller, source, position);
        if (best === undefined) return [];
        const { spelling: result, probability } = best;
        return { result, probability, isRight: target.includes(result), isCopyRight: target.includes(word) };
      }),
    ),
  );
}

/** Runs in a worker. A guess is judged by its longest word, since a reference has the short ones by chance. */
export function guessingTrials(task: DevTask): Trial[] {
  return withDevEngine(task, (engine) => {
    const decoder = viewDecoder(engine, task.settings);
    const guesses = engine.decoders.guesses(true);
    return task.pairs.flatMap(({ source, target }) =>
      decoder.decode(source, 1, { skipsValues: true })[0].phrases.flatMap((phrase) =>
        source.slice(phrase.start, phrase.end).flatMap((word, offset) => {
          if (!guesses.isUnknown(word) || !guesses.allows(source, phrase)) return [];
          const [result = word] = phrase.links
            .filter(([from]) => from === phrase.start + offset)
            .map(([, to]) => phrase.words[to])
            .sort((one, other) => other.length - one.length);
          if (result === word) return [];
          return {
            result,
            probability: 1,
            isRight: target.includes(result),
            isCopyRight: target.includes(word),
          };
        }),
      ),
    );
  });
}

/** Judges the compounds of a dev pair's translation. `words` are all its words, before any are joined. */
export function compoundTrials(
  compounds: readonly BuiltWord[],
  words: readonly string[],
  { joinedTarget = [] }: DevPair,
): Trial[] {
  const letters = (word: string): string => word.replaceAll("-", "").toLowerCase();
  return compounds.map(({ word, targetSpan }) => ({
    result: word,
    probability: 1,
    isRight: joinedTarget.some((other) => letters(other) === letters(word)),
    isCopyRight: ` ${joinedTarget.join(" ")} `.includes(` ${words.slice(...targetSpan).join(" ")} `),
  }));
}

/** The training pairs have vouched for the compounds already, so a few trials cannot count against them. */
export function compoundsPay(trials: readonly Trial[]): boolean {
  return (
    trials.length < FEWEST_TRIALS || (beatCopying(trials) && shareRight(trials) >= LEAST_RIGHT_COMPOUNDS)
  );
}

function shareRight(trials: readonly Trial[]): number {
  return trials.filter(({ isRight }) => isRight).length / trials.length;
}

function beatCopying(trials: readonly Trial[]): boolean {
  const lead = trials.reduce(
    (sum, { isRight, isCopyRight }) => sum + Number(isRight) - Number(isCopyRight),
    0,
  );
  return trials.length >= FEWEST_TRIALS && lead > 0;
}

export function guessesPay(trials: readonly Trial[]): boolean {
  return beatCopying(trials) && shareRight(trials) >= LEAST_RIGHT_GUESSES;
}

/** Finds the probability from which most respellings are words of the target language, if there is one. */
export function leastRespellingProbability(
  trials: readonly Trial[],
  isReal: (word: string) => boolean,
): number | undefined {
  const bounds = [0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2];
  // The doubtful ones must pay by themselves, or the sure ones would carry them.
  const pays = (least: number): boolean => {
    const own = trials.filter(({ probability }) => probability >= least);
    const doubtful = own
      .sort((one, other) => one.probability - other.probability)
      .slice(0, Math.max(FEWEST_TRIALS, own.length / 3));
    return [own, doubtful].every(
      (some) => beatCopying(some) && 2 * some.filter(({ result }) => isReal(result)).length > some.length,
    );
  };
  return bounds.findLast(pays);
}
