import { readLines } from "@phrasemill/corpus";
import { sharedData } from "test-files";
import { expect, test } from "vitest";
import { buildTable, consistentSpans, sentence } from "./tables.fixture.js";

const stage = (name) => readLines(sharedData(`reference/stages/${name}`));
const fieldsOf = (line) => line.split("|||").map((field) => field.trim());
const numbers = (field) => field.split(" ").map(Number);

test("the phrase and reordering tables equal Moses'", async () => {
  const [german, english, links] = await Promise.all(
    ["text.de", "text.en", "links.grow-diag-final-and"].map(stage),
  );
  const corpus = german.map((source, index) => sentence(source, english[index], links[index]));
  const { pairs } = await buildTable(corpus, { threads: 2 });
  const innerLinks = new Map();
  for (const span of corpus.flatMap((pair) => [...consistentSpans(pair, 7)])) {
    const key = `${span.source} ||| ${span.target}`;
    const seen = innerLinks.get(key) ?? new Map();
    innerLinks.set(key, seen.set(span.links, (seen.get(span.links) ?? 0) + 1));
  }
  const hasTie = (key) => {
    const [first, second] = [...innerLinks.get(key).values()].sort((a, b) => b - a);
    return first === second;
  };

  const moses = (await stage("phrase-table.gz")).map(fieldsOf);
  expect(pairs.size).toBe(moses.length);
  const wrong = [];
  const compare = (key, ours, theirs) => {
    if (!(Math.abs(ours - theirs) <= 1e-4 * theirs)) wrong.push({ key, ours, theirs });
  };
  for (const [source, target, scores, , counts] of moses) {
    const key = `${source} ||| ${target}`;
    const ours = pairs.get(key);
    if (ours.counts.join(" ") !== counts) wrong.push({ key, ours: ours.counts, theirs: counts });
    for (const index of hasTie(key) ? [0, 2] : [0, 1, 2, 3])
      compare(key, ours.scores[index], numbers(scores)[index]);
  }
  for (const [source, target, scores] of (await stage("reordering-table.gz")).map(fieldsOf)) {
    const key = `${source} ||| ${target}`;
    for (const [index, theirs] of numbers(scores).entries())
      compare(key, pairs.get(key).reordering[index], theirs);
  }
  expect(wrong.slice(0, 10)).toEqual([]);
});
