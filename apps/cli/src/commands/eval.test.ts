import { readFileSync } from "node:fs";
import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { phrasemill } from "../cli.fixture.js";

const file = scratchFolder();
const text = "The café opens at nine today.\nWe walked home in the rain.\n";
const reference = file("reference", text);
const worse = file("worse", "The café opens at <script>ten</script> today.\nWe walked home in the rain.\n");
const evaluate = (args: string[], input?: string | Buffer) =>
  phrasemill(["eval", "--reference", reference, ...args], input);

test("scores standard input, as text and as JSON", () => {
  expect(evaluate([], text).stdout).toMatch(
    /^BLEU 100\.00 {2}nrefs:1.*\n.*14 tokens against 14\nchrF2 100\.00/,
  );
  const scores = JSON.parse(evaluate(["--metric", "ter,chrF++", "--json", "--hypothesis", worse]).stdout);
  expect(Object.keys(scores)).toEqual(["ter", "chrf++"]);
  expect(scores.ter.score).toBeCloseTo(100 / 12, 10);
});

test.each([
  ["CR LF line ends", text.replaceAll("\n", "\r\n")],
  ["a lone CR, which is only a space", text.replace(" ", "\r")],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
])("reads %s", (_, input) => {
  expect(JSON.parse(evaluate(["--json"], input).stdout).bleu.score).toBe(100);
});

test.each([
  ["byte-order mark", `\ufeff${text}`],
  ["decomposed accents", text.normalize("NFD")],
])("counts the %s as sacreBLEU does, with a warning", (warning, input) => {
  const { stdout, stderr } = evaluate(["--json"], input);
  expect(JSON.parse(stdout).bleu.counts[0]).toBe(13);
  expect(stderr).toContain(warning);
});

test("gives each sentence its line", () => {
  const { stdout } = evaluate(["--hypothesis", worse, "--sentence-level", "--metric", "ter"]);
  expect(stdout).toBe("16.67\n0.00\n");
});

test("compares systems, and writes a page in which text stays text", () => {
  const report = file("report.html");
  const { stdout } = evaluate([
    "--hypothesis",
    worse,
    "--hypothesis",
    reference,
    "--report",
    report,
    "--json",
  ]);
  const { systems } = JSON.parse(stdout);
  expect(systems[1]).toMatchObject({
    hypothesis: reference,
    bleu: { score: 100, pValue: 1, interval: { low: 100, high: 100 } },
  });
  const page = readFileSync(report, "utf8");
  expect(page).toContain("&#60;<mark>script</mark>&#62;<mark>ten</mark>");
  expect(page).toContain("Gains: 1 of 1");
  expect(page).not.toMatch(/<script|src=|href=|url\(/);
});

test("scores word links against a shorter gold file", () => {
  const { stdout } = phrasemill(
    ["eval", "--gold", file("gold", "0-0 1-1 2?2\n"), "--json"],
    "0-0 2-2\n5-5\n",
  );
  expect(JSON.parse(stdout)).toMatchObject({ precision: 100, recall: 50, aer: 25 });
});

test("warns when BLEU's tokeniser does not suit the script", () => {
  const chinese = file("chinese", "我们今天下午在图书馆见面。\n");
  const args = ["eval", "--reference", chinese, "--hypothesis", chinese];
  expect(phrasemill(args).stderr).toContain("--tokenize zh");
  expect(phrasemill([...args, "--tokenize", "zh"]).stderr).toBe("");
});

test.each([
  [["--hypothesis", file("short", "One.\n")], 1, /short: has 1 line, but .*reference has 2/],
  [["--hypothesis", file("missing")], 1, /missing: no such file/],
  [["--metric", "constructor"], 2, /Expected any of bleu, chrf/],
  [["--gold", reference], 2, /cannot be used with/],
  [["--hypothesis", worse, "--report", worse], 2, /is also an input/],
])("refuses %j in one line", (args, status, message) => {
  const result = evaluate(args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr.trimEnd()).not.toContain("\n");
});

test("files whose lines end in CR are scored line by line", () => {
  expect(evaluate(["--sentence-level"], text.replaceAll("\n", "\r")).stdout).toBe(
    "100.00\t100.00\n".repeat(2),
  );
});

test("SGML is scored by its segments, in any order, against each reference that it holds", () => {
  const doc = (system, id, line) =>
    `<doc sysid="${system}" docid="${id}">\n<seg id="1">${line}</seg>\n</doc>\n`;
  const [first, second] = text.split("\n");
  const references = doc("A", 1, first) + doc("A", 2, "Other") + doc("B", 1, "Words") + doc("B", 2, second);
  const flags = ["eval", "--reference", file("ref.sgm", `<refset>\n${references}</refset>\n`)];
  for (const hypothesis of [text, `<tstset>\n${doc("mine", 2, second)}${doc("mine", 1, first)}</tstset>\n`])
    expect(phrasemill(flags, hypothesis).stdout).toMatch(/^BLEU 100\.00 {2}nrefs:2/);
});
