import { inputName, readLines, type TextInput } from "@phrasemill/corpus";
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
  return { name: inputName(input), lines: await readLines(input, { encoding, exact, onWarning: warn }) };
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

/** Reads texts that must all have a line for each sentence. */
export async function readEvalTexts(
  references: string[],
  hypotheses: TextInput[],
  flags: InputFlags,
): Promise<EvalTexts> {
  const first = await readText(references[0], flags, true);
  if (first.lines.length === 0) throw new FileError(first.name, "is empty");
  async function readParallel(inputs: TextInput[]): Promise<NamedText[]> {
    const texts: NamedText[] = [];
    for (const input of inputs) {
      const { name, lines } = await readText(input, flags, true);
      if (lines.length !== first.lines.length) {
        const count = `${lines.length} ${lines.length === 1 ? "line" : "lines"}`;
        const longer = lines.length > first.lines.length ? lines : first.lines;
        const hint = longer.at(-1)?.trim() === "" ? "; blank lines at the end count too" : "";
        throw new FileError(name, `has ${count}, but ${first.name} has ${first.lines.length}${hint}`);
      }
      texts.push({ name, lines });
    }
    return texts;
  }
  const texts = {
    references: [first, ...(await readParallel(references.slice(1)))],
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
