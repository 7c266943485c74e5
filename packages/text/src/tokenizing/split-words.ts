/** The words of text that is already tokenised. Only spaces and tabs part them. */
export function splitWords(line: string): string[] {
  return line.match(/[^ \t]+/g) ?? [];
}
