/** Finds the paragraphs of running text, whether each has one line or they are wrapped to a width. */

const SENTENCE_END = /[\p{Sentence_Terminal}:;…][\p{Pe}\p{Pi}\p{Pf}"']*$/u;
const LIST_ITEM = /^(?:[-*•]|\d+[.)])\s/;
const WIDE_END = /[\u3000-\u30ff\u3400-\u9fff\uff01-\uff60]$/;
/** A wrapped line, with the next word, has at least this share of the width. Letters differ in theirs. */
const FULL_LINE = 0.8;
/** Text counts as wrapped if this share of its lines are full and stop in the midst of a sentence. */
const WRAPPED_SHARE = 0.4;
/** Most lines of a list, or of a corpus with a sentence on each, are much shorter than the longest. */
const WIDTH_QUANTILE = 0.9;

export function paragraphsOf(text: string): string[] {
  const lines = text.split(/\r\n?|[\n\f\u2028\u2029]/).map((line) => line.trim());
  const lengths = lines
    .flatMap(({ length }) => (length > 0 ? [length] : []))
    .sort((one, other) => one - other);
  const width = lengths[Math.floor(WIDTH_QUANTILE * lengths.length)];
  const followed = [...lines.keys()].filter((index) => lines[index] && lines[index + 1]);
  const isFull = (index: number): boolean =>
    lines[index].length + 1 + Math.min(20, `${lines[index + 1]} `.indexOf(" ")) >= FULL_LINE * width;
  const broken = followed.filter((index) => isFull(index) && !SENTENCE_END.test(lines[index].slice(-8)));
  const isWrapped = broken.length >= WRAPPED_SHARE * followed.length;
  const paragraphs: string[] = [];
  for (const [index, line] of lines.entries()) {
    if (line === "") continue;
    const before = lines[index - 1];
    const goesOn =
      isWrapped && before && !LIST_ITEM.test(line) && (isFull(index - 1) || /^\p{Ll}/u.test(line));
    paragraphs.push(goesOn ? paragraphs.pop() + (WIDE_END.test(before) ? "" : " ") + line : line);
  }
  return paragraphs;
}
