/**
 * Keeps names whole, even those made of ordinary words. The evidence is a capital that neither the word's place
 * nor its usual spelling explains: "Green" in "sent to Anna Green", not in "Green is a colour" or "Set Green Level".
 */
import { UNKNOWN_WORD } from "@phrasemill/corpus/portable";
import { LEAST_NAME_SHARE, shapeOfWord } from "@phrasemill/feature-models";
import { CAPITAL, SMALL_LETTER } from "@phrasemill/text";
import type { LineConstraint } from "../line-pieces.js";
import type { Knowledge, ReadSentence } from "./sentence.js";

/** A word with a capital is new to the model, usually has one, or is an ordinary word that usually has none. */
type Kind = "new" | "usual" | "ordinary";

/** A longer run of ordinary words is rather a title, such as that of a law or a dialog. */
const LONGEST_NAME = 3;
/** Titles leave short words in lower case, so only a lower-case word of four letters or more shows prose. */
const PLAIN_WORD = /^\p{Ll}[\p{L}\p{M}]{3}/u;
const INITIAL = /^\p{Lu}\.$/u;

export function nameConstraints(sentence: ReadSentence, knowledge: Knowledge): LineConstraint[] {
  const { written } = sentence;
  const hasCapital = written.map(
    (word) =>
      INITIAL.test(word) ||
      (CAPITAL.test(word[0]) && SMALL_LETTER.test(word) && /^[\p{L}\p{M}'’-]+\.?$/u.test(word)),
  );
  const isProse = written.some((word) => PLAIN_WORD.test(word));
  const constraints: LineConstraint[] = [];
  for (let start = 0, end = 1; isProse && start < written.length; start = end++) {
    if (!hasCapital[start]) continue;
    while (hasCapital[end] && sentence.textOf(end - 1, end + 1) !== undefined) end++;
    constraints.push(...inRun(sentence, start, end, knowledge));
  }
  return constraints;
}

/** Returns the constraints for the words from `first` up to `end`, which all have a capital. */
function inRun(sentence: ReadSentence, first: number, end: number, knowledge: Knowledge): LineConstraint[] {
  const { written } = sentence;
  const { words, codec } = knowledge;
  const usual = (position: number): string => codec.sourceWords(written[position])[0];
  const kindOf = (position: number): Kind => {
    if (words.sourceVocabulary.idOf(usual(position)) === UNKNOWN_WORD || INITIAL.test(written[position]))
      return "new";
    return CAPITAL.test(usual(position)) ? "usual" : "ordinary";
  };
  const isOpening = first === 0 || shapeOfWord(written, first) === "opening";
  if (isOpening && end - first === 1) return [];
  // A sentence's first word belongs to a name only where the name is its subject: "Mark Stone has left".
  const isSubject = (): boolean => {
    const { followers, leaders } = knowledge.habits().names;
    return followers.includes(written[end]) && end + 2 < written.length && !leaders.includes(usual(first));
  };
  const start = isOpening && kindOf(first) === "ordinary" && !isSubject() ? first + 1 : first;
  const positions = Array.from({ length: end - start }, (_, offset) => start + offset);
  const kinds = positions.map(kindOf);
  const isSeen = (forms: readonly string[]): boolean => Boolean(words.table.row(forms.join(" ")));
  if (kinds.includes("ordinary")) {
    if (isSeen(written.slice(start, end))) return [];
    const label = knowledge.labelOf(written.slice(start, end).join(" "));
    if (label !== undefined)
      return [{ start, end, words: codec.targetWords(label), allowsLonger: true, origin: "table" }];
    if (positions.length > 1 && isSeen(positions.map(usual))) return [];
    if (positions.length > LONGEST_NAME) return [];
    const isName = (position: number, at: number): boolean =>
      kinds[at] !== "usual" || words.isUsuallyCopied(usual(position));
    if (!positions.every(isName) && knowledge.habits().names.shares.capital < LEAST_NAME_SHARE) return [];
  } else if (positions.length === 1 || knowledge.habits().names.shares.capital < LEAST_NAME_SHARE) {
    return [];
  }
  // The table knows best what becomes of a title or a known name, such as "President" or "London".
  const constraints: LineConstraint[] = [];
  for (const [at, position] of positions.entries()) {
    if (kinds[at] === "usual") continue;
    const open = constraints.at(-1);
    if (open?.end === position)
      Object.assign(open, { end: position + 1, words: [...open.words, written[position]] });
    else
      constraints.push({
        start: position,
        end: position + 1,
        words: [written[position]],
        allowsLonger: false,
        isCopy: true,
        origin: "table",
      });
  }
  // A new word on its own is copied anyway.
  return constraints.filter((name) => name.end - name.start > 1 || kindOf(name.start) === "ordinary");
}
