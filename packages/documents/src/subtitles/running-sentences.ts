/** Finds the sentences that run on from one cue into the next. */
import { type Piece, partners } from "../markup/pieces.js";
import { ELLIPSIS, type Turn } from "./cue-text.js";
import { textOf } from "./cue-words.js";

/** In seconds. After a longer pause, words that moved between the cues would be seen at the wrong time. */
const LONGEST_PAUSE = 1.5;
/** In seconds. Cues that overlap by more are said at once, and so by different people. */
const LONGEST_OVERLAP = 0.25;
/** A longer run is taken for speech that was written down without full stops. */
const MOST_CUES = 8;
/** So many ends of sentences show that a file marks them all. */
const CONVINCING_ENDS = 10;
/** In words. Without that evidence, so short a cue may be a title rather than the start of a sentence. */
const LONGEST_TITLE = 4;

const END = /\p{Sentence_Terminal}["'”’»«“)」』\s]*$/u;
const ABBREVIATION = /(?:^|[\s.])(?:\p{L}|\p{Lu}\p{Ll}|Mrs|Prof|\d+)\.$/u;
const BROKEN_OFF = /(?:[-–—\])）♪♫]|^[[(（].*)$/u;
const NEW_SPEAKER = /^(?:[[(（]|\p{Lu}[\p{L} .]{0,30}:(?!\d)|\p{L}{1,6}：)/u;
/** No sentence ends so, and a capital after it begins a name. */
const DANGLING =
  /(?:[,،、，]|(?:^|\s)(?:an?|the|my|your|our|their|and|or|but|of|to|for|from|with|at|into|if|Mrs?\.|Ms\.|Dr\.))$/u;

export interface TimedTurn extends Turn {
  /** In seconds since the cue before it ended. Nothing, unless it is the first turn of its cue. */
  pause?: number;
}

/** The pieces of a turn from `start` up to `end`. */
export interface Fragment {
  turn: TimedTurn;
  start: number;
  end: number;
}

/** For each sentence that lies in several turns, its fragments. */
export function runningSentences(turns: readonly TimedTurn[], movesTags: boolean): Fragment[][] {
  const sentences = turns.map(sentencesOf);
  const ends = sentences.flat().filter((fragment) => END.test(wording(fragment))).length;
  const punctuation = { share: ends / turns.length, ends };
  const isPlain = (fragment: Fragment): boolean =>
    /\p{L}/u.test(wording(fragment)) &&
    piecesOf(fragment).every(({ kind }) => kind === "text" || (movesTags && /open|close/.test(kind)));
  const runs: Fragment[][] = [];
  for (const [index, [first, ...others]] of sentences.entries()) {
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    const pause = first.turn.pause ?? Number.NaN;
    const follows = last !== undefined && pause <= LONGEST_PAUSE && pause >= -LONGEST_OVERLAP;
    const looksAlike = follows && styleOf(sentences[index - 1][0], true) === styleOf(first, false);
    if (looksAlike && isPlain(last) && isPlain(first) && goesOn(wording(last), wording(first), punctuation))
      run.push(first);
    else runs.push([first]);
    runs.push(...others.map((fragment) => [fragment]));
  }
  const isSentence = (run: Fragment[]): boolean =>
    !/^\p{Ll}/u.test(wording(run[0])) || END.test(wording(run[run.length - 1]));
  return runs
    .filter((run) => run.length > 1 && run.length <= MOST_CUES && isSentence(run))
    .map(withoutEllipses);
}

export function piecesOf({ turn, start, end }: Fragment): Piece[] {
  return turn.pieces.slice(start, end);
}

function wording(fragment: Fragment): string {
  return textOf(piecesOf(fragment)).trim();
}

/** Cuts what lies inside the markup around a turn wherever a sentence clearly ends. */
function sentencesOf(turn: TimedTurn): Fragment[] {
  const { pieces } = turn;
  const pairs = partners(pieces);
  const isMargin = ({ kind, text }: Piece): boolean => kind === "boundary" || text?.trim() === "";
  let [start, end] = [0, pieces.length];
  while (start < end) {
    if (isMargin(pieces[start])) start++;
    else if (isMargin(pieces[end - 1])) end--;
    else if (pairs.get(start) === end - 1) [start, end] = [start + 1, end - 1];
    else break;
  }
  const sentences: Fragment[] = [];
  for (let next = start; next < end; ) {
    next = Math.max(next, pairs.get(next) ?? 0) + 1;
    const text = wording({ turn, start, end: next });
    if (!END.test(text) || ABBREVIATION.test(text)) continue;
    if (!/^\s*["“„«¿¡「]?(?!\p{Ll})\p{L}/u.test(textOf(pieces.slice(next, end)))) continue;
    sentences.push({ turn, start, end: next });
    start = next;
  }
  return [...sentences, { turn, start, end }];
}

/** The markup before a turn's first sentence, with its voice. The dash of a speaker is not repeated. */
function styleOf({ turn, start }: Fragment, isEarlier: boolean): string | undefined {
  const markup = turn.pieces.slice(0, start).filter(({ kind }) => kind !== "text");
  const tags = markup.filter(({ source }) => /^[<{♪♫]/.test(source));
  return isEarlier || tags.length === markup.length ? tags.map(({ source }) => source).join("") : undefined;
}

/** `punctuation` counts the marked ends of sentences in the file, in all and for each turn. */
function goesOn(before: string, after: string, punctuation: { share: number; ends: number }): boolean {
  if (BROKEN_OFF.test(before) || NEW_SPEAKER.test(after)) return false;
  const isSmall = /^[^\p{L}\p{N}]*\p{Ll}/u.test(after);
  if (/(?:\.{3}|…)$/.test(before)) return isSmall || (/^(?:\.{3}|…)/.test(after) && !/\p{Ll}/u.test(after));
  if (DANGLING.test(before)) return true;
  if (END.test(before)) return false;
  if (isSmall) return true;
  const [hasCase, nextHasCase] = [before, after].map((text) => /\p{Ll}/u.test(text));
  if (!/^[^\p{L}\p{N}]*\p{Lu}/u.test(after) || (!hasCase && !nextHasCase)) return punctuation.share >= 1 / 3;
  // A cue in capitals among ordinary ones is a sign or a title.
  if (!hasCase || !nextHasCase || punctuation.share < 1 / 2) return false;
  return punctuation.ends >= CONVINCING_ENDS || before.split(" ").length > LONGEST_TITLE;
}

/** The dots that lead from one cue to the next stay there, and are no part of the sentence. */
function withoutEllipses(run: Fragment[]): Fragment[] {
  return run.map(({ turn, start, end }, index) => ({
    turn,
    start: start + Number(index > 0 && ELLIPSIS.test(turn.pieces[start].source)),
    end: end - Number(index < run.length - 1 && ELLIPSIS.test(turn.pieces[end - 1].source)),
  }));
}
