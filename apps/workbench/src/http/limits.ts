/** Bounds on what clients may ask. Past one on size the answer is 413, and past one on the queue 429. */

export interface Limits {
  /** In all the texts of one request. */
  characters: number;
  /** Requests that wait for a worker or have one. */
  queue: number;
}

export const MOST_TEXTS = 1000;
export const MOST_ALTERNATIVES = 10;
export const LONGEST_NBEST = 100;
export const MOST_EXAMPLES = 100;
/** An explanation is some hundred times the size of its text. */
export const LONGEST_EXPLAINED_TEXT = 2000;
export const LONGEST_CORRECTION = 5000;
export const LONGEST_PREFIX: number = LONGEST_CORRECTION;
/** The queue holds no more text than this many of the longest requests. */
export const QUEUED_FULL_REQUESTS = 10;

/** For the routes that train on a few typed pairs. Words are counted on each side. */
export const TRACE_LIMITS = {
  bodyBytes: 32_768,
  characters: 2000,
  pairs: 12,
  words: 10,
  differentWords: 40,
  iterations: 20,
  beam: 20,
  references: 4,
} as const;

/** Bytes. A docx file is mostly pictures, where a text file has to be parsed whole. */
export const LARGEST_UPLOAD: number = 20 * 2 ** 20;
export const LARGEST_TEXT_UPLOAD: number = 2 * 2 ** 20;
/** The editor sends a file back with its rows, which hold the drafts and their matches. */
export const LARGEST_ROWS: number = 32 * 2 ** 20;
export const FILES_UNDER_WAY = 4;
export const MOST_HELD_FILES = 100;
export const MOST_HELD_BYTES: number = 128 * 2 ** 20;
export const MILLISECONDS_TO_HOLD: number = 30 * 60_000;

export const MILLISECONDS_TO_RECEIVE = 30_000;
export const MILLISECONDS_TO_DRAIN = 30_000;

/** A form spells a character in up to nine bytes, so that the longest text always fits. */
export function largestBody({ characters }: Limits): number {
  return Math.max(2 ** 20, 10 * characters);
}
