/** The character n-grams by which translations are compared. Unlike chrF's they see spaces, which keeps words apart. */
export const ORDERS = 6;
/** The empty n-gram, in a trie. */
export const ROOT = -1;

export const spell = (words: readonly string[]): string =>
  words.reduce((text, word) => `${text}${word} `, " ");

/** Where the longest n-gram from `start` ends. */
export const reachOf = (text: string, start: number): number => Math.min(text.length, start + ORDERS);
