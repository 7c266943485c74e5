import { hasSelect, lackingForms, missingBranches } from "@phrasemill/text";
import type { Match } from "./entry-matching.js";
import { textOf } from "./outline.js";

/** A plural has its forms under keys, or as the branches of a select in ICU's or Fluent's syntax. */
export function missingForms({ unit, found }: Match, language: string | undefined): string[] {
  const single = found.get("");
  if (single !== undefined && !hasSelect(textOf(single.member))) return [];
  const texts = Array.from(found, ([slot, { member }]) => [slot, textOf(member)]);
  if (unit.plural === undefined || single !== undefined)
    return [
      ...new Set(texts.flatMap(([, text]) => (hasSelect(text) ? missingBranches(text, language) : []))),
    ];
  const present = texts.flatMap(([slot, text]) => (text === "" ? [] : slot));
  return lackingForms(present, language, unit.plural.type);
}
