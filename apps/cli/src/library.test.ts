// The published aligner and language model, beside the commands that do the same work.
import { readFileSync } from "node:fs";
import { scratchFolder, testData } from "test-files";
import { describe, expect, test } from "vitest";
import { Aligner } from "../../../dist/align.js";
import { LanguageModel } from "../../../dist/lm.js";
import { phrasemill } from "./cli.fixture.js";

const file = scratchFolder();
const lines = (name, count) => readFileSync(testData(`sample/${name}`), "utf8").split("\n", count);
const written = (name, texts) => file(name, texts.map((text) => `${text}\n`).join(""));
async function* streamed(items) {
  yield* items;
}
const expectRefusal = (call, message) =>
  expect(async () => call()).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringContaining(message),
  });

describe("phrasemill/align", () => {
  const pairsOf = (name, count) => {
    const targets = lines(`${name}.en`, count);
    return lines(`${name}.de`, count).map((source, index) => ({ source, target: targets[index] }));
  };
  const align = (pairs, ...flags) => {
    const input = pairs.map(({ source, target }) => `${source} ||| ${target}\n`).join("");
    const { stdout } = phrasemill(
      ["align", "--json", "--symmetrization", "union", "--threads", "1", ...flags],
      input,
    );
    return stdout
      .trimEnd()
      .split("\n")
      .map(JSON.parse)
      .map(({ source, target, links, score }) => ({
        sourceWords: source,
        targetWords: target,
        links: links.map((link) => [link.source, link.target]),
        posteriors: links.map(({ posterior }) => expect.closeTo(posterior, 3)),
        score: score === null ? undefined : expect.closeTo(score, 3),
      }));
  };

  test("links training pairs and new ones as the command does", async () => {
    const [seen, unseen] = [[{ source: "", target: "Alone" }, ...pairsOf("train", 60)], pairsOf("test", 10)];
    const aligner = await Aligner.train(streamed(seen), { symmetrization: "union" });
    expect([...aligner.alignments()]).toEqual(align(seen, "--save", file("aligner.db")));
    expect(unseen.map(({ source, target }) => aligner.align(source, target))).toEqual(
      align(unseen, "--model", file("aligner.db")),
    );
    expect(aligner.align(["Haus."], ["house."])).toMatchObject({
      sourceWords: ["Haus."],
      targetWords: ["house."],
    });
  });

  const pair = { source: "a", target: "x" };
  test.each([
    [() => Aligner.train("a ||| x"), "pairs must be a list or another iterable"],
    [() => Aligner.train([pair, ["a", "x"]]), "pairs[1].source is missing"],
    [() => Aligner.train([{ source: "a", target: "" }]), "none that can be aligned"],
    [() => Aligner.train([pair], { symmetrization: "both" }), "symmetrization must be one of"],
    [async () => (await Aligner.train([pair])).align(pair), "the source must be"],
  ])("%s is refused", expectRefusal);
});

describe("phrasemill/lm", () => {
  test("estimates, writes and scores as the command does", async () => {
    const [seen, unseen] = [
      [...lines("train.en", 200), "<s> café"],
      [...lines("test.en", 10), ""],
    ];
    const settings = ["--order", "3", "--prune", "0,0,1"];
    phrasemill([
      "lm",
      "train",
      "--text",
      written("seen", seen),
      "--output",
      file("command.arpa"),
      ...settings,
    ]);
    const model = await LanguageModel.train(streamed(seen), { order: 3, prune: [0, 0, 1] });
    const entries = (arpa) => arpa.split("\n").sort();
    expect(entries(model.toArpa())).toEqual(entries(readFileSync(file("command.arpa"), "utf8")));

    const { stdout } = phrasemill([
      "lm",
      "score",
      "--lm",
      file("command.arpa"),
      "--text",
      written("unseen", unseen),
      "--json",
    ]);
    const { lines: scores, ...total } = JSON.parse(stdout);
    await model.save(file("saved.arpa.gz"));
    const copies = [
      LanguageModel.open(file("saved.arpa.gz")),
      LanguageModel.fromArpa(model.toArpa().replaceAll("\n", "\r\n")),
    ];
    for (const copy of await Promise.all(copies)) {
      expect(unseen.map((line) => copy.score(line))).toEqual(scores);
      expect(copy.evaluate(unseen)).toEqual(total);
    }
    expect(total.unknownWords).toBeGreaterThan(0);
    expect(model.evaluate(unseen).perplexity).toBeCloseTo(total.perplexity, 2);
  });

  test("names the line at which ARPA text is wrong", async () => {
    await expect(LanguageModel.fromArpa("\\data\\\nngram 2=1\n")).rejects.toMatchObject({
      name: "FileError",
      line: 2,
    });
  });

  test.each([
    [() => LanguageModel.train("a b"), "sentences must be a list or another iterable"],
    [
      () => LanguageModel.train([["a b"]]),
      "sentences[0] must be a string or a list of words without white space",
    ],
    [() => LanguageModel.train(["", " "]), "sentences holds no words"],
    [() => LanguageModel.train(["a"], { order: 10 }), "the order must be"],
    [() => LanguageModel.train(["a"], { n: 3 }), 'has no option "n"'],
    [() => LanguageModel.fromArpa(Buffer.alloc(1)), "must be a string, not an instance of Buffer"],
    [async () => (await LanguageModel.train(["a"])).evaluate("a"), "sentences must be a list"],
    [async () => (await LanguageModel.train(["a"])).evaluate([]), "sentences is empty"],
  ])("%s is refused", expectRefusal);
});
