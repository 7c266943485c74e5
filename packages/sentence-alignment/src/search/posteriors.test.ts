import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { PASSAGE_SENTENCE, PASSAGE_START } from "../evidence/shapes.js";
import { SHAPES } from "../links.js";
import { likeliestLinks } from "./posteriors.js";

const [ROWS, COLUMNS] = [4, 4];

function randomLattice(random) {
  const cells = [...Array(ROWS * COLUMNS).keys()];
  const lattice = {
    starts: [],
    ends: [],
    shapes: [],
    scores: [],
    rows: cells.map((cell) => Math.floor(cell / COLUMNS)),
    columns: cells.map((cell) => cell % COLUMNS),
  };
  for (const cell of cells) {
    for (const [shape, [sources, targets]] of SHAPES.entries()) {
      if (sources > lattice.rows[cell] || targets > lattice.columns[cell]) continue;
      lattice.starts.push(cell - sources * COLUMNS - targets);
      lattice.ends.push(cell);
      lattice.shapes.push(shape);
      lattice.scores.push(-2 - 9 * random.next());
    }
  }
  return lattice;
}

const keyOf = (sourceStart, sourceEnd, targetStart, targetEnd) =>
  `${sourceEnd > sourceStart ? [sourceStart, sourceEnd] : ""}:${targetEnd > targetStart ? [targetStart, targetEnd] : ""}`;

/** Every path with its score. A sentence without a partner stands alone, starts a passage, or goes on with one. */
function* paths(lattice, cell = 0, passage = -1) {
  const { starts, ends, shapes, scores, rows, columns } = lattice;
  if (cell === rows.length - 1) yield { score: 0, links: [] };
  for (const [link, start] of starts.entries()) {
    if (start !== cell) continue;
    const shape = shapes[link];
    const ways = [[scores[link], -1]];
    if (shape < 2) ways.push([PASSAGE_START + PASSAGE_SENTENCE, shape]);
    if (shape === passage) ways.push([PASSAGE_SENTENCE, shape]);
    const own = {
      key: keyOf(rows[cell], rows[ends[link]], columns[cell], columns[ends[link]]),
      size: SHAPES[shape][0] + SHAPES[shape][1],
    };
    for (const [score, next] of ways)
      for (const rest of paths(lattice, ends[link], next))
        yield { score: score + rest.score, links: [own, ...rest.links] };
  }
}

test.each([1, 2, 3, 4, 5, 6])(
  "probabilities and the chosen path agree with an enumeration of all paths (%d)",
  (seed) => {
    const lattice = randomLattice(new Random(seed));
    const all = [...paths(lattice)];
    const total = all.reduce((sum, { score }) => sum + Math.exp(score), 0);
    const probabilities = new Map();
    for (const { score, links } of all)
      for (const { key } of links)
        probabilities.set(key, (probabilities.get(key) ?? 0) + Math.exp(score) / total);
    const best = all.reduce(
      (most, { links }) =>
        Math.max(
          most,
          links.reduce((sum, { key, size }) => sum + size * probabilities.get(key), 0),
        ),
      0,
    );

    let expected = 0;
    for (const { sourceStart, sourceEnd, targetStart, targetEnd, probability } of likeliestLinks(lattice)) {
      expect(probability).toBeCloseTo(
        probabilities.get(keyOf(sourceStart, sourceEnd, targetStart, targetEnd)),
        3,
      );
      expected += probability * (sourceEnd - sourceStart + targetEnd - targetStart);
    }
    expect(expected).toBeCloseTo(best, 2);
  },
);
