/** What a token says about the next one's place in a sentence. */
export const WORD = 0;
export const TERMINATOR = 1;
const PUNCTUATION = 2;
export const PERIOD = 3;
export const SHORT_NUMBER = 4;

/** Where no orthography was learnt, only the commonest scripts' full stops end a sentence. */
export function roleOf(word: string, knowsAllFullStops = false): number {
  if (word === ".") return PERIOD;
  if (/^[!?。！？؟।]$/.test(word) || (knowsAllFullStops && /^[\p{Sentence_Terminal}។]$/u.test(word)))
    return TERMINATOR;
  if (/^\d\d?$/.test(word)) return SHORT_NUMBER;
  return /[\p{L}\p{N}]/u.test(word) && !/^<.*>$/.test(word) ? WORD : PUNCTUATION;
}

/** Follows the tokens of a line, and knows which of them open a sentence. */
export class SentenceOpenings {
  private isAtStart = true;
  private previous = WORD;

  /** Takes the next token's role. */
  opens(role: number): boolean {
    const isWord = role === WORD || role === SHORT_NUMBER;
    const opens = this.isAtStart && isWord;
    if (isWord) this.isAtStart = false;
    // "3. Oktober" is one sentence.
    else if (role === TERMINATOR || (role === PERIOD && this.previous !== SHORT_NUMBER))
      this.isAtStart = true;
    this.previous = role;
    return opens;
  }
}

/** Whether a word rules out a title in which Every Longer Word has a Capital, and so no capital says anything. */
export function endsTitleCase(word: string): boolean {
  return /^\p{Ll}[\p{L}\p{M}]{4}/u.test(word);
}
