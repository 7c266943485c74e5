const COMPARED_WORDS = 4;
/** So much markup may lie between two words. */
const LONGEST_GAP = 200;
const MOST_TRIES = 200;

/** Finds the line on which each next sentence starts, by its first words. One that is not found gets the line before it. */
export function lineSeeker(source: string): (sentence: string) => number {
  const find = (words: readonly string[], from: number): number => {
    let start = source.indexOf(words[0], from);
    for (let tries = 0; start >= 0 && tries < MOST_TRIES; tries++) {
      let end = start + words[0].length;
      const follows = (word: string): boolean => {
        const gap = source.slice(end, end + LONGEST_GAP + word.length).indexOf(word);
        end += gap + word.length;
        return gap >= 0;
      };
      if (words.slice(1).every(follows)) return start;
      start = source.indexOf(words[0], start + 1);
    }
    return -1;
  };
  let position = 0;
  let line = 1;
  let next = 0;
  return (sentence) => {
    // A file may spell any other character as an entity.
    const words = (sentence.match(/[a-z\d]+|[\u0370-\u1fff\u3040-\ud7ff]{1,8}/gi) ?? []).slice(
      0,
      COMPARED_WORDS,
    );
    if (words.length === 0) return line;
    let start = find(words, next);
    // The text of a tooltip comes after that of its paragraph.
    if (start < 0) start = find(words, 0);
    if (start < 0) return line;
    for (; position < start; position++) if (endsLine(source, position)) line++;
    for (; position > start; position--) if (endsLine(source, position - 1)) line--;
    next = start + sentence.length - sentence.indexOf(words[0]);
    return line;
  };
}

function endsLine(source: string, at: number): boolean {
  return source[at] === "\n" || (source[at] === "\r" && source[at + 1] !== "\n");
}
