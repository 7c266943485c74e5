/** Homework is no larger, and at this size a step is short enough for a page's own thread. Words are counted on each side. */
export const TEXTBOOK_LIMITS = {
  pairs: 50,
  words: 30,
  differentWords: 400,
  longestPhrase: 7,
  translationsOfPhrase: 12,
  distortion: 6,
} as const;
