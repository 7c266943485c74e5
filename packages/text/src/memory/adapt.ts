/**
 * Carries an approved translation over to a text that differs from its source only in placeholders, numbers,
 * accelerator, final punctuation or case. All else stays as the translator wrote it.
 */
import type { Message } from "../message.js";
import {
  type Accelerator,
  acceleratorOf,
  findAccelerator,
  withAccelerator,
} from "../structure/accelerators.js";
import { argumentNames, canBeNumbered, numbered } from "../structure/arguments.js";
import { readMarkedLine } from "../structure/marked-line.js";
import { isUnnumbered, protectionOf } from "../structure/protected-words.js";
import { PLACEHOLDER } from "../tokenizing/token-patterns.js";
import { composed } from "../tokenizing/tokenizer.js";
import type { WrittenLanguage } from "../written-language.js";

const NOT_LETTERS = new RegExp(String.raw`[(（][_&~].[)）]|${PLACEHOLDER}|[^\p{L}]`, "gu");
const MAY_HAVE_MARKUP = /[%{$#@:<_&~[]/;
const ENDING = /[ \u00a0\u202f]?(?:\.\.\.|[.:!?…。：！？।؟۔።։])$/;

/** The same for all texts that `adapt` can take for one another, and for few others. */
export function skeletonOf(text: string): string {
  const whole = composed(text);
  return whole.replace(MAY_HAVE_MARKUP.test(whole) ? NOT_LETTERS : /\P{L}+/gu, "").toUpperCase();
}

/** A text's final punctuation, with the space before it. */
export function endingOf(text: string): string {
  return ENDING.exec(text.trimEnd().slice(-4))?.[0] ?? "";
}

interface Variable {
  text: string;
  isNumber: boolean;
}

/** A text without its margins: `fixed` lies before, between and after its variables. */
interface Template {
  fixed: string[];
  variables: Variable[];
  ending: string;
  accelerator: Accelerator | undefined;
}

function templateOf(text: string, language: WrittenLanguage, accelerator: Accelerator | undefined): Template {
  const plain = accelerator?.text ?? text;
  const ending = endingOf(plain);
  const core = plain.slice(0, plain.length - ending.length);
  const template: Template = { fixed: [], variables: [], ending, accelerator };
  let taken = 0;
  for (const { word, start, end } of readMarkedLine(core, language.rules).tokens) {
    const protection = protectionOf(word);
    if (protection !== "number" && protection !== "placeholder") continue;
    template.fixed.push(core.slice(taken, start));
    template.variables.push({ text: core.slice(start, end), isNumber: protection === "number" });
    taken = end;
  }
  template.fixed.push(core.slice(taken));
  return template;
}

export interface Adaptation {
  source: WrittenLanguage;
  target: WrittenLanguage;
  isKnown(word: string): boolean;
  /** The corpus' usual translation of a final punctuation mark. */
  endings: Readonly<Record<string, string>>;
}

/** Nothing, if the texts differ in more, or the differences cannot be found in the translation. */
export function adapt(
  message: Message,
  approved: { source: string; target: string },
  { source, target, isKnown, endings }: Adaptation,
): string | undefined {
  const [now, was] = [message.text, approved.source].map((written, index) => {
    const text = composed(written).trim();
    const settings = index === 0 && message.isProse ? undefined : source.orthography?.accelerators;
    return templateOf(
      text,
      source,
      settings && acceleratorOf(text, settings, isKnown, source.rules.patterns),
    );
  });
  const [nowText, wasText] = [now, was].map(({ fixed }) => fixed.join("\0").replace(/\s+/g, " "));
  if (source.inCapitals(nowText) !== source.inCapitals(wasText)) return undefined;
  const written = approved.target.trim();
  const translation = templateOf(written, target, was.accelerator && findAccelerator(written));
  const variables = newVariables(was.variables, now.variables, translation.variables, message);
  const fixed = recased(translation.fixed, wasText, nowText, target);
  const [wasMark, nowMark] = [was.ending.trim(), now.ending.trim()];
  const ending =
    wasMark === nowMark
      ? translation.ending
      : nowMark && (Object.hasOwn(endings, nowMark) ? endings[nowMark] : now.ending);
  // A question is worded differently from a statement.
  const changesMood = wasMark !== nowMark && /[?？؟]/.test(wasMark + nowMark);
  if (variables === undefined || fixed === undefined || changesMood) return undefined;
  const text = fixed.map((piece, index) => piece + (variables[index] ?? ending)).join("");
  const marked =
    now.accelerator === undefined ? text : markKey(text, fixed, now.accelerator, was, translation, target);
  return message.text.replace(message.text.trim(), () => marked);
}

/** The translation's variables, each replaced by what now stands in the place of the one that it prints. */
function newVariables(
  was: readonly Variable[],
  now: readonly Variable[],
  translated: readonly Variable[],
  message: Message,
): string[] | undefined {
  const texts = (variables: readonly Variable[]): string[] => variables.map(({ text }) => text);
  if (texts(was).join("\0") === texts(now).join("\0")) return texts(translated);
  const namesOf = (variables: readonly Variable[]): string[] => {
    const names = argumentNames(texts(variables.filter(({ isNumber }) => !isNumber)));
    return variables.map(({ text, isNumber }) => (isNumber ? `=${text}` : (names.shift() as string)));
  };
  const names = namesOf(was);
  const origins = namesOf(translated).map((name) => names.indexOf(name));
  for (const [index, old] of was.entries()) {
    if (old.isNumber && old.text === now[index].text) continue;
    // One is a number that a noun agrees with, and a value that stands twice cannot be told apart.
    const isSafe = old.isNumber === now[index].isNumber && (old.text === "1") === (now[index].text === "1");
    if (
      !isSafe ||
      origins.filter((origin) => origin === index).length !== 1 ||
      names.lastIndexOf(names[index]) !== index
    )
      return undefined;
  }
  if (origins.some((origin, index) => origin < 0 && !translated[index].isNumber)) return undefined;
  const result = origins.map((origin, index) => (now[origin] ?? translated[index]).text);
  const unnumbered = origins.filter((origin) => origin >= 0 && isUnnumbered(now[origin].text));
  const inOrder = unnumbered.toSorted((one, other) => one - other);
  if (unnumbered.every((origin, index) => origin === inOrder[index])) return result;
  if (!message.numbersArguments || !canBeNumbered(texts(now.filter(({ isNumber }) => !isNumber))))
    return undefined;
  return result.map((text, index) =>
    inOrder.includes(origins[index]) ? numbered(text, inOrder.indexOf(origins[index]) + 1) : text,
  );
}

/** Follows the source into capitals, or to another first letter. Capitals cannot be undone. */
function recased(
  fixed: readonly string[],
  was: string,
  now: string,
  target: WrittenLanguage,
): readonly string[] | undefined {
  const isShouted = (text: string): boolean => /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);
  if (was === now) return fixed;
  if (isShouted(was) || (isShouted(now) && /[<&]/.test(fixed.join("")))) return undefined;
  if (isShouted(now)) return target.hasCase ? fixed.map((piece) => target.inCapitals(piece)) : fixed;
  const [word] = /^[\p{L}\p{M}]+/u.exec(fixed[0]) ?? [];
  if (word === undefined || was[0] === now[0] || !target.hasCase) return fixed;
  const opening = /^\p{Lu}/u.test(now) ? target.spell([word], 1)[0] : target.caser.spelling(word, true);
  return fixed.with(0, opening + fixed[0].slice(word.length));
}

/** The translator's key serves again for the same key of the source. */
function markKey(
  text: string,
  fixed: readonly string[],
  accelerator: Accelerator,
  was: Template,
  translation: Template,
  target: WrittenLanguage,
): string {
  const own = translation.accelerator;
  const isSameKey = was.accelerator?.key.toLowerCase() === accelerator.key.toLowerCase();
  const isSamePlace = own !== undefined && own.apart === undefined && own.index < fixed[0].length;
  // Only what precedes the first variable or tag is sure to be plain words.
  const plain = fixed[0].split(/[<&]/)[0];
  const key = accelerator.key.toLowerCase();
  const letters = Array.from(plain.matchAll(/\p{L}/gu));
  const withKey = letters.filter(([letter]) => letter.toLowerCase() === key);
  const chosen =
    withKey.find(({ index }) => index === 0 || plain[index - 1] === " ") ??
    (/\p{L}/u.test(accelerator.text[accelerator.index - 1] ?? "") ? withKey[0] : undefined) ??
    letters[0];
  const settings = target.orthography?.accelerators ?? { markers: "", apart: {} };
  if (isSameKey && own?.apart !== undefined && own.marker === accelerator.marker)
    return withAccelerator(
      text,
      { ...own, text, index: text.length - endingOf(text).length },
      settings,
      undefined,
    );
  return withAccelerator(text, accelerator, settings, isSameKey && isSamePlace ? own.index : chosen?.index);
}
