import { Random } from "@phrasemill/statistics";
import { expect, test } from "vitest";
import { corpusOf } from "./corpus.fixture.js";
import { asOrdinal, learnNumberHabits, withSeparators } from "./number-habits.js";

const asToken = (locale, value) =>
  new Intl.NumberFormat(locale, { maximumFractionDigits: 3 }).format(value).replace(/\s/g, "␣");

test.each([
  ["en", "de"],
  ["de", "en"],
  ["en", "fr"],
  ["fr", "en"],
])("numbers go from %s to %s as Intl writes them", (from, to) => {
  const random = new Random(1);
  const number = () => random.below(10 ** (1 + random.below(8))) / 10 ** random.below(3);
  const pairs = Array.from({ length: 60 }, number).map(
    (value) => `of ${asToken(from, value)} m|${asToken(to, value)}`,
  );
  const habits = learnNumberHabits(corpusOf(pairs), to);
  for (const value of [...Array.from({ length: 200 }, number), 4.375, 1234.125, 0.125]) {
    const word = asToken(from, value);
    expect(withSeparators(habits, ["of", word], 1) ?? word).toBe(asToken(to, value));
  }
});

const DECIMALS = ["1.5", "2.25", "10.5", "0.7"].map((number) => `by ${number} m|${number.replace(".", ",")}`);

test("versions, dates and the numbers of an inconsistent corpus keep their separators", () => {
  const habits = learnNumberHabits(corpusOf([...DECIMALS, "version 2.1|2.1", "version 3.4|3.4"]), "de");
  const written = (text, own = habits) => withSeparators(own, text.split(" "), 1);
  expect(
    ["by 7.5", "version 7.5", "Android 4.4", "by 1.2.3", "by 24.12.2020"].map((text) => written(text)),
  ).toEqual(["7,5", ...new Array(4).fill(undefined)]);
  const mixed = learnNumberHabits(corpusOf([...DECIMALS, "of 2.1|2.1", "at 3.4|3.4"]), "de");
  expect(written("by 7.5", mixed)).toBeUndefined();
});

test("an ordinal gets the ending of its class, and none where the corpus lacks that class", () => {
  const pairs = [4, 5, 12].map((rank) => `der ${rank} . Lauf|the ${rank}th race`);
  const habits = learnNumberHabits(
    corpusOf([...pairs, ...[1, 21, 31].map((rank) => `der ${rank} . Lauf|the ${rank}st race`)]),
    "en",
  );
  const endings = [9, 11, 41, 111, 22].map(
    (rank) => asOrdinal(habits, [`${rank}`, ".", "Satz"], 0, "en")?.mark,
  );
  expect(endings).toEqual(["th", "th", "st", "th", undefined]);
  expect(asOrdinal(habits, ["9", "."], 0, "en")).toBeUndefined();
});
