import { SentencesBuilder, sentenceAt, sentenceCount, Vocabulary } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { splitWords } from "@phrasemill/text";
import { formatLinks } from "./links/pharaoh.js";

/** Takes `source ||| target` lines. */
export function corpusOf(lines) {
  const builders = [new SentencesBuilder(), new SentencesBuilder()];
  const vocabularies = [new Vocabulary(), new Vocabulary()];
  for (const line of lines) {
    for (const [side, text] of line.split("|||").entries())
      builders[side].addWords(splitWords(text), vocabularies[side]);
  }
  const [source, target] = builders.map((builder) => builder.build());
  return { source, target, sourceVocabulary: vocabularies[0], targetVocabulary: vocabularies[1] };
}

export const linkLines = (links) =>
  Array.from({ length: sentenceCount(links) }, (_, pair) => formatLinks(sentenceAt(links, pair)));

/** A word of a made-up language whose letters start at `firstLetter`, so two languages share no spelling. */
const cipherWord = (number, firstLetter) =>
  String.fromCharCode(firstLetter + (number % 12), firstLetter + Math.floor(number / 12), firstLetter + 12);

/** Word-for-word translations with some neighbours swapped, and their true links. */
export function cipherCorpus(pairs, length = 8) {
  const random = new Random(7);
  const lines = [];
  const gold = [];
  for (let pair = 0; pair < pairs; pair++) {
    const words = Array.from({ length }, () => random.below(140));
    const order = words.map((_, position) => position);
    const swap = random.below(length - 1);
    order.splice(swap, 2, swap + 1, swap);
    const source = words.map((word) => cipherWord(word, 0x61));
    const target = order.map((position) => cipherWord(words[position], 0x5d0));
    lines.push(`${source.join(" ")} ||| ${target.join(" ")}`);
    gold.push(order.map((to, from) => `${from}-${to}`).join(" "));
  }
  return { lines, gold };
}

/** The share of links that the two have in common. */
export function overlap(lines, gold) {
  const [found, wanted] = [lines, gold].map(
    (all) => new Set(all.flatMap((line, pair) => splitWords(line).map((link) => `${pair}:${link}`))),
  );
  return (2 * [...found].filter((link) => wanted.has(link)).length) / (found.size + wanted.size);
}
