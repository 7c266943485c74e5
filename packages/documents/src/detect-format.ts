import { UsageError } from "@phrasemill/runtime";
import { FORMATS, type Format } from "./formats.js";

export function formatNamed(name: string): Format {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name];
  throw new UsageError(`unknown format "${name}"; choose from ${Object.keys(FORMATS).join(", ")}`);
}

function extensionOf(file: string): string {
  return /\.(\w+)$/.exec(file.toLowerCase().replace(/\.(?:gz|bz2|xz)$/, ""))?.[1] ?? "";
}

/** Content that speaks for itself comes before the name. */
function recognise(file: string, start: string, isBinary: boolean): string | undefined {
  const extension = extensionOf(file);
  const formats = Object.entries(FORMATS).filter(([, format]) => (format.isBinary ?? false) === isBinary);
  const evident = formats.filter(([, format]) => format.isEvident?.(start));
  const named = formats.filter(
    ([, format]) => format.extensions.includes(extension) && (format.fitsName?.(start, extension) ?? true),
  );
  return (evident.find((entry) => named.includes(entry)) ?? evident[0] ?? named[0])?.[0];
}

/** The binary format of a file, from its first bytes read as Latin-1. */
export function detectBinaryFormat(file: string, start: string): string | undefined {
  return recognise(file, start, true);
}

/** The format of a text file, from its start without a byte-order mark. */
export function detectTextFormat(file: string, start: string): string {
  return recognise(file, start, false) ?? "text";
}
