/** The longest side that is aligned. Time and memory grow with the product of a pair's two lengths. */
export const MAX_SENTENCE_LENGTH = 2048;

export function isAlignable(sourceLength: number, targetLength: number): boolean {
  return (
    Math.min(sourceLength, targetLength) > 0 && Math.max(sourceLength, targetLength) <= MAX_SENTENCE_LENGTH
  );
}
