/** Words as lists of characters, and the ways in which a respelling can get its capitals. */

const LONGEST_WORD = 30;
/** Anything else, such as a placeholder or an address, stays as it is. */
const SPELT_WORD = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}'’-]*$/u;

const CHEROKEE = /\p{sc=Cherokee}/u;

export const CASINGS = ["as-source", "lower", "title", "upper"] as const;
export type Casing = (typeof CASINGS)[number];

export function isRespellable(word: string): boolean {
  return word.length <= LONGEST_WORD && SPELT_WORD.test(word);
}

/** One character for one: ß and İ stay. So does Cherokee, which Unicode counts as capitals but has no case in use. */
function changeCase(letter: string, changed: string): string {
  return changed.length === letter.length && !CHEROKEE.test(letter) ? changed : letter;
}

export function foldedLetters(word: string): string[] {
  return Array.from(word, (letter) => changeCase(letter, letter.toLowerCase()));
}

function upper(text: string): string {
  return Array.from(text, (letter) => changeCase(letter, letter.toUpperCase())).join("");
}

function title(text: string): string {
  const [first = ""] = text;
  return upper(first) + text.slice(first.length);
}

export function isCapital(letter: string): boolean {
  return letter !== changeCase(letter, letter.toLowerCase());
}

/** Joins `chunks`, which are what each of the source's `letters` became, in lower case. */
export function joinInCase(letters: readonly string[], chunks: readonly string[], casing: Casing): string {
  if (casing === "lower") return chunks.join("");
  if (casing === "title") return title(chunks.join(""));
  if (casing === "upper") return upper(chunks.join(""));
  let text = "";
  // A dropped capital passes to the next letter: Hollande, Olànd.
  let owesCapital = false;
  for (const [at, chunk] of chunks.entries()) {
    owesCapital ||= isCapital(letters[at]);
    if (chunk === "") continue;
    if (isCapital(letters[at]) && chunk === letters[at].toLowerCase()) text += letters[at];
    else text += owesCapital ? title(chunk) : chunk;
    owesCapital = false;
  }
  return text;
}
