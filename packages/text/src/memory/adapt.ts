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
  // Without words, nothing shows that `%H:%M` and `%s:%d` are the same kind of text.
  if (!/\p{L}/u.test(nowText) || now.variables.length !== was.variables.length) return undefined;
  if (source.inCapitals(nowText) !== source.inCapitals(wasText)) return undefined;
  const written = laidOut({ ...approved, target: withColumnsOf(message.text, approved) }, message);
  if (written === undefined) return undefined;
  const translation = templateOf(written, target, was.accelerator && findAccelerator(written));
  // A marker is left that would be a second accelerator, or one was taken from a name.
  if ((was.accelerator || now.accelerator) && markersIn(translation) !== markersIn(was)) return undefined;
  const variables = newVariables(was.variables, now.variables, translation.variables, target, {
    // A placeholder inside a tag cannot be given its number.
    mayNumber: message.numbersArguments === true && !/%/.test(nowText.replaceAll("%%", "")),
  });
  const fixed = recased(translation.fixed, wasText, nowText, target);
  const ending = newEnding(was, now, translation, endings);
  if (variables === undefined || fixed === undefined || ending === undefined) return undefined;
  const text = fixed.map((piece, index) => piece + (variables[index] ?? ending)).join("");
  const marked =
    now.accelerator === undefined ? text : markKey(text, fixed, now.accelerator, was, translation, target);
  return message.text.replace(message.text.trim(), () => marked);
}

/** A run of spaces between two words sets a column, as in a list of options. */
const COLUMN_GAP = /(?<=\S) {2,}(?=\S)/g;

/** Moves each of the translation's columns as far as the source's has moved. */
function withColumnsOf(text: string, approved: { source: string; target: string }): string {
  const [now, was, written] = [text, approved.source, approved.target].map(
    (one) => one.match(COLUMN_GAP) ?? [],
  );
  if (now.length !== was.length || was.length !== written.length) return approved.target;
  let column = 0;
  return approved.target.replace(COLUMN_GAP, ({ length }) => {
    const shift = now[column].length - was[column++].length;
    return " ".repeat(Math.max(2, length + shift));
  });
}

/** The translation, if its line breaks and tabs suit the message or can be left out. */
function laidOut(approved: { source: string; target: string }, message: Message): string | undefined {
  const [was, now] = [approved.source, message.text].map((text) => text.trim().replace(/[^\t\n]+/g, ""));
  const written = approved.target.trim();
  if (was === now) return written;
  if ((was + now).includes("\t")) return undefined;
  if (now === "") return written.replace(/\s*\n\s*/g, " ");
  return message.isWrapped && was !== "" ? written : undefined;
}

function markersIn({ fixed }: Template): number {
  return fixed.join(" ").match(/[_&~](?!\w+;)[\p{L}\d]/gu)?.length ?? 0;
}

function newEnding(
  was: Template,
  now: Template,
  translation: Template,
  endings: Adaptation["endings"],
): string | undefined {
  const [wasMark, nowMark] = [was.ending.trim(), now.ending.trim()];
  if (wasMark === nowMark) return translation.ending;
  // A question is worded differently from a statement, and `¡` would be left without its partner.
  if (/[?？؟]/.test(wasMark + nowMark) || translation.fixed.join("").includes("¡")) return undefined;
  // A period may belong to an abbreviation: `No.` is not `No`, and `Sek.` needs its own.
  if ([wasMark, nowMark].includes(".") && /^\p{LC}{1,3}$/u.test(was.fixed.join("\0"))) return undefined;
  if (translation.ending === "." && wasMark === "" && nowMark !== ".") return undefined;
  const ending = nowMark && (Object.hasOwn(endings, nowMark) ? endings[nowMark] : now.ending);
  return ending === "." && translation.fixed.at(-1)?.endsWith(".") ? "" : ending;
}

