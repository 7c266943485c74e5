/** Search keeps the source's brackets, but translates each on its own, and lets phrases bring others. */
import {
  type BracketPair,
  bracketKind,
  closingMarks,
  isApostrophe,
  pairBrackets,
  QUOTE,
} from "./brackets.js";
import type { SourceWord, TargetWord } from "./keep-protected.js";

function translatesMark({ word, sources }: TargetWord, source: readonly SourceWord[]): boolean {
  return sources.some(
    (from) => !source[from].isApostrophe && bracketKind(source[from].word) === bracketKind(word),
  );
}

/** Where a language writes the genitive as a lone apostrophe, it does so only after a word that ends like one. */
function isStrayGenitive(
  { sources }: TargetWord,
  previous: TargetWord | undefined,
  source: readonly SourceWord[],
): boolean {
  const isGenitive = sources.some((from) => source[from].isApostrophe && source[from].word === "'s");
  return isGenitive && !/[sßxz]$/.test(previous?.word ?? "");
}

/** Drops the marks that translate none of the sentence's and have no partner. */
export function withoutStrayBrackets(source: readonly SourceWord[], target: TargetWord[]): TargetWord[] {
  const added = target.filter(
    (candidate, position) =>
      bracketKind(candidate.word) &&
      (!isApostrophe(candidate.word) || isStrayGenitive(candidate, target[position - 1], source)) &&
      !candidate.fixed &&
      !translatesMark(candidate, source),
  );
  if (added.length === 0) return target;
  const stray = new Set(added);
  for (const { open, close } of pairBrackets(added.map(({ word }) => word))) {
    stray.delete(added[open]);
    stray.delete(added[close]);
  }
  return stray.size === target.length ? target : target.filter((candidate) => !stray.has(candidate));
}

/** Makes the two marks of each pair fit each other. `quotes` are the target's usual pairs. */
export function matchBrackets(
  source: readonly SourceWord[],
  pairs: readonly BracketPair[],
  target: readonly TargetWord[],
  quotes: Readonly<Record<string, string>>,
): void {
  const translations = new Map<number, TargetWord>();
  for (const candidate of pairs.length === 0 ? [] : target) {
    const kind = candidate.fixed ? undefined : bracketKind(candidate.word);
    const position =
      kind &&
      candidate.sources.find((from) => !translations.has(from) && bracketKind(source[from].word) === kind);
    if (typeof position === "number") translations.set(position, candidate);
  }
  for (const { open, close } of pairs) {
    const [opening, closing] = [translations.get(open), translations.get(close)];
    if (!opening || !closing || (opening.word === source[open].word && closing.word === source[close].word))
      continue;
    if (bracketKind(opening.word) === QUOTE && quotes[opening.word] === undefined) {
      // The model wrote a closing mark, or one that the corpus never pairs.
      const usual = Object.keys(quotes).find((mark) => [opening.word, closing.word].includes(quotes[mark]));
      opening.word = usual ?? (closingMarks(opening.word) === "" ? source[open].word : opening.word);
    }
    const fitting = quotes[opening.word] ?? closingMarks(opening.word);
    if (!fitting.includes(closing.word)) closing.word = fitting[0];
  }
}

/** Search may part the ending of "file(s)" from its word, as it may any brackets. `spaces` stand before the source's words. */
export function withEndingsAttached(
  source: readonly SourceWord[],
  spaces: readonly string[],
  target: readonly TargetWord[],
): TargetWord[] {
  const words = [...target];
  for (let open = 1; open + 2 < source.length; open++) {
    if (source[open].word !== "(" || spaces[open] !== "" || source[open - 1].protection) continue;
    const written = source.slice(open - 1, open + 3).map(({ text }) => text);
    if (!/\p{L}{2}\(\p{Ll}{1,3}\)$/u.test(written.join(""))) continue;
    const at = words.findIndex(({ word, sources }) => word === "(" && sources.includes(open));
    const stem = words.findLast(({ word, sources }) => sources.includes(open - 1) && /^\p{L}{2}/u.test(word));
    if (at < 0 || stem === undefined || words[at + 2]?.word !== ")") continue;
    const ending = words.slice(at, at + 3);
    if ([stem, ...ending].some(({ fixed }) => fixed) || ending.includes(stem)) continue;
    // A phrase that holds both has put the ending where the corpus does.
    if (ending[0].phrase !== undefined && ending[0].phrase.first < open) continue;
    words.splice(at, 3);
    words.splice(words.indexOf(stem) + 1, 0, ...ending);
  }
  return words;
}
