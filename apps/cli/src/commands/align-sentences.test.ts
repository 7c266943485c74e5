import { readFileSync } from "node:fs";
import { scratchFolder, testData } from "test-files";
import { cheaply, sampleModel } from "test-training";
import { expect, test } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
const sides = (name, source, target) => [
  "--source",
  file(`${name}.de`, source),
  "--target",
  file(`${name}.en`, target),
];
const records = (args) =>
  phrasemill(["align", "--sentences", "--json", ...args])
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("links are shown with their lines, and written as TMX", () => {
  const files = sides(
    "a",
    "Es ist 9 Uhr. Anna kommt. Sie lacht.\n",
    "It is 9 o'clock.\nAnna comes and laughs.\n",
  );
  expect(records(files)).toMatchObject([
    { document: "a.de", source: [0], target: [0], kept: true },
    { source: [1, 2], target: [1], sourceLine: 1, targetLine: 2, sourceText: "Anna kommt. Sie lacht." },
  ]);
  expect(phrasemill(["align", "--sentences", ...files]).stdout).toMatch(
    /^[01]\.\d\d\n< +1 {2}Es ist 9 Uhr\.\n> +1 {2}It is 9 o'clock\.\n\n/,
  );
  expect(records([...files, "--format", "text"])).toMatchObject([{ source: [0], target: [0, 1] }]);
  phrasemill(["corpus", ...files, "--unaligned", "--output", file("a.tmx")]);
  expect(readFileSync(file("a.tmx"), "utf8")).toContain('<tuv xml:lang="de"><seg>Es ist 9 Uhr.</seg></tuv>');
  for (const wrong of [
    ["--sentences"],
    ["--format", "text", ...files],
    ["--sentences", "--scores", ...files],
    ["--sentences", "--format", "pdf", ...files],
  ])
    expect(phrasemill(["align", ...wrong]).status).toBe(2);
});

test("a word list or a model tells sentences apart that look alike, and learn stores only the sure pairs", async () => {
  const files = sides(
    "b",
    "Es ist 9 Uhr. Ein Hund läuft. Zwei Frauen sitzen. Drei Kinder spielen. Anna ist 12 Jahre alt.",
    "It is 9 o'clock. Two women are sitting. Three kids play. Anna is 12 years old.",
  );
  const partner = (help) => records([...files, ...help]).find(({ target }) => target.includes(1));
  const model = file("model.db");
  await sampleModel(model, cheaply);
  const list = file("words.csv", "en,de\ntwo,zwei\nwomen,Frauen\nsitting,sitzen\ndog,Hund\n");
  expect(partner([]).kept).toBe(false);
  for (const help of [
    ["--lexicon", list],
    ["--model", model],
  ])
    expect(partner(help).source).toEqual([2]);
  const { stdout, stderr } = phrasemill(["learn", "--model", model, ...files, "--unaligned", "--json"]);
  expect(stderr).toMatch(/skipped 1 pair \(unpaired\), first in .*b\.de, line 1/);
  expect(stdout).not.toContain("Hund");
  expect(stdout).toContain("Three kids play.");
});

test("train takes running text", () => {
  const text = (name) =>
    readFileSync(testData(`sample/${name}`), "utf8")
      .split("\n")
      .slice(0, 120);
  const files = sides("c", text("train.de").join(" "), text("train.en").toSpliced(40, 20).join(" "));
  const args = [
    "--unaligned",
    "--model",
    file("c.db"),
    "--preset",
    "fast",
    "--tuning-rounds",
    "0",
    "--threads",
    "1",
  ];
  const { status, stderr, stdout } = phrasemill(["train", ...files, ...args]);
  expect(status, stderr).toBe(0);
  expect(stdout + stderr).toMatch(/\b(?:19|2\d) unpaired/);
});
