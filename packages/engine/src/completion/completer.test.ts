import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Random } from "@phrasemill/statistics";
import { testData } from "test-files";
import { sampleLines, sampleModels, train, withItsEngine } from "test-product";
import { cheaply } from "test-training";
import { expect, test } from "vitest";

const { file, copy, open } = sampleModels();
const best = async (translator, source, prefix) => (await translator.complete(source, prefix))[0];
const prefixesOf = (text) => Array.from({ length: text.length + 1 }, (_, length) => text.slice(0, length));
const GARDEN = "Der Hund schläft im Garten.";

test("the empty prefix gives the translation, and the whole translation gives itself", async () => {
  const translator = await open(copy());
  for (const source of ["", " ", "...", ...sampleLines("test.de").slice(0, 10)]) {
    const translation = await translator.translate(source);
    expect(await translator.complete(source, "")).toEqual([translation]);
    expect(await translator.complete(source, translation)).toEqual([translation]);
  }
});

test.each([
  [GARDEN, "Our d", /^Our dog .*in the garden\.$/],
  [GARDEN, "OUR DOG ", /^OUR DOG .*in the garden\.$/],
  // Another order neither repeats what was typed nor loses what it has jumped.
  [GARDEN, "In the garden ", /^In the garden (?!.*garden).*dog/],
  [GARDEN, "The schnauzer is sleeping ", /^The schnauzer is sleeping in the garden\.$/],
  // The vocabulary finishes a word that the source does not call for.
  [GARDEN, "The dog is sleeping in the hosp", /^The dog is sleeping in the hospital/],
  ["Xaver ist im Garten.", "Now X", /^Now Xaver is in the garden\.$/],
  [
    "Der Hund ist krank. Die Kinder sind im Garten.",
    "Our dog is not well. The ch",
    /well\. The children are in the garden\.$/,
  ],
  [
    "Der Hund ist krank. Die Kinder sind im Garten.",
    "Our dog is ill, and the ch",
    /and the children are in the garden\.$/,
  ],
  [
    "Der Hund ist krank. Die Kinder sind im Garten.",
    "Our d",
    /^Our dog is \w+\. The children are in the garden\.$/,
  ],
  ["Der <b>Hund</b> ist im Garten.", "Our ", /^Our <b>dog<\/b> is in the garden\.$/],
  ["{name} ist im Garten.", "Today {n", /^Today \{name\} is in the garden\.$/],
  ["Der Hund ist nicht im Garten.", "Our dog ", /not|n't/],
])("%j from %j", async (source, prefix, expected) => {
  expect(await best(await open(copy()), source, prefix)).toMatch(expected);
});

test("any prefix of any string gives different completions that start with it, and have each mark once", async () => {
  const translator = await open(copy());
  const random = new Random(7);
  const pick = (items) => items[random.below(items.length)];
  const odd = [
    "Zebra",
    "犬が",
    "שלום",
    "😀",
    "e\u0301",
    "(",
    ")",
    '"',
    "5",
    "?",
    ".",
    "\n",
    "'s",
    "%%",
    "A-",
  ];
  const shuffledWith = (line, extras) => {
    const words = line.split(" ");
    for (const extra of extras) words.splice(random.below(words.length + 1), 0, extra);
    return words.join(" ");
  };
  const [sources, references] = ["test.de", "test.en"].map(sampleLines);
  for (let round = 0; round < 80; round++) {
    const marks = ["{name}", "%1$s", "{{count}}", "<b>x</b>", "<br/>", "%d"].filter(
      () => random.below(3) === 0,
    );
    const source = shuffledWith(round % 5 ? pick(sources) : `${pick(sources)} ${pick(sources)}`, [
      ...marks,
      pick(odd),
    ]);
    const typed = shuffledWith(
      round % 2 ? pick(references) : await translator.translate(source.replace(/\S*[{%<]\S*/g, "")),
      [...marks, pick(odd)],
    );
    const prefix = typed.slice(0, random.below(typed.length + 1));
    const completions = await translator.complete(source, prefix, { count: 1 + (round % 3) });
    expect(new Set(completions).size).toBe(Math.max(1, completions.length));
    for (const text of completions) {
      expect(text.slice(0, prefix.length)).toBe(prefix);
      for (const mark of marks.flatMap((own) => own.split("x")))
        expect(text.split(mark), `${source} | ${prefix}`).toHaveLength(2);
    }
  }
});

test("an answer does not depend on the keystrokes before it", async () => {
  const [source, reference] = ["test.de", "test.en"].map((name) => sampleLines(name).slice(0, 2).join(" "));
  const [typing, jumping] = [await open(copy()), await open(copy())];
  const inOrder = [];
  for (const prefix of prefixesOf(reference)) inOrder.push(await best(typing, source, prefix));
  for (const length of new Random(1).permutation(inOrder.length)) {
    // Other sources push this one's work out of the cache.
    for (let other = 0; other < 9 && length % 8 === 0; other++) await best(jumping, `Hund ${other}`, "d");
    expect(await best(jumping, source, reference.slice(0, length))).toBe(inOrder[length]);
  }
});

test("a doubtful word gives way once it is typed past", async () => {
  const pairs = ["sofa", "sofa", "settee", "couch"].map((word, at) => ({
    source: `Sofa ${"abcd"[at]}`,
    target: `${word} ${"abcd"[at]}`,
  }));
  await train({ ...cheaply, model: file("sofa.db"), pairs });
  const translator = await open(file("sofa.db"), { memory: false });
  expect(await best(translator, "Sofa", "")).toBe("sofa");
  expect(await best(translator, "Sofa", "s")).toBe("settee");
  expect(await best(translator, "Sofa", "so")).toBe("sofa");
});

test("a term of the glossary comes once and as it is spelt, unless the translator has written another", async () => {
  const translator = await open(copy(), { glossary: [{ source: "Garten", target: "McQ's back yard" }] });
  for (const prefix of prefixesOf("Our dog is asleep in the McQ's back yard"))
    expect((await best(translator, GARDEN, prefix)).match(/McQ's back yard|garden/g), prefix).toEqual([
      "McQ's back yard",
    ]);
  expect(await best(translator, GARDEN, "The dog is sleeping in the courtyard.")).toMatch(/courtyard\.$/);
});

test("an approved text is followed, is taken up again after a change, and gives way to a correction until that is removed", async () => {
  const translator = await open(copy());
  const [source, approved] = ["Die Ferien dauern sechs Wochen.", "The holidays last six weeks."];
  for (const prefix of prefixesOf(approved)) expect(await best(translator, source, prefix)).toBe(approved);
  expect(await best(translator, source, "Our holidays ")).toBe("Our holidays last six weeks.");

  const target = "The vacation spans six weeks.";
  const [{ id }] = await translator.learn([{ source, target }]);
  expect(await best(translator, source, "The ")).toBe(target);
  expect(await best(translator, source, "Our vac")).toBe("Our vacation spans six weeks.");
  expect(await best(translator, `${GARDEN} ${source}`, "Our d")).toMatch(
    /garden\. The vacation spans six weeks\.$/,
  );
  expect(await best(translator, `${GARDEN} ${source}`, "Our dog naps in the garden. The v")).toMatch(
    /The vacation spans six weeks\.$/,
  );
  expect(await best(translator, GARDEN, "The vacat")).toMatch(/^The vacation/);
  await translator.forget(id);
  expect(await best(translator, source, "The ")).toBe(approved);
  expect(await best(translator, GARDEN, "The vacat")).not.toMatch(/vacation/);
});

test.each([
  [
    "{n, plural, one {# Hund ist im Garten} other {# Kinder sind im Garten}}",
    "{n, plural, one {Just # dog is outside} other {All # children are in the garden}}",
  ],
  [
    "{ $n ->\n    [one] Ein Hund\n   *[other] { $n } Kinder\n}",
    "{ $n ->\n    [one] Just one dog\n   *[other] All { $n } children\n}",
  ],
])("a select keeps its syntax at every keystroke: %j", async (source, typed) => {
  const translator = await open(copy());
  const syntaxOf = (text) => text.match(/[{}#]|\$n|plural|other|\[one\]|one \{/g);
  for (const prefix of prefixesOf(typed)) {
    const text = await best(translator, source, prefix);
    expect(text.slice(0, prefix.length)).toBe(prefix);
    expect(syntaxOf(text), prefix).toEqual(syntaxOf(typed));
  }
  expect(await best(translator, source, typed.slice(0, typed.indexOf("ildren")))).toContain("children");
  expect(await best(translator, source, typed)).toBe(typed);
});

test("a script without spaces is completed from inside a word", async () => {
  // Model-written.
  const pairs = [
    ["Open the file", "ファイルを開く"],
    ["Close the file", "ファイルを閉じる"],
    ["Save the file", "ファイルを保存"],
    ["Open the folder", "フォルダを開く"],
    ["Close the folder", "フォルダを閉じる"],
    ["Save the image", "画像を保存"],
    ["Open the image", "画像を開く"],
  ].map(([source, target]) => ({ source, target }));
  await train({ ...cheaply, model: file("ja.db"), pairs, schedule: "ibm1:10" });
  const translator = await open(file("ja.db"));
  for (const prefix of ["フ", "フォル", "フォルダ", "フォルダを保"])
    expect(await best(translator, "Save the folder", prefix)).toBe("フォルダを保存");
  expect(await best(translator, "Save the folder", "このフォ")).toBe("このフォルダを保存");
});

test("a message's own fields hold: its printf arguments may be numbered", async () => {
  const message = { text: "%s ist im Garten mit %s.", numbersArguments: true };
  const [text] = withItsEngine(await open(copy()), (engine) => engine.complete(message, "With %2$s "));
  expect(text.match(/%\S*s/g)).toEqual(["%2$s", "%1$s"]);
});

test.each(["tokenized", "imported"])("a model that is %s completes tokens", async (kind) => {
  const source = kind === "imported" ? "der hund schläft" : "Hund";
  expect(await best(await open(copy(kind)), source, "my d")).toMatch(
    kind === "imported" ? /^my dog sleeps$/ : /^my dog/,
  );
});

test.each([
  "format-1",
  "format-1-fast",
  "format-1-imported",
  "format-2",
  "format-2-views",
  "format-2-imported",
])("a released model of %s completes every prefix", async (name) => {
  const translator = await open(
    file(`${name}.db`, gunzipSync(readFileSync(testData(`models/${name}.db.gz`)))),
  );
  for (const prefix of prefixesOf("so the children"))
    expect(await best(translator, "die kinder im garten", prefix)).toMatch(new RegExp(`^${prefix}.+`));
});
