/** Settles which source words a prefix has left for the rest of its translation. */
import type { Decoder } from "@phrasemill/decoder";
import { protectionOf } from "@phrasemill/text";
import type { Cursor } from "./cursor.js";
import { type Alignment, COMMON_UNIGRAM, isInPhrase } from "./prefix-alignment.js";
import { LEAST_PROGRESS } from "./typed-line.js";

/** A word that the prefix has passed is taken up again only if its need is this high. */
const LEAST_NEED = 0.5;
/** A telling word that no phrase explains may stand for so many source words that seem to be skipped. */
const WORDS_SAID_FREELY = 2;
/** A sentence is not offered its end while a word with this need is open. */
const HIGHEST_NEED = 0.9;

/** The cursor's last `proposed` words were not typed. */
export function openPositions(cursor: Cursor, proposed: number, decoder: Decoder): number[] {
  const { source, imposed, isMark, candidates } = cursor.evidence;
  const [best] = cursor.alignments;
  const isRequired = (position: number): boolean =>
    imposed[position] !== undefined ||
    isMark[position] ||
    /\d/.test(source.words[position]) ||
    decoder.keptWords?.mustKeep(source.words[position]) === true;
  const covered = [...best.covered];
  // The translator may replace a term or drop a negation, but a word that was only proposed may not.
  for (const { position, word } of stepsOf(best).slice(0, proposed)) {
    const isLinked = source.translations[position]?.keys.includes(candidates.numberOf(word));
    if (position >= 0 && !isLinked && isRequired(position)) covered[position] = false;
  }
  const hasEnded = !isInPhrase(best) && cursor.words.at(-1)?.endsSentence && covered.at(-1);
  if (hasEnded && cursor.progress >= LEAST_PROGRESS) return [];
  const settled = settledWords(cursor);
  return [...covered.keys()].filter((at) => !covered[at] && (!settled.includes(at) || isRequired(at)));
}

/** Says whether ending the translation at the cursor would lose a term, a placeholder or a telling word. */
export function isOwing(cursor: Cursor): boolean {
  const { source, imposed, isMark } = cursor.evidence;
  const { alignments } = cursor;
  const settled = settledWords(cursor);
  return alignments[0].covered.some((isCovered, at) => {
    if (isCovered) return false;
    if (imposed[at]?.origin === "glossary" || (isMark[at] && protectionOf(source.words[at]) !== undefined))
      return true;
    if (source.needs[at] < HIGHEST_NEED || settled.includes(at)) return false;
    return alignments.every(({ covered, probability }) => !covered[at] || probability < 0.05);
  });
}

/** Lists the words that the prefix has passed without translating them, and that need not be taken up again. */
function settledWords({ alignments: [best], evidence: { source }, words }: Cursor): number[] {
  const passed = source.order.slice(0, source.order.indexOf(best.end - 1) + 1);
  const skipped = passed.filter((at) => !best.covered[at]);
  const unexplained = stepsOf(best).filter(
    ({ option }, back) => option === undefined && words[words.length - 1 - back].unigram < COMMON_UNIGRAM,
  );
  const telling = skipped.filter((at) => source.needs[at] >= LEAST_NEED);
  const owed = new Set(telling.slice(WORDS_SAID_FREELY * unexplained.length));
  // The small words around an owed one belong to it. A set's loop also visits what is added to it.
  for (const at of owed)
    for (const next of [at - 1, at + 1])
      if (skipped.includes(next) && !telling.includes(next)) owed.add(next);
  return skipped.filter((at) => !owed.has(at));
}

/** Lists an alignment's links, the last word's first. */
function stepsOf(last: Alignment): Alignment[] {
  const steps: Alignment[] = [];
  for (let step = last; step.previous !== undefined; step = step.previous) steps.push(step);
  return steps;
}
