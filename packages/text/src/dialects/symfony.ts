/** Symfony has `%name%` and its validators' `{{ limit }}`. Laravel has `:name`. Both put a plural's forms between bars. */
import { primaryLanguage } from "../language-codes.js";
import { needsCounts, pluralCategories } from "../selects/plural-categories.js";
import { type Dialect, syntaxOf } from "./dialect.js";
import { withBars } from "./plural-forms.js";

/** Both choose a form by a table that is older than CLDR's rules, and differs for these languages. */
const OWN_COUNTS: Readonly<Record<string, number[] | undefined>> = {
  cy: [1, 2, 8, 3],
  ga: [1, 2, 3],
  he: undefined,
  mt: [1, 3, 11, 20],
};

/** With too few forms Symfony throws, and Laravel shows the first. */
function countsOf(language: string): number[] | undefined {
  if (Object.hasOwn(OWN_COUNTS, primaryLanguage(language))) return OWN_COUNTS[primaryLanguage(language)];
  const categories = pluralCategories(language);
  return needsCounts(categories)
    ? [...(categories?.values() ?? [])].flatMap((numbers) => numbers.slice(0, 1))
    : undefined;
}

export const symfony: Dialect = {
  sign: /(?<![\w%])%[a-z][\w.]{2,}%(?![\w%])/,
  parse: (text) =>
    withBars(
      text,
      syntaxOf(text, /%([A-Za-z_][\w.-]{0,60})%|\{\{ ?([\w.]+) ?\}\}/g, ([, name, other]) => ({
        kind: "argument",
        name: name ?? other,
      })),
    ),
  escapeFor: (source) => (source.includes("|") ? (plain) => plain.replace(/\|\|?/g, "||") : undefined),
  countsFor: (text, language) => (/%count%|\{\{/.test(text) ? countsOf(language) : undefined),
};

export const laravel: Dialect = {
  sign: /(?<!\S):[a-z][a-z_]+(?![\w:])/,
  // `:Name` and `:NAME` show the same value, with other capitals.
  parse: (text) =>
    withBars(
      text,
      syntaxOf(text, /(?<![\w:/]):([A-Za-z]\w*)(?![\w:])/g, ([, name]) => ({
        kind: "argument",
        name: name.toLowerCase(),
      })),
    ),
  countsFor: (text, language) => (/:\w/.test(text) ? countsOf(language) : undefined),
};
