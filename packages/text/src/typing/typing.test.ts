import fc from "fast-check";
import { expect, test } from "vitest";
import { TextCodec } from "../text-codec.js";
import { Typing } from "./typing.js";

const settings = {
  tokenized: false,
  orthography: { hasCase: true, quotes: {}, accelerators: { markers: "_", apart: {} } },
};
const codec = new TextCodec(settings, settings);

/** The translation serves as the source too, since only its markup matters. */
function completed(prefix, translation, message = {}) {
  const typing = new Typing({ text: translation, ...message }, codec, {});
  return typing.splice(typing.withWholeMarkup(prefix, translation), translation).text;
}

test.each([
  ["My do", "The dog sleeps.", "My dog sleeps."],
  ["the DOG ", "The dog sleeps.", "the DOG sleeps."],
  ["The old dog", "The dog sleeps.", "The old dog sleeps."],
  ["The Xy", "The dog sleeps.", "The Xy dog sleeps."],
  ["Mein Bu\u0308", "Das Büro ist zu.", "Mein Bu\u0308ro ist zu."],
  ["Er isn’", "He isn't here.", "Er isn’t here."],
  ["そのファ", "このファイルを開く", "そのファイルを開く"],
  ["Now click <", 'Click <a href="x">here</a> now', 'Now click <a href="x">here</a> now'],
  ["Click <b>there", "Click <b>here</b> now", "Click <b>there here</b> now"],
  ["<b>Now</b> c", "Now click <b>here</b>", "<b>Now</b> click here"],
  ["<b><i>one</i> t", "<i>one</i> <b>two</b> three", "<b><i>one</i> two</b> three"],
  ["A dog ", "A <b>dog sleeps</b> now", "A dog <b>sleeps</b> now"],
  ["A dog", "A <b>dog sleeps</b> now", "A dog <b>sleeps</b> now"],
  ["A man (", "A man with a hat", "A man (with a hat"],
  ['A "', 'A " man sits', 'A "man sits'],
  ['Our "', "Our man sits", 'Our "man sits'],
  ['A "man"', 'A "man" sits', 'A "man" sits'],
  ["The boys'", "The boys' hats", "The boys' hats"],
  ["Hi {na", "Hello {name}, bye", "Hi {name}, bye"],
  ["{b} and ", "{a} and {b} left", "{b} and {a} left"],
  ["All of ", "%d of %s", "All of %d %s"],
  ["Use $names o", "Use $name or not", "Use $names or $name not"],
  ["100%% of", "Just %s of it", "100%% of it %s"],
  ["Eine _Da", "_Open file", "Eine _Da Open file"],
  ["Open f", "_Open file now", "Open file _now"],
  ["O_pen f", "_Open file", "O_pen file"],
])("%j goes on as %j", (prefix, translation, expected) => {
  expect(completed(prefix, translation)).toBe(expected);
});

test("printf arguments are all numbered or none, as the first typed one is", () => {
  const message = { text: "%s has %d", numbersArguments: true };
  expect(completed("%2$d by ", "%s has %d", message)).toBe("%2$d by %1$s has");
  expect(completed("%s owns ", "%2$d owns %1$s", message)).toBe("%s owns %d");
});

test("words are read as the model knows them, without tags or the accelerator", () => {
  const typing = new Typing({ text: "_Open <b>{name}</b> now" }, codec, {});
  expect(
    typing.wordsOf("_Zeige <b>{name}</b>, Bu\u0308").map(({ word, isClosed }) => [word, isClosed]),
  ).toEqual([
    ["Zeige", true],
    ["%s", true],
    [",", true],
    ["Bü", false],
  ]);
});

test("whatever was typed, each mark comes once, and the tags nest", () => {
  const source = "A <b>big <i>{x}</i></b> and %s, <u>or</u> {y} %d.";
  const marks = source.match(/<\/?\w>|\{\w\}|%\w/g);
  const groups = [
    "<b>big <i>it</i></b>",
    "<u>or</u>",
    "{x}",
    "{y}",
    "%s",
    "%d",
    "and",
    "A",
    "zebra",
    "語",
    ",",
  ];
  const property = fc.property(fc.shuffledSubarray(groups), fc.nat(), (chosen, cut) => {
    const prefix = chosen.join(" ").slice(0, cut % 60);
    const text = completed(prefix, source);
    expect(text.startsWith(prefix)).toBe(true);
    expect(text.match(/<\/?\w>|\{\w\}|%\w/g).sort()).toEqual(marks.toSorted());
    let tags = text.match(/<\/?\w>/g).join("");
    for (let depth = 0; depth < 3; depth++) tags = tags.replace(/<(\w)><\/\1>/g, "");
    expect(tags).toBe("");
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
