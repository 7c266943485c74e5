import { DIALECT_NAMES } from "@phrasemill/text";
import { InvalidArgumentError, Option } from "commander";

/** An option parser for whole numbers within a range. */
export function wholeNumber(least: number, most: number = 2 ** 31 - 1): (text: string) => number {
  return (text: string): number => {
    const value = Number(text);
    if (/^-?\d+$/.test(text) && value >= least && value <= most) return value;
    const range = most === 2 ** 31 - 1 ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

/** An option parser for a size with its unit; a bare number is megabytes. */
export function megabytes(text: string): number {
  const [, amount, unit = "M"] = /^(\d+(?:\.\d+)?) ?(?:([MG])i?B?)?$/i.exec(text) ?? [];
  const size = Math.floor(Number(amount) * (unit.toUpperCase() === "G" ? 1000 : 1));
  if (size >= 1 && size < 2 ** 31) return size;
  throw new InvalidArgumentError("Expected a size such as 800M or 4G.");
}

/** An option parser that gathers repeated and variadic values. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function threadsOption(): Option {
  return new Option("--threads <n>", "worker threads (default: every core)").argParser(wholeNumber(1, 256));
}

export function seedOption(): Option {
  return new Option("--seed <n>", "seed of every random choice").argParser(wholeNumber(0)).default(1);
}

export function tokenizedOption(): Option {
  return new Option("--tokenized", "the text is already split by spaces: change nothing");
}

export function protectOption(): Option {
  return new Option(
    "--protect <pattern>",
    "a regular expression for more placeholders; repeatable",
  ).argParser(collect);
}

export function dialectOption(): Option {
  return new Option(
    "--dialect <name>",
    "the syntax inside the messages (default: what the file shows)",
  ).choices(DIALECT_NAMES);
}

export function keepOption(): Option {
  return new Option(
    "--keep <key-pattern>",
    "leave the texts under such keys as they are, as in 'brand.*'; repeatable",
  ).argParser(collect);
}

/** The closing section of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
