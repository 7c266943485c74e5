/** Turns a derivation in units below the word into one whose phrases are whole words on both sides. */
import { areJoined, type Vocabulary, withoutJoiner } from "@phrasemill/corpus/portable";
import type { Derivation, DerivationPhrase } from "@phrasemill/decoder";

/** A block holds phrases that follow each other in the target, and the source words that they reach over. */
interface Block {
  phrases: DerivationPhrase[];
  start: number;
  end: number;
}

/** Returns the conversion for one sentence's derivations, which share their phrases afterwards too. */
export function inWholeWords(
  sentence: readonly string[],
  vocabulary: Vocabulary,
): (derivation: Derivation) => Derivation {
  interface Trie {
    next?: Map<DerivationPhrase, Trie>;
    joined?: DerivationPhrase;
  }
  const root: Trie = {};
  const phraseOf = (block: Block): DerivationPhrase => {
    let node = root;
    for (const phrase of block.phrases) {
      node.next ??= new Map();
      const next = node.next.get(phrase) ?? {};
      node.next.set(phrase, next);
      node = next;
    }
    node.joined ??= join(block, sentence, vocabulary);
    return node.joined;
  };
  return ({ phrases, score }) => ({ phrases: smallestBlocks(phrases).map(phraseOf), score });
}

/** Groups the phrases so that no two blocks share a word, in the source or the target. */
function smallestBlocks(phrases: readonly DerivationPhrase[]): Block[] {
  const blocks: Block[] = [];
  let lastUnit: string | undefined;
  for (const phrase of phrases) {
    const block: Block = { phrases: [phrase], start: phrase.start, end: phrase.end };
    const isJoined =
      lastUnit !== undefined && phrase.words.length > 0 && areJoined(lastUnit, phrase.words[0]);
    if (isJoined) takeIn(block, blocks, blocks.length - 1);
    for (let index = blocks.length - 1; index >= 0; index--) {
      if (blocks[index].start < block.end && block.start < blocks[index].end) takeIn(block, blocks, index);
    }
    blocks.push(block);
    lastUnit = phrase.words.at(-1);
  }
  return blocks;
}

/** Moves the blocks from `first` on into `block`. */
function takeIn(block: Block, blocks: Block[], first: number): void {
  while (blocks.length > first) {
    const earlier = blocks.pop() as Block;
    block.phrases = earlier.phrases.concat(block.phrases);
    block.start = Math.min(block.start, earlier.start);
    block.end = Math.max(block.end, earlier.end);
  }
}

function join(
  { phrases, start, end }: Block,
  sentence: readonly string[],
  vocabulary: Vocabulary,
): DerivationPhrase {
  const words: string[] = [];
  const links: [number, number][] = [];
  // A typed array is slow to make, and plain translating needs no values.
  const values =
    phrases.length === 1 || phrases[0].values.length === 0 ? phrases[0].values : phrases[0].values.slice();
  let lastUnit: string | undefined;
  for (const phrase of phrases) {
    const positions = phrase.words.map((unit) => {
      if (lastUnit !== undefined && areJoined(lastUnit, unit)) words[words.length - 1] += withoutJoiner(unit);
      else words.push(withoutJoiner(unit));
      lastUnit = unit;
      return words.length - 1;
    });
    for (const [from, unit] of phrase.links) {
      if (!links.some(([source, target]) => source === from && target === positions[unit]))
        links.push([from, positions[unit]]);
    }
    if (phrase === phrases[0]) continue;
    for (let feature = 0; feature < values.length; feature++) values[feature] += phrase.values[feature];
  }
  return {
    start,
    end,
    source: sentence.slice(start, end),
    words,
    ids: words.map((word) => vocabulary.idOf(word)),
    links,
    isCopy: phrases.every(({ isCopy }) => isCopy) && words.length === 1 && words[0] === sentence[start],
    values,
    hypothesis: phrases[0].hypothesis,
    units: phrases.map((phrase) => ({ source: phrase.source, target: phrase.words })),
  };
}
