import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { buildIndex, WordIndex } from "./word-index.js";

test.each([0, 0.3, 0.6])(
  "the candidates are the sentences with over %s of the weight of the words",
  (share) => {
    const random = new Random(4);
    const draw = () => Array.from({ length: 8 }, () => `w${random.below(1 + random.below(60))}`);
    const corpus = Array.from({ length: 200 }, draw);
    const [vocabulary, sentences] = [new Vocabulary(), new SentencesBuilder()];
    for (const words of corpus) sentences.addWords(words, vocabulary);
    const index = new WordIndex(buildIndex(sentences.build(), vocabulary), share);
    const weightOf = (word) =>
      Math.log(1 + corpus.length / corpus.filter((own) => own.includes(word)).length);
    const sum = (words) => words.reduce((total, word) => total + weightOf(word), 0);
    let found = 0;
    for (let round = 0; round < 40; round++) {
      const query = draw();
      const known = [...new Set(query)].filter((word) => vocabulary.words.includes(word));
      const expected = [...corpus.keys()].filter(
        (pair) => sum(known.filter((word) => corpus[pair].includes(word))) > share * sum(known),
      );
      const ids = query.map((word) => vocabulary.idOf(word));
      expect(index.candidates(ids, corpus.length).sort((one, other) => one - other)).toEqual(expected);
      found += expected.length;
    }
    expect(found).toBeGreaterThan(0);
  },
);
