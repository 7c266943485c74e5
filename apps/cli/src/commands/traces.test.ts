import { scratchFolder } from "test-files";
import { expect, it } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const scratch = scratchFolder();
const books = "das Haus ||| the house\ndas Buch ||| the book\nein Buch ||| a book\n";
/** The lines of standard output, with columns one space apart. */
const printed = (args, input) =>
  phrasemill(args, input)
    .stdout.split("\n")
    .map((line) => line.trim().replace(/ +/g, " "));
const including = (...lines) => expect.arrayContaining(lines);

it("align --trace prints Koehn's table", () => {
  expect(printed(["align", "--trace", "--no-null", "--schedule", "ibm1:3"], books)).toEqual(
    including(
      "Likelihood 0.0625. Best links 0-0 0-1: Π t = 0.0625, p(a | pair) = 0.25",
      "das 1.0000 0.5000 0.5000 0.0000 2.0000",
      "t(the | das) 0.2500 0.5000 0.6364 0.7479",
      "t(book | das) 0.2500 0.2500 0.1818 0.1208",
      "t(house | das) 0.2500 0.2500 0.1818 0.1313",
      "t(the | Buch) 0.2500 0.2500 0.1818 0.1208",
      "t(book | Buch) 0.2500 0.5000 0.6364 0.7479",
      "t(a | Buch) 0.2500 0.2500 0.1818 0.1313",
      "t(book | ein) 0.2500 0.5000 0.4286 0.3466",
      "t(a | ein) 0.2500 0.5000 0.5714 0.6534",
      "t(the | Haus) 0.2500 0.5000 0.4286 0.3466",
      "t(house | Haus) 0.2500 0.5000 0.5714 0.6534",
    ),
  );
});

it("align --trace --json scores an alignment under a given table", () => {
  const table = scratch("table.txt", "das the 0.7\nHaus house 0.8\nist is 0.8\nklein small 0.4\n");
  const { stdout } = phrasemill(
    ["align", "--trace", "--json", "--start-table", table],
    "das Haus ist klein ||| the house is small\n",
  );
  expect(JSON.parse(stdout).iterations[0].pairs[0].best.translationProduct).toBeCloseTo(0.1792, 6);
});

it("lm score --explain writes out each sum", () => {
  const training = [
    "--train",
    scratch("train.en", "the house\nthe book\na book\n"),
    "--order",
    "2",
    "--smoothing",
    "kneser-ney",
  ];
  expect(printed(["lm", "score", "--explain", ...training], "the book\n")).toEqual(
    including(
      "book -0.4256 p(book | the) 1 2 = (1 − 0.5556) / 2 + 0.5556 × 0.2755 = 0.3753",
      "p(book) 2 2 5 = (2 − 0.4286) / 7 + 0.3061 × 1/6 = 0.2755",
    ),
  );
});

it("phrases --extract says why a span is no phrase", () => {
  expect(
    printed([
      "phrases",
      "--extract",
      "er hat es gesehen ||| he has seen it ||| 0-0 1-1 2-3 3-2",
      "--span",
      "1-2",
    ]),
  ).toEqual(
    including(
      "2 es . [.] [.] [#]",
      "3 gesehen . . x .",
      '3-2 joins "seen", which is inside, to "gesehen", which is outside',
    ),
  );
});

it("eval --explain shows clipping, the penalty and the sum over lines", () => {
  expect(
    printed(
      ["eval", "--reference", scratch("ref", "the cat is on a mat\nit sleeps\n"), "--explain"],
      "the the cat is\nit sleeps\n",
    ),
  ).toEqual(
    including(
      "the 2 1 1 clipped",
      "p4 = 0/1, smoothed to 0.5000",
      "Brevity penalty = exp(1 − 6/4) = 0.6065",
      "p1 = 5/6 = 0.8333",
    ),
  );
});

it.each([
  [["align", "--trace", "--start-table", scratch("bad.txt", "das the 0.5\ndas 2\n")], 1, "bad.txt, line 2"],
  [["lm", "score", "--train", scratch("unused.txt")], 2, "--train with --explain"],
  [["phrases", "--extract", "a ||| b ||| 0:0"], 2, "is not a link"],
  [["eval", "--reference", scratch("three", "a\nb\nc\n"), "--explain", "4"], 2, "ends at line 3"],
])("refuses %j", (args, status, message) => {
  expect(phrasemill(args, books)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
