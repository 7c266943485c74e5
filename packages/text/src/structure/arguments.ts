/** Which value each placeholder prints, and how to say so where a translation changes their order. */
import { INNER_SPACE } from "../tokenizing/token-patterns.js";
import { isUnnumbered, modelForm, NUMBER_MASK, placeholdersIn } from "./protected-words.js";

/** A name for each placeholder's argument, which is the same for the second `%s` and for `%2$s`. */
export function argumentNames(placeholders: readonly string[]): string[] {
  let unnumbered = 0;
  return placeholders.map((placeholder) =>
    isUnnumbered(placeholder) ? String(++unnumbered) : (/^%(\d+)\$/.exec(placeholder)?.[1] ?? placeholder),
  );
}

/** Whether each of a message's unnumbered placeholders takes exactly one argument, and none has a number yet. */
export function canBeNumbered(placeholders: readonly string[]): boolean {
  return placeholders.every((placeholder) =>
    isUnnumbered(placeholder)
      ? /^%[^*%]*[diouxXeEfFgGaAcsp@>]$/.test(placeholder)
      : !placeholdersIn(placeholder).some(([found]) => isUnnumbered(found) || /^%\d+\$/.test(found)),
  );
}

export function numbered(placeholder: string, argument: number): string {
  return `%${argument}$${placeholder.slice(1)}`;
}

/** In a plural form with no numeric placeholder: whether this one holds the number, by its format's custom. */
export function isUsualCount(placeholder: string): boolean {
  return /^(?:%L?1|\{0?\}|%\((?:count|num|number|n)\)s)$/.test(placeholder);
}

/** A plural form as training reads it: a number of its own, in place of its first numeric placeholder, tells it from the others. */
export function withCount(text: string, count: number): string {
  const all = placeholdersIn(text);
  const found =
    all.find(([placeholder]) => modelForm(placeholder.replaceAll(" ", INNER_SPACE)) === NUMBER_MASK) ??
    all.find(([placeholder]) => isUsualCount(placeholder));
  return found === undefined
    ? text
    : text.slice(0, found.index) + count + text.slice(found.index + found[0].length);
}
