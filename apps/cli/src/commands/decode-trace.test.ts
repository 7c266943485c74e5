import { readFileSync } from "node:fs";
import { train } from "@phrasemill/training";
import { Command } from "commander";
import { scratchFolder } from "test-files";
import { beforeAll, expect, it, vi } from "vitest";
import { register } from "./decode.js";

const scratch = scratchFolder();

// Model-written.
const PAIRS = `Das Haus. ||| The house.
Das Buch. ||| The book.
Ein Buch. ||| A book.
Ein Haus ist klein. ||| A house is small.
Das Buch ist klein. ||| The book is small.
Ein Buch ist alt. ||| A book is old.
16 ||| 4
Haus 16 ||| house 4
`;

beforeAll(async () => {
  const files = { corpus: scratch("pairs.txt", PAIRS), model: scratch("model.db") };
  await train({ ...files, preset: "fast", schedule: "ibm1:5", tuningRounds: 0, threads: 1 });
});

/** Runs the command on this thread, which is many times cheaper than a process. */
async function decode(input: string, ...args: string[]) {
  const program = new Command().exitOverride();
  register(program);
  const files = [
    "--model",
    scratch("model.db"),
    "--input",
    scratch("in.txt", input),
    "--output",
    scratch("out"),
  ];
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    await program.parseAsync(["decode", ...files, "--threads", "1", ...args], { from: "user" });
    return {
      output: readFileSync(scratch("out"), "utf8"),
      messages: stderr.mock.calls.map(([text]) => text).join(""),
    };
  } finally {
    stderr.mockRestore();
  }
}

const asJson = ({ output }) =>
  output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const LINES =
  "Das Haus ist alt.\n\nDas Buch.\nEin Haus. Das Zebra ist alt.\n{n, plural, one {# Haus} other {# Buch}}\n";

it("traces each search of each line, and translates as without a trace", async () => {
  const lines = asJson(await decode(LINES, "--trace", "--json"));
  expect(lines.map(({ translation }) => `${translation}\n`).join("")).toBe((await decode(LINES)).output);
  expect(lines.map(({ searches }) => searches.length)).toEqual([1, 0, 0, 2, 2]);
  expect(lines[2].approvedBy).toBe("training");
  const [{ score, features }] = asJson(await decode(LINES, "--json"));
  const { winner } = lines[0].searches[0];
  expect(winner.score).toBe(score);
  for (const { name, value } of winner.features) expect(value).toBeCloseTo(features[name], 9);
});

it("says in text what it cut, and what took no search", async () => {
  const { output } = await decode(LINES, "--trace-limit", "1");
  expect(output).toMatch(/^\(\d+ more; --trace-limit lists them\)$/m);
  expect(output).toContain("Line 3: Das Buch.\nThe translation memory answers");
  expect(output).toMatch(/^Search 2 of 2: .* Zebra ist alt \.$/m);
  expect(output).toContain("Zebra (copied)");
});

it("draws a graph for each search", async () => {
  const { output, messages } = await decode(LINES, "--dot");
  expect(output.match(/^digraph /gm)).toHaveLength(5);
  expect(messages).toContain("line 3 takes no search");
});

it("gives each line of a file of references its verdict, and counts them", async () => {
  const references = [
    "The house is old.",
    "The house old is.",
    "The house is ancient.",
    "The house is",
    "A house. A book.",
  ];
  const input = `${"Das Haus ist alt.\n".repeat(4)}Ein Haus. Ein Buch.\n`;
  const { output, messages } = await decode(
    input,
    "--reference",
    scratch("wanted.txt", references.join("\n")),
  );
  expect(output.match(/^(Chosen|Outscored|Unreachable|Skipped)/gm).join()).toBe(
    "Chosen,Outscored,Unreachable,Unreachable,Skipped",
  );
  expect(output).toContain('No option gives: "ancient" (3)');
  expect(output).toMatch(/It breaks with "alt" \(3\), "\." \(4\) left over/);
  expect(messages).toMatch(/Chosen +1\nOutscored +1\nUnreachable +2\nSkipped +1\n/);
});

it("takes the finished translation as chosen, though its number was restored after search", async () => {
  const [line] = asJson(await decode("Das Buch 16.\n", "--json", "--reference", "The book 16."));
  expect(line.reference).toMatchObject({
    verdict: "chosen",
    winner: { output: expect.stringContaining("book 4") },
  });
});

it("allows blank lines after the last reference, and warns of a mistyped file name", async () => {
  const wanted = scratch("wanted.txt", "The house is old.\n \n\n");
  expect((await decode("Das Haus ist alt.\n", "--reference", wanted)).output).toContain("Chosen");
  expect((await decode("Haus ist\n", "--reference", "wnated.txt")).messages).toContain("no file");
  expect((await decode("Haus ist\n", "--reference", "House.")).messages).not.toContain("no file");
});

it("keeps at most --stack-size hypotheses in each stack", async () => {
  const { output } = await decode("Ein Buch alt ist.\n", "--stack-size", "2", "--trace");
  const headings = [...output.matchAll(/^Stack [1-9]: (\d+) kept.* (\d+) not scored/gm)];
  expect(Math.max(...headings.map(([, kept]) => Number(kept)))).toBe(2);
  expect(headings.map(([, , unscored]) => unscored)).toEqual(Array(5).fill("0"));
  expect(output).toMatch(/pruned below/);
});

it("starts each line with --prefix, and lists completions as JSON", async () => {
  expect((await decode("Das Haus ist alt.\nDas Buch.\n", "--prefix", "The ")).output).toBe(
    "The house is old.\nThe book.\n",
  );
  const [{ completions }] = asJson(await decode("Das Haus ist alt.\n", "--prefix", "My ho", "--nbest", "2"));
  expect(completions).toEqual(["My house is old.", expect.stringMatching(/^My ho/)]);
  await expect(decode("Haus\n", "--prefix", "a\nb")).rejects.toThrow("line break");
});

it("finds a search error, which a wider beam repairs", async () => {
  const input = "Ein Buch alt ist.\n";
  const wanted = (await decode(input, "--noisy-channel", "--beam", "500")).output.trim();
  const { output } = await decode(input, "--noisy-channel", "--beam", "1", "--reference", wanted);
  expect(output).toMatch(
    /^Lost in search: the model prefers the reference by \d.*\nIn stack \d, ".*" was never scored/m,
  );
});

it.each([
  ["Haus\n".repeat(101), ["--trace"], "at most 100 lines"],
  [`Haus\n${"Haus ".repeat(101)}`, ["--trace"], "line 2 has 101 words"],
  ["Haus\nBuch\n", ["--reference", "wanted.en"], 'there is no file "wanted.en"'],
  ["Haus\n", ["--reference", scratch("pairs.txt")], "number of lines: 8 and 1"],
  ["Haus\n", ["--reference", scratch("out", "")], "is also an input"],
  ['{"a": "Haus"}', ["--trace", "--format", "json"], "take plain text"],
  ["Haus\n", ["--trace", "--nbest", "2"], "cannot be used with"],
  ["Haus\n", ["--dot", "--json"], "cannot be used with"],
])("refuses a wrong call (%#)", async (input, args, message) => {
  await expect(decode(input, ...args)).rejects.toThrow(message);
});
