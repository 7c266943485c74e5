import {
  inputName,
  isSgm,
  linesInOrder,
  parseSgm,
  readLines,
  type SgmText,
  type TextInput,
} from "@phrasemill/corpus";
import type { BleuTokenizer, NamedText } from "@phrasemill/evaluation";
import { FileError, UsageError } from "@phrasemill/runtime";
import { warn } from "../terminal/run-context.js";

export interface EvalTexts {
  references: NamedText[];
  systems: NamedText[];
  source?: NamedText;
}

interface InputFlags {
  source?: string;
  encoding?: string;
}

const LINES_TO_SAMPLE = 200;
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu;
/** Text that has been split into words has far fewer of those characters for each space. */
const UNSPACED_RUN = 8;

export async function readText(
  input: TextInput,
  { encoding }: InputFlags,
  exact = false,
): Promise<NamedText> {
  if (input === process.stdin && process.stdin.isTTY) {
    throw new UsageError("give --hypothesis, or pipe in what is to be scored");
  }
  const lines = await readLines(input, { encoding, exact, onWarning: warn });
  // sacreBLEU would score a file with the line ends of classic Mac OS as one sentence.
  const endsLinesWithCr = lines.length === 1 && lines[0].includes("\r");
  return { name: inputName(input), lines: endsLinesWithCr ? lines[0].replace(/\r$/, "").split("\r") : lines };
}

/** Scores must equal sacreBLEU's, so what cannot be seen but lowers them is pointed out, not mended. */
function warnOfHiddenDifferences(texts: readonly NamedText[]): void {
  for (const { name, lines } of texts) {
    if (lines[0].startsWith("\ufeff")) warn(`${name} starts with a byte-order mark, which counts as text`);
  }
  const decomposed = texts.filter(({ lines }) =>
    lines.some((line) => line.normalize("NFC").length < line.length),
  );
  if (decomposed.length === texts.length) return;
  for (const { name } of decomposed)
    warn(`${name} has decomposed accents (NFD), which match no composed ones`);
}

function checkLength({ name, lines }: NamedText, first: NamedText): void {
  if (first.lines.length === 0) throw new FileError(first.name, "is empty");
  if (lines.length === first.lines.length) return;
  const count = `${lines.length} ${lines.length === 1 ? "line" : "lines"}`;
  const longer = lines.length > first.lines.length ? lines : first.lines;
  const hint = longer.at(-1)?.trim() === "" ? "; blank lines at the end count too" : "";
  throw new FileError(name, `has ${count}, but ${first.name} has ${first.lines.length}${hint}`);
}

/** Reads texts that must all have a line for each sentence. */
export async function readEvalTexts(
  references: string[],
  hypotheses: TextInput[],
  flags: InputFlags,
): Promise<EvalTexts> {
  let first: NamedText | undefined;
  let order: { name: string; text: SgmText } | undefined;
  /** An SGML file can hold several texts. */
  function textsIn({ name, lines }: NamedText): NamedText[] {
    if (!isSgm(lines)) {
      if (/^\s*<\?xml/.test(lines[0] ?? "")) warn(`${name} is XML, and is scored with its tags`);
      return [{ name, lines }];
    }
    return parseSgm(lines, name).map((text, _, all) => {
      order ??= { name, text };
      const label = all.length > 1 ? `${name} (${text.system})` : name;
      return { name: label, lines: linesInOrder(text, label, order.text, order.name) };
    });
  }
  async function readParallel(inputs: TextInput[]): Promise<NamedText[]> {
    const texts: NamedText[] = [];
    for (const input of inputs) texts.push(...textsIn(await readText(input, flags, true)));
    for (const text of texts) {
      first ??= text;
      checkLength(text, first);
    }
    return texts;
  }
  const texts = {
    references: await readParallel(references),
    source: (await readParallel(flags.source === undefined ? [] : [flags.source])).at(0),
    systems: await readParallel(hypotheses),
  };
  warnOfHiddenDifferences([...texts.references, ...texts.systems]);
  return texts;
}

/** Without spaces, a whole clause counts as one word and BLEU means nothing. */
export function warnIfUnspaced({ name, lines }: NamedText, tokenizer: BleuTokenizer | undefined): void {
  if (tokenizer === "zh" || tokenizer === "char") return;
  const sample = lines.slice(0, LINES_TO_SAMPLE).join(" ");
  if ((sample.match(UNSPACED_SCRIPT)?.length ?? 0) < UNSPACED_RUN * sample.split(" ").length) return;
  warn(`${name} is written without spaces: for BLEU use --tokenize zh (Chinese) or --tokenize char`);
}
