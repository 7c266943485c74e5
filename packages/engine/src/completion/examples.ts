/** Gives the rows on which the weights of the next word's distribution are fitted. */
import { spellingKey } from "@phrasemill/text";
import type { TextPair } from "../model/correction.js";
import { Completer } from "./completer.js";
import type { LineCompleter } from "./line-completer.js";
import type { NextWord, RankedWord } from "./next-word.js";
import type { Translating } from "./translating.js";

/** A choice has a row of inputs for each word that competed, and says which the translator wrote. */
export interface NextWordExample {
  rows: Float32Array[];
  chosen: number;
}

export function* nextWordExamples(
  engine: Translating,
  pairs: readonly TextPair[],
): Generator<NextWordExample> {
  const completer = new Completer(engine);
  for (const { source: text, target } of pairs)
    if (engine.selectOf({ text }) === undefined) yield* examplesOf(completer.lineOf({ text }), target);
}

/** Each word of the translation is one choice, and another after its first letter unless it was foreseen. */
function* examplesOf(completer: LineCompleter, translation: string): Generator<NextWordExample> {
  const { plan } = completer.draft;
  if (plan.approved !== undefined || plan.pieces.length === 0) return;
  const { line } = completer.open;
  let place = line.placeAfter([]);
  // The end of the translation is the empty word.
  for (const wanted of [...completer.typing.wordsOf(translation).map(({ word }) => word), ""]) {
    const prediction = line.predictionAt(place);
    const open = exampleOf(prediction, prediction.likeliest, wanted);
    const other = open.rows.push(prediction.inputs.ofOther().slice()) - 1;
    yield open.chosen < 0 ? { ...open, chosen: other } : open;
    if (wanted.length > 1 && open.chosen !== 0) {
      const begun = exampleOf(prediction, prediction.startingWith(spellingKey(wanted)[0]), wanted);
      if (begun.chosen >= 0) yield begun;
    }
    place = line.after(place, wanted);
  }
}

function exampleOf({ inputs }: NextWord, words: readonly RankedWord[], wanted: string): NextWordExample {
  return {
    rows: words.map(({ word, number }) => inputs.of(word, number).slice()),
    chosen: words.findIndex(({ word }) => word.word === wanted),
  };
}