/** Whether the words around one number also suit another, and it needs no other separators. */
function isLikeNumber(one: string, other: string, { rules }: WrittenLanguage): boolean {
  const shapeOf = (number: string): string => number.replace(/\p{Nd}+/gu, "0");
  if (shapeOf(one) !== shapeOf(other) || (one === "1") !== (other === "1")) return false;
  const plurals = pluralRulesOf(rules.language);
  return plurals?.select(Number(one)) === plurals?.select(Number(other));
}

function pluralRulesOf(language: string | undefined): Intl.PluralRules | undefined {
  const code = /^[a-z]{2,3}(?![a-z])/i.exec(language ?? "")?.[0];
  // For a language that it lacks, Intl would take the machine's.
  return code && Intl.PluralRules.supportedLocalesOf(code).length > 0
    ? new Intl.PluralRules(code)
    : undefined;
}

/** The translation's variables, each replaced by what now stands in the place of the one that it prints. */
function newVariables(
  was: readonly Variable[],
  now: readonly Variable[],
  translated: readonly Variable[],
  target: WrittenLanguage,
  { mayNumber }: { mayNumber: boolean },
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
    const isSafe =
      old.isNumber === now[index].isNumber &&
      (!old.isNumber || isLikeNumber(old.text, now[index].text, target));
    // A value that stands twice cannot be told apart.
    if (
      !isSafe ||
      origins.filter((origin) => origin === index).length !== 1 ||
      names.lastIndexOf(names[index]) !== index
    )
      return undefined;
  }
  if (origins.some((origin, index) => origin < 0 && !translated[index].isNumber)) return undefined;
  // The fields of a date are known by their letters and not by their places, and a translator may change them.
  const isChanged = ({ text }: Variable, index: number): boolean =>
    isUnnumbered(text) && text !== was[origins[index]].text;
  if (translated.some(isChanged)) return undefined;
  const result = origins.map((origin, index) => (now[origin] ?? translated[index]).text);
  const unnumbered = origins.filter((origin) => origin >= 0 && isUnnumbered(now[origin].text));
  const inOrder = unnumbered.toSorted((one, other) => one - other);
  if (unnumbered.every((origin, index) => origin === inOrder[index])) return result;
  if (!mayNumber || !canBeNumbered(texts(now.filter(({ isNumber }) => !isNumber)))) return undefined;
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
  const isShouted = (text: string): boolean => /\p{Lu}{2}/u.test(text) && !/[\p{Ll}\p{Lo}]/u.test(text);
  if (was === now) return fixed;
  if (isShouted(was) || (isShouted(now) && /[<&]/.test(fixed.join("")))) return undefined;
  if (isShouted(now)) {
    // So few capitals are rather an abbreviation: `US` is not `us`.
    if (now.replace(/\P{L}/gu, "").length <= 3) return undefined;
    return target.hasCase ? fixed.map((piece) => target.inCapitals(piece)) : fixed;
  }
  if (!differsInInitials(was, now, fixed.join(" "))) return undefined;
  const [word] = /^[\p{L}\p{M}]+/u.exec(fixed[0]) ?? [];
  if (word === undefined || was[0] === now[0] || !target.hasCase) return fixed;
  const opening = /^\p{Lu}/u.test(now) ? target.spell([word], 1)[0] : target.caser.spelling(word, true);
  return fixed.with(0, opening + fixed[0].slice(word.length));
}

/** Any other change of case makes another word, as with `Mb` and `MB`, `-v` and `-V`, or `Maße` and `Masse`. */
function differsInInitials(was: string, now: string, translation: string): boolean {
  const [old, words] = [was, now].map((text) => text.split(/( |(?<=\p{L}{2})[-/](?=\p{L}{2}))/u));
  const kept = new Set(translation.match(/\p{L}+/gu));
  return old.every((word, at) => {
    if (word === words[at]) return true;
    const [one, other] = [word, words[at] ?? ""].map((text) =>
      /^[\p{Ps}\p{Pi}"'¿¡]*(\p{L})([\p{Ll}\p{M}'’]*)[^\p{L}]*$/u.exec(text),
    );
    // A letter that the translation repeats is a key or a variable.
    return one !== null && one[2] === other?.[2] && (one[2] !== "" || !kept.has(one[1]));
  });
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
