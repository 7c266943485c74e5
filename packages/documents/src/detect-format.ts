import { FileError, UsageError } from "@phrasemill/runtime/portable";
import { FOREIGN_BINARY, FOREIGN_TEXT } from "./foreign-formats.js";
import { FORMATS, type Format } from "./formats.js";
import type { Recognition } from "./signs.js";

/** A file in a structured format that cannot be translated. */
export class UnsupportedFormat extends FileError {
  /** `kind` is such as "a PDF document". */
  constructor(
    file: string,
    readonly kind: string,
    isBinary: boolean,
  ) {
    const wayOut = isBinary
      ? `save it as one of ${Object.keys(FORMATS).join(", ")}`
      : "--format text translates it line by line, markup and all";
    super(file, `is ${kind}, a format that cannot be translated; ${wayOut}`);
  }
}

export function formatNamed(name: string): Format {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name];
  throw new UsageError(`unknown format "${name}"; choose from ${Object.keys(FORMATS).join(", ")}`);
}

function recognise(file: string, start: string, isBinary: boolean): string | undefined {
  const extension = /\.(\w+)$/.exec(file.toLowerCase().replace(/\.(?:gz|bz2|xz)$/, ""))?.[1] ?? "";
  const isNamed = ([, { extensions, fitsName }]: [string, Recognition]): boolean =>
    extensions.includes(extension) && (fitsName?.(start, extension) ?? true);
  const shows = ([, { isEvident }]: [string, Recognition]): boolean => isEvident?.(start, extension) ?? false;
  const foreign = Object.entries(isBinary ? FOREIGN_BINARY : FOREIGN_TEXT);
  const known = Object.entries(FORMATS).filter(([, format]) => (format.isBinary ?? false) === isBinary);
  const evident = known.filter(shows);
  // A notebook is JSON too, so a foreign name comes first. Any other name yields to content that speaks for itself.
  const named = known.filter((entry) => entry[0] !== "text" && isNamed(entry));
  const format = evident.find(isNamed) ?? evident[0] ?? named[0];
  const refused = foreign.find(isNamed) ?? (format === undefined ? foreign.find(shows) : undefined);
  if (refused !== undefined) throw new UnsupportedFormat(file, refused[0], isBinary);
  return format?.[0];
}

/** The binary format of a file, from its first bytes read as Latin-1. */
export function detectBinaryFormat(file: string, start: string): string | undefined {
  return recognise(file, start, true);
}

/** The format of a text file, from its start without a byte-order mark. */
export function detectTextFormat(file: string, start: string): string {
  return recognise(file, start, false) ?? "text";
}
