import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { END } from "./candidates.js";
import { DELETION, INSERTION, SUBSTITUTION, WordGraph } from "./word-graph.js";

const WORDS = 5;

function* pathsOf(arcs, node) {
  if (node === arcs.at(-1).to) yield { words: [END], weight: 1 };
  for (const { from, to, words, score } of arcs) {
    if (from !== node) continue;
    for (const rest of pathsOf(arcs, to))
      yield { words: [...words, ...rest.words], weight: Math.exp(score) * rest.weight };
  }
}

/** Sums over all the edits that turn `words` into `typed`. */
function editsOf(words, typed) {
  if (words.length === 0) return INSERTION ** typed.length;
  const [shorter, less] = [words.slice(0, -1), typed.slice(0, -1)];
  const deleted = DELETION * editsOf(shorter, typed);
  if (typed.length === 0) return deleted;
  const paired = SUBSTITUTION + Number(words.at(-1) === typed.at(-1));
  return deleted + INSERTION * editsOf(words, less) + paired * editsOf(shorter, less);
}

test.each([1, 2, 3, 4, 5, 6])(
  "the next word's probability is the sum over all paths and edits (seed %i)",
  (seed) => {
    const random = new Random(seed);
    const draw = (length) => Array.from({ length }, () => 1 + random.below(WORDS - 1));
    const ends = [
      [0, 1],
      [0, 1],
      [0, 2],
      [1, 2],
      [1, 3],
      [2, 3],
      [2, 3],
    ];
    const arcs = ends.map(([from, to]) => ({
      from,
      to,
      words: draw(1 + random.below(2)),
      score: -2 * random.next(),
    }));
    const typed = draw(random.below(4));
    const expected = Array(WORDS).fill(0);
    for (const { words, weight } of pathsOf(arcs, 0))
      for (const [at, word] of words.entries()) expected[word] += weight * editsOf(words.slice(0, at), typed);
    const total = expected.reduce((sum, own) => sum + own);

    const graph = new WordGraph(arcs);
    const likeness = (word) => expected.map((_, other) => Number(other === word));
    const match = typed.reduce((before, word) => graph.advance(before, likeness(word)), graph.start());
    const found = new Float32Array(WORDS);
    graph.predict(match, found, 1, 0);
    expect([...found]).toEqual(expected.map((own) => expect.closeTo(own / total, 4)));
  },
);
