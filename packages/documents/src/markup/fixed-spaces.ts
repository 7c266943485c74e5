/** No-break and fixed-width spaces: a model reads them as ordinary ones, and its translation gets them back. */

const FIXED_SPACE = /[\u00a0\u2002-\u200a\u202f]/;
/** How many words from its proportional place a space looks for the words that it stood between. */
const REACH = 20;

interface Gap {
  space: string;
  before: string;
  after: string;
  /** From 0 at the start of the line to 1 at its end. */
  place: number;
}

/** `text` has no white space at its ends. */
export function withPlainSpaces(text: string): { line: string; restore(translation: string): string } {
  const pieces = text.split(/(\s+)/);
  const gaps = pieces.flatMap((space, index): Gap[] =>
    index % 2 === 1 && FIXED_SPACE.test(space)
      ? [{ space, before: pieces[index - 1], after: pieces[index + 1], place: index / pieces.length }]
      : [],
  );
  return { line: text.replace(/\s+/g, " "), restore: (translation) => restore(gaps, translation) };
}

/** A space goes beside a neighbour that came through unchanged, as a name or a number does, or else nearby. */
function restore(gaps: readonly Gap[], translation: string): string {
  const words = translation.split(" ");
  const spaces: string[] = words.map((_, index) => (index === 0 ? "" : " "));
  let leftOver = "";
  for (const { space, before, after, place } of gaps) {
    const centre = Math.round(place * words.length);
    const merit = (index: number): number =>
      REACH * (Number(words[index - 1] === before) + Number(words[index] === after)) -
      Math.abs(index - centre);
    const [best] = Array.from({ length: 2 * REACH + 1 }, (_, offset) => centre - REACH + offset)
      .filter((index) => spaces[index] === " ")
      .sort((first, second) => merit(second) - merit(first));
    if (best === undefined) leftOver += space;
    else spaces[best] = space;
  }
  return words.map((word, index) => spaces[index] + word).join("") + leftOver;
}
