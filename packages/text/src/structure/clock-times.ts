/** Times of day, whose digits a right translation may change: "18:30 Uhr" is "6:30 p.m.". */

type Words = readonly { word: string }[];

const TIME = /^(\d{1,2})(?:[:.h]([0-5]\d))?$/;
const HALF_OF_DAY = /^([ap])\.?m\.?$/i;

/** On the 24-hour clock, taking in an "a.m." or "p.m." after the word. */
function timeAt(words: Words, position: number): { minutes: number; hasHalf: boolean } | undefined {
  const time = TIME.exec(words[position].word);
  if (time === null) return undefined;
  const half = HALF_OF_DAY.exec(words[position + 1]?.word ?? "")?.[1].toLowerCase();
  const written = Number(time[1]);
  // Beside a later hour, "am" is the German word.
  const hasHalf = half !== undefined && written <= 12;
  const hour = hasHalf ? (written % 12) + (half === "p" ? 12 : 0) : written;
  return { minutes: 60 * hour + Number(time[2] ?? 0), hasHalf };
}

/** Whether two words are the same time, one on each clock, and so have different hours. */
export function isConvertedTime(source: Words, from: number, target: Words, to: number): boolean {
  const [before, after] = [timeAt(source, from), timeAt(target, to)];
  if (before === undefined || after === undefined) return false;
  return (
    before.hasHalf !== after.hasHalf &&
    before.minutes === after.minutes &&
    Number.parseInt(source[from].word, 10) !== Number.parseInt(target[to].word, 10)
  );
}

/** Whether a word is an "a.m." or "p.m." after a time that only the 24-hour clock has. */
export function isStrayHalfOfDay(words: Words, position: number): boolean {
  const hour = Number(TIME.exec(words[position - 1]?.word ?? "")?.[1]);
  return hour > 12 && hour <= 24 && /^(?:[ap]\.m\.?|pm)$/i.test(words[position].word);
}
