/** Which of its language's forms a plural lacks. */
import { pluralCategories } from "./plural-categories.js";

const ICU_PLURAL = /^\s*[^\s{},]+\s*,\s*(plural|selectordinal)\s*,/;

/** Forms for fractions or millions alone are not demanded, except `other`, which every library falls back on. */
export function lackingForms(
  present: readonly string[],
  language: string | undefined,
  type: Intl.PluralRuleType,
): string[] {
  const isCovered = (number: number): boolean =>
    present.includes(`=${number}`) || present.includes(`${number}`);
  return [...(pluralCategories(language, type) ?? [])]
    .filter(([name, numbers]) => !present.includes(name) && (name === "other" || !numbers.every(isCovered)))
    .map(([name]) => name);
}

/** Covers each plural and ordinal in a text, in ICU's or Fluent's syntax. */
export function missingBranches(text: string, language: string | undefined): string[] {
  const missing: string[] = [];
  // Each open brace collects its own text, without that of the braces within it.
  const open = [""];
  for (const piece of text.split(/([{}])/)) {
    if (piece === "{") open.push("");
    else if (piece !== "}" || open.length === 1) open[open.length - 1] += `${piece} `;
    else {
      const own = open.pop() as string;
      const icuType = ICU_PLURAL.exec(own)?.[1];
      const keys = icuType ? own.replace(ICU_PLURAL, "").split(/\s+/) : fluentKeys(own);
      const type = icuType === "selectordinal" || /"ordinal".*->/.test(own) ? "ordinal" : "cardinal";
      if (keys !== undefined) missing.push(...lackingForms(keys, language, type));
    }
  }
  return [...new Set(missing)];
}

/** Only its keys show that a select is a plural. The default variant stands in for `other`. */
function fluentKeys(select: string): string[] | undefined {
  const keys = Array.from(select.matchAll(/^\s*\*?\[\s*([\w-]+)\s*\]/gm), ([, key]) => key);
  return keys.some((key) => /^(?:one|two|few|many)$/.test(key)) ? [...keys, "other"] : undefined;
}
