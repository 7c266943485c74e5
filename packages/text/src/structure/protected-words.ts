/** The words that must come through a translation unchanged, and the form in which a model sees them. */
import type { TextRule } from "../text-settings.js";
import {
  ADDRESS,
  ENTITY,
  INNER_SPACE,
  INVISIBLE,
  PLACEHOLDER,
  SMILEY,
  TAG,
} from "../tokenizing/token-patterns.js";

export type Protection = "placeholder" | "tag" | "number" | "literal";

const WHOLE_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER})$`, "u");
const WHOLE_TAG = new RegExp(`^${TAG}$`, "u");
/** Besides addresses: a command-line option, a path, a smiley, and a code such as B5-0123. */
const WHOLE_LITERAL = new RegExp(
  String.raw`^(?:${ADDRESS}|${ENTITY}|${SMILEY}|%%|&&|--\w.*|-[A-Za-z]|[~.]?\/.+|(?=.*\d)[A-Z\d_.-]+)$`,
  "u",
);
const NUMBER = new RegExp(String.raw`^[-+−]?\p{Nd}+(?:[-.,:'’٫٬${INNER_SPACE}]\p{Nd}+)*$`, "u");

export function protectionOf(word: string): Protection | undefined {
  if (!/[\p{Nd}%{$<&@#/.:;-]/u.test(word)) return undefined;
  if (NUMBER.test(word)) return "number";
  const text = word.replaceAll(INNER_SPACE, " ");
  if (WHOLE_PLACEHOLDER.test(text)) return "placeholder";
  if (WHOLE_TAG.test(text)) return "tag";
  return WHOLE_LITERAL.test(text) ? "literal" : undefined;
}

/** Whether a placeholder takes its value by its place among the others, as `%s` and `{}` do. */
export function isUnnumbered(placeholder: string): boolean {
  return /^(?:%(?!\d+\$|\d+$|[({<]|[\w.]+%$)|%<PRI|\{[:!}])/.test(placeholder);
}

const ANY_PLACEHOLDER = new RegExp(`%%|${PLACEHOLDER}`, "gu");

/** Copied code may have placeholders inside it, as `name=%s` has. */
export function placeholdersIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(ANY_PLACEHOLDER)].filter(([found]) => found !== "%%");
}

/** Whether its place among the other words of its kind is part of its meaning. See `Message` for tags. */
export function keepsOrder(protection: Protection | undefined, text: string): boolean {
  return protection === "tag"
    ? !/^<[\w-]*\d\/>$/.test(text)
    : protection === "placeholder" && placeholdersIn(text).some(([found]) => isUnnumbered(found));
}

export const TEXT_MASK = "%s";
export const NUMBER_MASK = "%d";

const PRINTS_NUMBER = /^%.*(?:[diufg]|<PRI.*>)$/;
const NAMES_NUMBER = /,␣?number|^%L?n$|NUMBER\(|^\W+(?:count|num|number|n)\W+$/;
const ANY_INVISIBLE = new RegExp(`[${INVISIBLE}]`, "g");

/**
 * A token as models know it. Both apostrophes spell the same word, and all placeholders share two masks,
 * so that what is learnt about `%s` serves `{name}` too.
 */
export function modelForm(word: string, without?: readonly TextRule[]): string {
  if (word.length === 1) return word;
  if (/^[%{$#<@:[]/.test(word)) {
    const protection = protectionOf(word);
    const isCount = NAMES_NUMBER.test(word) && !without?.includes("named-counts");
    if (protection === "placeholder") return isCount || PRINTS_NUMBER.test(word) ? NUMBER_MASK : TEXT_MASK;
    // A bare tag such as <file> is a word like any other.
    if (protection === "tag" && /=|\/>/.test(word)) return TEXT_MASK;
  }
  const visible = without?.includes("invisible-marks") ? word : word.replace(ANY_INVISIBLE, "");
  return visible.includes("’") ? visible.replaceAll("’", "'") : visible;
}
