/** Errors and warnings are worded for the command line and the API too. The page has no flags, and counts no bytes. */
export function pageWording(message: unknown): string {
  const text = (message instanceof Error ? message.message : String(message))
    .split("; ")
    .filter((clause, at) => at === 0 || !/(?:^|\s)--[a-z]/.test(clause))
    .join("; ")
    .replace(/\b(\d+) bytes|\b(\d+)(?= of (?:its )?\d+ bytes)/g, (_, whole, part) =>
      sizeOf(Number(whole ?? part)),
    );
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

/** A megabyte is a million bytes, as in the download's progress. */
function sizeOf(bytes: number): string {
  const [unit, size] = bytes < 1e5 ? ["kB", bytes / 1e3] : ["MB", bytes / 1e6];
  return `${size.toFixed(1).replace(".0", "")} ${unit}`;
}

export function isAborted(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
