interface Script {
  /** The first code point names the script. */
  first: number;
  /** A language uses about so many of its letters, and its tokens have about so many. */
  size: number;
  wordLength: number;
}

const LATIN: Script = { first: 0, size: 64, wordLength: 6 };
const HAN: Script = { first: 0x3400, size: 5000, wordLength: 1.5 };
const HANGUL: Script = { first: 0xac00, size: 2000, wordLength: 3 };

/** Other scripts are near enough to a block of 128 code points each. */
export function scriptOf(code: number): Script {
  if (code < 0x370 || code >> 8 === 0x1e) return LATIN;
  if (code >= HAN.first && code < 0xa000) return HAN;
  if (code >= HANGUL.first && code < 0xd7b0) return HANGUL;
  return { first: code & ~127, size: 64, wordLength: 5 };
}
