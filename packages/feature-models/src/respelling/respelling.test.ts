import { packLink } from "@phrasemill/alignment";
import { SentencesBuilder, Vocabulary } from "@phrasemill/corpus";
import { Random } from "@phrasemill/statistics";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { joinInCase } from "./letters.js";
import { type RespellingModel, respellingSchema } from "./model.js";
import { Respeller } from "./respeller.js";
import { trainRespelling } from "./train.js";

const SYLLABLES = [..."bcdlmnst"].flatMap((consonant) => [..."aiou"].map((vowel) => consonant + vowel));

function madeUpWords(count: number, seed: number): string[] {
  const random = new Random(seed);
  const syllable = () => SYLLABLES[random.below(SYLLABLES.length)];
  return Array.from({ length: count }, () => Array.from({ length: 3 + random.below(2) }, syllable).join(""));
}

function madeUpNames(count: number, seed: number): string[] {
  return madeUpWords(count, seed).map((word) => word[0].toUpperCase() + word.slice(1));
}

/** Links the last word of each source to the target, and adds three times as many pairs of unrelated words. */
function learn(pairs: string[][]): RespellingModel | undefined {
  const [sourceVocabulary, targetVocabulary] = [new Vocabulary(), new Vocabulary()];
  const [source, target, links] = [new SentencesBuilder(), new SentencesBuilder(), new SentencesBuilder()];
  const others = madeUpWords(3 * pairs.length, 98);
  const unrelated = madeUpWords(3 * pairs.length, 99).map((word, at) => [word, others[at]]);
  for (const [words, word] of [...pairs, ...pairs, ...unrelated]) {
    source.addWords(words.split(" "), sourceVocabulary);
    target.addWords([word], targetVocabulary);
    links.add([packLink(words.split(" ").length - 1, 0)]);
  }
  const corpus = { source: source.build(), target: target.build(), sourceVocabulary, targetVocabulary };
  return trainRespelling(corpus, links.build());
}

function respellerOf(pairs: string[][]): Respeller {
  return new Respeller(v.parse(respellingSchema, learn(pairs)));
}

const [SEEN, UNSEEN] = [madeUpNames(300, 1), madeUpNames(40, 2)];

function inSyllabary(name: string): string {
  return name
    .toLowerCase()
    .replace(/../g, (syllable) => String.fromCharCode(0x13a0 + SYLLABLES.indexOf(syllable)));
}

describe("a made-up rule is learnt among unrelated pairs, and holds for new names", () => {
  const rules: Record<string, (name: string) => string[]> = {
    "a prefix before the capital": (name) => [name, `e-${name}`],
    "dropping such a prefix": (name) => [`kwa${name}`, name],
    "a suffix": (name) => [name, `${name}ta`],
    "other letters": (name) => [name, name.replaceAll("c", "k").replaceAll("C", "K").replaceAll("u", "ou")],
    "into a syllabary": (name) => [name, inSyllabary(name)],
    "out of a syllabary": (name) => [inSyllabary(name), name],
  };
  test.each(Object.entries(rules))("%s", (_, rule) => {
    const respeller = respellerOf(SEEN.map(rule));
    const right = UNSEEN.map(rule).filter(
      ([word, wanted]) => respeller.respellings(word, 1)[0].spelling === wanted,
    );
    expect(right.length).toBeGreaterThanOrEqual(0.9 * UNSEEN.length);
  });
});

test("there is no model of copying alone, of a few pairs or of none", () => {
  expect(learn(SEEN.map((name) => [name, name]))).toBeUndefined();
  expect(learn(SEEN.slice(0, 10).map((name) => [name, `u${name}`]))).toBeUndefined();
  expect(learn([])).toBeUndefined();
});

describe("where a third of the names are copied, and the rest take a prefix by the word before", () => {
  const respeller = respellerOf(
    SEEN.map((name, at) => [`${["Mr", "in", "and"][at % 3]} ${name}`, `${["", "e", "no"][at % 3]}${name}`]),
  );

  test("the copy gets about a third", () => {
    const copies = UNSEEN.map((name) =>
      respeller.respellings(name, 3).find(({ spelling }) => spelling === name),
    );
    const mean = copies.reduce((sum, copy) => sum + (copy?.probability ?? 0), 0) / copies.length;
    expect(Math.abs(mean - 1 / 3)).toBeLessThan(0.1);
  });

  test("the word before decides, if it is given", () => {
    const best = (before: string) => respeller.respellings("Dalimo", 1, { before })[0].spelling;
    expect(["Mr", "in", "and"].map(best)).toEqual(["Dalimo", "eDalimo", "noDalimo"]);
  });

  test("spellings are distinct, in order, hold the copy and every digit, and add up to at most 1", () => {
    for (const word of [...UNSEEN, "McCoy", "İzmir", "STRAßE", "B52", "𐐔𐐯𐑅", "x", "constructor"]) {
      for (const count of [2, 50]) {
        const found = respeller.respellings(word, count, { before: "in" });
        const [spellings, probabilities] = [
          found.map((one) => one.spelling),
          found.map((one) => one.probability),
        ];
        expect(found.length).toBeLessThanOrEqual(count);
        expect(new Set(spellings).size).toBe(found.length);
        expect(spellings).toContain(word);
        expect(new Set(spellings.map((spelling) => spelling.replace(/\D/g, ""))).size).toBe(1);
        expect(probabilities).toEqual([...probabilities].sort((one, other) => other - one));
        expect(Math.min(...probabilities)).toBeGreaterThan(0);
        expect(probabilities.reduce((sum, probability) => sum + probability)).toBeLessThanOrEqual(1);
      }
    }
  });

  test.each(["%s", "{name}", "example.org/a", ",", "", "a".repeat(31)])("%j is only copied", (word) => {
    expect(respeller.respellings(word, 3)).toEqual([{ spelling: word, probability: 1 }]);
  });
});

test("a dropped capital passes to the next letter", () => {
  expect(joinInCase([..."Hollande"], ["", "o", "l", "", "à", "n", "d", ""], "as-source")).toBe("Olànd");
});
