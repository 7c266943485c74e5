import { packLink } from "@phrasemill/alignment";
import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import Database from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  buildPhraseTable,
  IncrementalTable,
  PhrasePair,
  PhraseStore,
  RowReader,
  TrainedCounts,
} from "../../dist/index.js";
import { buildTable } from "../tables.fixture.js";

const words = (...choices) => fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 5 });
const corpusOf = (sourceWords, targetWords) =>
  fc.array(
    fc.tuple(words(...sourceWords), words(...targetWords)).chain(([source, target]) =>
      fc
        .uniqueArray(fc.tuple(fc.nat(source.length - 1), fc.nat(target.length - 1)), {
          maxLength: 4,
          selector: String,
        })
        .map((links) => ({ source, target, links })),
    ),
    { minLength: 1, maxLength: 4 },
  );

test("later pairs count as if trained on: three times for p(target | source), and once for orientations", async () => {
  const property = fc.asyncProperty(corpusOf("ab", "xy"), corpusOf("abc", "xyz"), async (first, later) => {
    const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
    const encode = (pairs) => {
      const [source, target, links] = [
        new SentencesBuilder(),
        new SentencesBuilder(),
        new SentencesBuilder(),
      ];
      for (const pair of pairs) {
        source.addWords(pair.source, sourceVocabulary);
        target.addWords(pair.target, targetVocabulary);
        links.add(Int32Array.from(pair.links, ([from, to]) => packLink(from, to)).sort());
      }
      return [
        { source: source.build(), target: target.build(), sourceVocabulary, targetVocabulary },
        links.build(),
      ];
    };
    const database = new Database(":memory:");
    const options = { longestPhrase: 7, smooth: false, prune: false, hierarchical: false, threads: 1 };
    const trained = encode(first);
    const { layout } = await buildPhraseTable(database, ...trained, options);
    const store = new PhraseStore(database, layout);
    const table = new IncrementalTable(
      store,
      new TrainedCounts(...trained),
      sourceVocabulary,
      ...encode(later),
    );

    const retrained = (await buildTable([...first, ...later, ...later, ...later])).pairs;
    const onceMore = (await buildTable([...first, ...later])).pairs;
    const [reader, pair] = [new RowReader(layout), new PhrasePair(layout)];
    const found = [];
    for (const source of new Set([...retrained.keys()].map((key) => key.split(" ||| ")[0]))) {
      for (reader.open(table.row(source)); reader.next(pair); ) {
        const key = `${source} ||| ${Array.from(pair.target.view(), (id) => targetVocabulary.words[id]).join(" ")}`;
        const { counts, scores } = retrained.get(key);
        found.push(key);
        expect([pair.sourceCount, pair.count]).toEqual(counts.slice(1));
        expect(Math.exp(pair.scores[2])).toBeCloseTo(scores[2], 3);
        expect(Array.from(pair.reordering, Math.exp)).toEqual(
          onceMore.get(key).reordering.map((value) => expect.closeTo(value, 3)),
        );
        expect(Math.max(...pair.scores)).toBeLessThan(0.001);
      }
    }
    expect(found.sort()).toEqual([...retrained.keys()].sort());
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
