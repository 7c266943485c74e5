import { pluralCategories } from "@phrasemill/text";
import type { Match } from "./entry-matching.js";
import { textOf } from "./outline.js";

/** Forms for fractions or millions alone are not demanded, except `other`, which every library falls back on. */
export function missingForms({ unit, found }: Match, language: string | undefined): string[] {
  if (unit.plural === undefined || found.has("")) return [];
  const present = [...found].filter(([, { member }]) => textOf(member) !== "").map(([slot]) => slot);
  return [...(pluralCategories(language, unit.plural.type) ?? [])]
    .filter(
      ([category, numbers]) => (numbers.length > 0 || category === "other") && !present.includes(category),
    )
    .map(([category]) => category);
}
