/** Errors and warnings are worded for the command line and the API too. The page has no flags, and counts no bytes. */
export function pageWording(message: unknown): string {
  const text = (message instanceof Error ? message.message : String(message))
    .split("; ")
    .filter((clause, at) => at === 0 || !/(?:^|\s)--[a-z]/.test(clause))
    .join("; ")
    .replace(/\b(\d{6,}) bytes/g, (_, bytes) => `${(bytes / 2 ** 20).toFixed(1).replace(".0", "")} MB`);
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

export function isAborted(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}
