/** Pairs the verses of two Bibles by book, chapter and number. */
import type { Verse } from "@phrasemill/documents";
import { FileError } from "@phrasemill/runtime";
import type { DocumentPair, SentenceLink } from "@phrasemill/sentence-alignment";
import type { AlignedDocument } from "./document-sentence.js";

export type BookVerse = Verse & { book: string; file: string };

/** One chapter on both sides, or several in a row. */
interface Passage {
  book: string;
  chapters: number[];
  source: BookVerse[];
  target: BookVerse[];
  isNumberedAlike: boolean;
}

/** If this share of a book's chapters differ, as the Psalms do, the others may have the same length by chance. */
const MANY_CHAPTERS = 0.25;
/** So many chapters that are numbered alike help the aligner to learn words. */
const TEACHING_CHAPTERS = 100;

/** Where the two sides number their verses differently, `align` finds the pairs by their text. */
export async function pairVerses(
  sides: readonly (readonly BookVerse[])[],
  align: (documents: DocumentPair[]) => Promise<SentenceLink[][]>,
  onWarning?: (message: string) => void,
): Promise<AlignedDocument[]> {
  const passages = [...chaptersByBook(sides).values()].flatMap((chapters) =>
    withDifferencesJoined(chapters, onWarning),
  );
  const different = passages.filter(({ isNumberedAlike }) => !isNumberedAlike);
  const teaching = passages
    .filter(({ isNumberedAlike, source, target }) => isNumberedAlike && hasText(source) && hasText(target))
    .slice(0, TEACHING_CHAPTERS);
  const aligned = different.length === 0 ? [] : await align([...different, ...teaching]);
  return passages.map((passage) => ({
    name: `${passage.book} ${[...new Set([passage.chapters[0], passage.chapters.at(-1)])].join("-")}`,
    source: passage.source,
    target: passage.target,
    links: passage.isNumberedAlike ? linksByNumber(passage) : aligned[different.indexOf(passage)],
  }));
}

function hasText(verses: readonly BookVerse[]): boolean {
  return verses.some(({ text }) => text !== "");
}

function lastNumber(verses: readonly BookVerse[]): number {
  return verses.reduce((most, { last }) => Math.max(most, last), 0);
}

function chaptersByBook(sides: readonly (readonly BookVerse[])[]): Map<string, Passage[]> {
  const books = new Map<string, Map<number, Passage>>();
  for (const [index, side] of (["source", "target"] as const).entries()) {
    for (const verse of sides[index]) {
      const { book, chapter, file, line } = verse;
      const chapters = books.get(book) ?? new Map<number, Passage>();
      const passage = chapters.get(chapter) ?? {
        book,
        chapters: [chapter],
        source: [],
        target: [],
        isNumberedAlike: true,
      };
      books.set(book, chapters.set(chapter, passage));
      const [earlier = verse] = passage[side];
      if (earlier.file !== file)
        throw new FileError(
          file,
          `has ${book} ${chapter}, and so has ${earlier.file}; remove one of them`,
          line,
        );
      passage[side].push(verse);
    }
  }
  return new Map(
    Array.from(books, ([book, chapters]) => [
      book,
      [...chapters.values()].sort((one, other) => one.chapters[0] - other.chapters[0]),
    ]),
  );
}

/** Verses move between neighbouring chapters, so those that differ are aligned as one, with any next to them that one side lacks. */
function withDifferencesJoined(
  chapters: readonly Passage[],
  onWarning?: (message: string) => void,
): Passage[] {
  const isShared = ({ source, target }: Passage): boolean => hasText(source) && hasText(target);
  const differing = chapters.filter(
    (chapter) => isShared(chapter) && lastNumber(chapter.source) !== lastNumber(chapter.target),
  );
  if (differing.length === 0) return [...chapters];
  const [
    {
      book,
      source,
      target,
      chapters: [first],
    },
  ] = differing;
  const others =
    differing.length > 1
      ? `, and ${differing.length - 1} more ${differing.length > 2 ? "chapters differ" : "chapter differs"}`
      : "";
  onWarning?.(
    `${source[0].file} and ${target[0].file} number their verses differently: ${book} ${first} ends with verse ${lastNumber(source)} in the one and ${lastNumber(target)} in the other${others}; verses are paired by their text there`,
  );
  const isWhole = differing.length > Math.max(2, MANY_CHAPTERS * chapters.filter(isShared).length);
  const passages: Passage[] = [];
  for (const [index, chapter] of chapters.entries()) {
    const isBeside = !isShared(chapter) && [-1, 1].some((step) => differing.includes(chapters[index + step]));
    const previous = passages.at(-1);
    if (!isWhole && !isBeside && !differing.includes(chapter)) passages.push(chapter);
    else if (previous === undefined || previous.isNumberedAlike)
      passages.push({ ...chapter, isNumberedAlike: false });
    else
      passages[passages.length - 1] = {
        ...previous,
        chapters: [...previous.chapters, ...chapter.chapters],
        source: [...previous.source, ...chapter.source],
        target: [...previous.target, ...chapter.target],
      };
  }
  return passages;
}

/** Ranges that overlap are joined. They make a pair only if both sides have text for all of their verses. */
function linksByNumber(passage: Passage): SentenceLink[] {
  const sides = ["source", "target"] as const;
  const all = sides
    .flatMap((side) => passage[side].map((verse, index) => ({ side, index, verse })))
    .sort((one, other) => one.verse.first - other.verse.first);
  const groups: { first: number; last: number; members: typeof all }[] = [];
  for (const member of all) {
    const { first, last } = member.verse;
    const group = groups.at(-1);
    if (group === undefined || first > group.last) groups.push({ first, last, members: [member] });
    else {
      group.last = Math.max(group.last, last);
      group.members.push(member);
    }
  }
  return groups.flatMap(({ first, last, members }): SentenceLink[] => {
    const [sources, targets] = sides.map((side) =>
      members.filter((member) => member.side === side && member.verse.text !== ""),
    );
    const isComplete = (own: typeof all): boolean =>
      own.reduce((next, { verse }) => (verse.first <= next ? Math.max(next, verse.last + 1) : next), first) >
      last;
    if (isComplete(sources) && isComplete(targets))
      return [
        {
          source: sources.map(({ index }) => index),
          target: targets.map(({ index }) => index),
          probability: 1,
        },
      ];
    return [...sources, ...targets].map(({ side, index }) => ({
      source: [],
      target: [],
      [side]: [index],
      probability: 1,
    }));
  });
}
