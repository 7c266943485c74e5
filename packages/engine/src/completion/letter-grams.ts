/** Two forms of one stem share runs of letters. That is all that completion knows of any language's morphology. */

const GRAM_LENGTH = 4;
const GRAM_BITS = 18;
/** A run is known by its hash, which is below this. */
export const GRAM_CELLS: number = 1 << GRAM_BITS;

export function forEachGram(key: string, visit: (gram: number) => void): void {
  for (let start = 0; start + GRAM_LENGTH <= key.length; start++) {
    let hash = 0;
    for (let at = start; at < start + GRAM_LENGTH; at++)
      hash = Math.imul(hash ^ key.charCodeAt(at), 0x9e3779b1) + 1;
    visit(hash >>> (32 - GRAM_BITS));
  }
}
