/**
 * Links each word to its counterpart where the aligner has missed it. Otherwise "You cannot move it" and "Sie können
 * es nicht verschieben" would teach that "You cannot" is "Sie können", and that "move" is "nicht verschieben".
 */
import {
  type CorpusLinks,
  linkSource,
  linkTarget,
  packLink,
  withAddedLinks,
} from "@phrasemill/alignment/portable";
import { type SentencePairs, sentenceAt } from "@phrasemill/corpus/portable";
import { type CounterpartModel, counterpartsOf } from "./counterparts.js";

export function withCounterpartLinks(
  links: CorpusLinks,
  { source, target }: SentencePairs,
  model: CounterpartModel,
): CorpusLinks {
  const isCounterpart = (word: number, other: number): boolean => {
    for (let at = model.offsets[word]; at < model.offsets[word + 1]; at++)
      if (model.counterparts[at] === other) return true;
    return false;
  };
  return withAddedLinks(links, (pair, own) => {
    const [words, translation] = [sentenceAt(source, pair), sentenceAt(target, pair)];
    const [isServed, isTaken]: boolean[][] = [[], []];
    for (const link of own) {
      if (!isCounterpart(words[linkSource(link)], translation[linkTarget(link)])) continue;
      isServed[linkSource(link)] = isTaken[linkTarget(link)] = true;
    }
    const added: number[] = [];
    for (let position = 0; position < words.length; position++) {
      if (isServed[position] || !(model.costs[words[position]] > 0)) continue;
      const counterparts = counterpartsOf(model, words[position]);
      const free = [...translation.keys()].filter(
        (place) => !isTaken[place] && counterparts.includes(translation[place]),
      );
      // With a choice of words on either side, a wrong link would do more harm than none.
      const hasRival = words.some(
        (word, other) => other !== position && word === words[position] && !isServed[other],
      );
      if (free.length === 1 && !hasRival) added.push(packLink(position, free[0]));
    }
    return added;
  });
}
