/** Keeps a number beside its unit or currency, and writes its separators and its ordinal as the corpus does. */
import { asOrdinal, isAmount, withSeparators } from "@phrasemill/feature-models";
import { INNER_SPACE, NUMBER_MASK, type Zone } from "@phrasemill/text";
import type { LineConstraint } from "../line-pieces.js";
import type { Knowledge, ReadSentence } from "./sentence.js";

export interface Amounts {
  constraints: LineConstraint[];
  /** Each zone holds a number and a unit that the table translates. */
  zones: Zone[];
}

const SIGN = /^[\p{Sc}°℃℉‰]$/u;
const SYMBOL = /^\p{LC}{1,4}[²³]?$/u;
const SHORT_WORD = /^\p{LC}{2,3}$/u;
const NO_BREAK_SPACE = "\u00a0";

export function findAmounts(sentence: ReadSentence, knowledge: Knowledge): Amounts {
  const { words, written } = sentence;
  const found: Amounts = { constraints: [], zones: [] };
  const impose = (start: number, end: number, target: string[], text: string | undefined): void => {
    found.constraints.push({ start, end, words: target, text, allowsLonger: true, origin: "table" });
  };
  for (let start = 0; start < words.length; start++) {
    const isPlaceholder =
      words[start] !== written[start] && (words[start] === NUMBER_MASK || isAmount(words[start]));
    if (!isPlaceholder && !/^[-+−]?\d/.test(written[start])) continue;
    const { numbers } = knowledge.habits();
    const ordinal = isPlaceholder ? undefined : asOrdinal(numbers, words, start, knowledge.targetLanguage);
    if (ordinal !== undefined) {
      const { digits, mark, length } = ordinal;
      impose(start, start + length, mark === "." ? [digits, mark] : [digits + mark], digits + mark);
      continue;
    }
    if (!isPlaceholder && !isAmount(words[start])) continue;
    const number = isPlaceholder ? undefined : withSeparators(numbers, words, start);
    const numberText = number?.replaceAll(INNER_SPACE, NO_BREAK_SPACE);
    const next = words[start + 1] ?? "";
    const end = numbers.units.includes(next) ? start + 1 : symbolEnd(sentence, start + 1, knowledge);
    const isShort = SHORT_WORD.test(next) && !numbers.commonWords.includes(next);
    const hasUnit = end === start + 1 && (isShort || numbers.units.includes(next));
    const text = end > start + 1 && !isPlaceholder ? sentence.textOf(start, end) : undefined;
    if (text !== undefined) {
      const own = numberText === undefined ? text : numberText + text.slice(written[start].length);
      impose(start, end, [number ?? words[start], ...written.slice(start + 1, end)], own);
      start = end - 1;
      continue;
    }
    const hasSign =
      SIGN.test(words[start - 1] ?? "") && !found.constraints.some((other) => other.end === start);
    const zone = { start: hasSign ? start - 1 : start, end: hasUnit ? start + 2 : end, isBracketed: false };
    const isAlone = zone.end - zone.start === 1;
    if (!isAlone && sentence.textOf(zone.start, zone.end) !== undefined) found.zones.push(zone);
    // The number is imposed, since a phrase pair that has another number may have another unit too.
    if (number !== undefined || (!isAlone && !isPlaceholder))
      impose(start, start + 1, [number ?? words[start]], numberText);
  }
  return found;
}

/** Finds the end of a unit's symbol at `start`, such as "kg", "°F" or "km/h". Without one, it returns `start`. */
function symbolEnd(sentence: ReadSentence, start: number, knowledge: Knowledge): number {
  const { written } = sentence;
  if (!SIGN.test(written[start] ?? "") && !isSymbol(sentence, start, knowledge)) return start;
  let end = start + 1;
  const goesOn = (length: number): boolean =>
    SYMBOL.test(written[end + length - 1] ?? "") &&
    /^\S+$/.test(sentence.textOf(end - 1, end + length) ?? "");
  if (written[start] === "°" && (goesOn(1) || /^[CF]\.?$/.test(written[end] ?? ""))) end++;
  if (written[end] === "/" && goesOn(2)) end += 2;
  return end;
}

/** A short word is a symbol unless the corpus shows it to be an ordinary word. */
function isSymbol({ words, written }: ReadSentence, position: number, knowledge: Knowledge): boolean {
  const text = written[position]?.replace(/(?<=^\p{Lu})\.$/u, "") ?? "";
  if (!SYMBOL.test(text)) return false;
  // A single letter that ends a clause cannot be a preposition or an article.
  if (text.length === 1 && !/^[\p{L}\p{N}%{]/u.test(written[position + 1] ?? "")) return true;
  if (knowledge.habits().numbers.commonWords.includes(text)) return false;
  const isShouted = !written.some((word) => /\p{Ll}/u.test(word)) && written.length > 3;
  if (text.length === 1 || (/.\p{Lu}/u.test(text) && !isShouted)) return true;
  const word = words[position];
  return text.length < 4 && (knowledge.words.countOf(word) === 0 || knowledge.words.isUsuallyCopied(word));
}
