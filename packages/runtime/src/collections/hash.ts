/** Spreads every input bit over the whole 32-bit result. */
export function mixBits(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/** A hash of two integers whose low bits are fit to index a table. */
export function hashPair(first: number, second: number): number {
  const bits = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
  const folded = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
  return folded ^ (folded >>> 16);
}

/** Two primes give two independent hashes. A hash can be the `seed` of the next text's. */
export function hashText(text: string, prime = 0x01000193, seed = 1): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), prime);
    hash ^= hash >>> 15;
  }
  return hash;
}
