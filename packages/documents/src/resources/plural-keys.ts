/** Gives a plural whose forms stand under keys, such as `one:` and `other:`, the target language's categories. */
import { CATEGORY_NAMES, countFor, type PluralCategories, pluralCategories } from "@phrasemill/text";
import type { DocumentOptions } from "../document.js";
import type { PluralForm, Span, Value } from "./value.js";

type Form = Value & { plural: PluralForm };

/** The forms that take the place of one: none, itself, or new ones and itself. */
interface Place extends Span {
  forms: { before: string; source: Value; key: string; count?: number; after: string }[];
}

const PLACEHOLDER = /[%{$]|<x-*\d+\/>/;

const COUNT = /[{<%:]\s*(?:\w*count|n|num(?:ber)?|0)\b|%(?:\d\$)?l*[di]/i;

function stemOf({ key, plural }: Form): string {
  return key.slice(0, -plural.category.length);
}

export interface PluralGroup {
  /** Each form's key is this and its category. */
  stem: string;
  type: Intl.PluralRuleType;
  forms: Form[];
  sourceCategories: PluralCategories;
}

export function pluralGroups(values: readonly Value[], language: string | undefined): PluralGroup[] {
  const groups = new Map<string, Form[]>();
  for (const form of values.filter((value): value is Form => value.plural !== undefined))
    groups.set(stemOf(form), [...(groups.get(stemOf(form)) ?? []), form]);
  return [...groups].flatMap(([stem, forms]): PluralGroup[] => {
    const type = /(?:^|[_.])ordinal[_.]$/.test(stem) ? "ordinal" : "cardinal";
    const sourceCategories =
      pluralCategories(language, type) ?? (pluralCategories("en", type) as PluralCategories);
    return isPlural(forms, sourceCategories) ? [{ stem, type, forms, sourceCategories }] : [];
  });
}

export function pluralPlaces(
  file: string,
  values: readonly Value[],
  { sourceLang, targetLang }: DocumentOptions,
): Map<Value, Place> {
  return new Map(
    pluralGroups(values, sourceLang).flatMap(({ type, forms, sourceCategories }) => {
      const target = pluralCategories(targetLang, type);
      if (target === undefined) return [];
      return placesOf(file, forms, sourceCategories, target, (category) => {
        const count = countFor({ type, offset: 0 }, category, targetLang);
        return count !== undefined && target.get(category)?.length === 0 ? FRACTION : count;
      });
    }),
  );
}

/** The form for fractions is drafted like that for 2, but has approved texts of its own. */
export const FRACTION = 1.5;

/** A lone `gender_other` is no plural. */
function isPlural(forms: readonly Form[], source: PluralCategories): boolean {
  const categories = new Set(forms.map(({ plural }) => plural.category));
  if (!categories.has("other") || categories.size < forms.length) return false;
  if (forms[0].plural.isDeclared) return true;
  // English has no `two`, so `choice_one`, `choice_two` and `choice_other` are just three keys.
  if (!isCounted(forms) && [...categories].some((name) => name !== "zero" && !source.has(name))) return false;
  return categories.has("one") || (source.size === 1 && PLACEHOLDER.test(forms[0].text));
}

/** Only then is it sure that a language without a form has no use for its text. */
function isCounted(forms: readonly Form[]): boolean {
  return forms.some(
    ({ plural, key, text }) => plural.isDeclared || key.includes("ordinal") || COUNT.test(text),
  );
}

function placesOf(
  file: string,
  forms: readonly Form[],
  source: PluralCategories,
  target: PluralCategories,
  countOf: (category: string) => number | undefined,
): [Value, Place][] {
  const present = new Map(forms.map((form) => [form.plural.category, form]));
  const other = present.get("other") as Form;
  const written = (category: string, gap = ""): Place["forms"][number] => {
    const numbers = target.get(category);
    const own = present.get(category) ?? other;
    // "One file" cannot serve Russian's first form, which is also that of 21.
    const needsNumber = numbers !== undefined && String(numbers) !== String(source.get(category));
    const from = needsNumber && !PLACEHOLDER.test(own.text) && PLACEHOLDER.test(other.text) ? other : own;
    const { start, end, categoryStart } = from.plural;
    return {
      before:
        file.slice(start, categoryStart) +
        category +
        file.slice(categoryStart + from.plural.category.length, from.start),
      source: from,
      key: stemOf(from) + category,
      count: countOf(category),
      after: file.slice(from.end, end) + gap,
    };
  };
  const missing = [...target.keys()].filter((category) => !present.has(category));
  return forms.map((form, index): [Value, Place] => {
    const { start, end, category, separator } = form.plural;
    // Libraries take `zero` for 0 in any language, and a form that the source language lacks is there on purpose.
    const isSurplus =
      isCounted(forms) && !target.has(category) && source.has(category) && category !== "zero";
    const removal = isSurplus && removalOf(file, forms, index, forms.indexOf(other));
    if (removal) return [form, { ...removal, forms: [] }];
    const added =
      form === other ? missing.map((name) => written(name, separator + spaceBefore(file, start))) : [];
    return [form, { start, end, forms: [...added, written(category)] }];
  });
}

/** A form goes with the gap on the side of `other`, which stays. Nothing goes where a comment could be lost. */
function removalOf(
  file: string,
  forms: readonly Form[],
  index: number,
  otherIndex: number,
): Span | undefined {
  const first = index < otherIndex ? index : index - 1;
  const [left, right] = [forms[first].plural, forms[first + 1].plural];
  if (!/^[\s,]*$/.test(file.slice(left.end, right.start))) return undefined;
  if (index < otherIndex) return { start: left.start, end: right.start };
  return /^[ \t]*#/.test(file.slice(right.end, right.end + 200))
    ? undefined
    : { start: left.end, end: right.end };
}

/** The white space that puts another entry under, or else beside, the one at `start`. */
function spaceBefore(file: string, start: number): string {
  const space = /(?:\r?\n|\r)[- \t]*$| ?$/.exec(file.slice(Math.max(0, start - 400), start));
  return (space?.[0] ?? "").replaceAll("-", " ");
}

/**
 * The form that an entry of a mapping is, if its key is a category among others (Rails) or ends in one
 * (i18next's `files_one`). `entry.start` is where the key is written.
 */
export function formOfKey(
  file: string,
  key: string,
  isAmongCategories: boolean,
  entry: Span & Pick<PluralForm, "separator">,
): PluralForm | undefined {
  const category = CATEGORY_NAMES.find((name) =>
    isAmongCategories ? key === name : key.endsWith(`_${name}`),
  );
  const keyStart = entry.start + Number(/["']/.test(file[entry.start]));
  if (category === undefined || !file.startsWith(key, keyStart)) return undefined;
  return { ...entry, category, categoryStart: keyStart + key.length - category.length };
}
