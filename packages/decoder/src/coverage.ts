/**
 * A coverage is two integers: `gap`, the first untranslated word, and `mask`, whose bit n says that word
 * gap + n is translated. The distortion limit keeps every translated word within the mask, so a coverage
 * costs the same in a sentence of any length.
 */
export const MAX_DISTORTION_LIMIT = 30;

export function trailingZeros(bits: number): number {
  return bits === 0 ? 32 : 31 - Math.clz32(bits & -bits);
}

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The mask as seen from `offset` words past the gap. */
export function maskFrom(mask: number, offset: number): number {
  return offset > MAX_DISTORTION_LIMIT ? 0 : mask >> offset;
}

export function isCovered(gap: number, mask: number, start: number, end: number): boolean {
  if (start >= end || end <= gap) return true;
  return start > gap && trailingZeros(~maskFrom(mask, start - gap)) >= end - start;
}
