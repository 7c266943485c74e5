/** Which plural forms a language has, and which numbers each serves, by CLDR's rules in `Intl`. */
import { standardCode } from "../language-codes.js";

export const CATEGORY_NAMES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** Enough to tell all rules apart. Zero comes last, so that a form's first number is a typical one. */
export const SAMPLE_NUMBERS: readonly number[] = [
  ...Array.from({ length: 1000 }, (_, index) => index + 1),
  0,
];

/** In CLDR's order, each with its sample numbers. A category for fractions or millions has none. */
export type PluralCategories = ReadonlyMap<string, readonly number[]>;

const known = new Map<string, PluralCategories | undefined>();

/** Nothing, for a language that CLDR lacks. */
export function pluralCategories(
  language: string | undefined,
  type: Intl.PluralRuleType = "cardinal",
): PluralCategories | undefined {
  if (language === undefined) return undefined;
  const key = `${type} ${language}`;
  if (known.has(key)) return known.get(key);
  const categories = lookUp(standardCode(language), type);
  if (known.size < 1000) known.set(key, categories);
  return categories;
}

function lookUp(code: string, type: Intl.PluralRuleType): PluralCategories | undefined {
  try {
    // For an unknown language, `Intl` would use this machine's.
    if (Intl.PluralRules.supportedLocalesOf(code).length === 0) return undefined;
  } catch {
    return undefined;
  }
  const rules = new Intl.PluralRules(code, { type });
  const present: string[] = rules.resolvedOptions().pluralCategories;
  const categories = new Map<string, number[]>();
  for (const name of CATEGORY_NAMES) if (present.includes(name)) categories.set(name, []);
  for (const number of SAMPLE_NUMBERS) categories.get(rules.select(number))?.push(number);
  return categories;
}

export function categoryOf(categories: PluralCategories | undefined, number: number): string | undefined {
  return [...(categories ?? [])].find(([, numbers]) => numbers.includes(number))?.[0];
}

/** Whether a singular and a plural are not enough, so that messages need a `count`. */
export function needsCounts(categories: PluralCategories | undefined): boolean {
  return [...(categories?.values() ?? [])].filter((numbers) => numbers.length > 0).length > 2;
}
