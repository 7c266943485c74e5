/** The words that must come through a translation unchanged, and the form in which a model sees them. */
import { ADDRESS, ENTITY, INNER_SPACE, PLACEHOLDER, TAG } from "../tokenizing/token-patterns.js";

export type Protection = "placeholder" | "tag" | "number" | "literal";

const WHOLE_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER})$`, "u");
const WHOLE_TAG = new RegExp(`^${TAG}$`, "u");
/** Besides addresses: a command-line option, a path, and a code such as B5-0123. */
const WHOLE_LITERAL = new RegExp(
  String.raw`^(?:${ADDRESS}|${ENTITY}|%%|--\w.*|-[A-Za-z]|[~.]?\/.+|(?=.*\d)[A-Z\d_.-]+)$`,
  "u",
);
const NUMBER = new RegExp(String.raw`^[-+−]?\p{Nd}+(?:[-.,:'’${INNER_SPACE}]\p{Nd}+)*$`, "u");

export function protectionOf(word: string): Protection | undefined {
  if (!/[\p{Nd}%{$<&@/.:-]/u.test(word)) return undefined;
  if (NUMBER.test(word)) return "number";
  const text = word.replaceAll(INNER_SPACE, " ");
  if (WHOLE_PLACEHOLDER.test(text)) return "placeholder";
  if (WHOLE_TAG.test(text)) return "tag";
  return WHOLE_LITERAL.test(text) ? "literal" : undefined;
}

/** Whether a placeholder takes its value by its place among the others, as `%s` and `{}` do. */
export function isUnnumbered(placeholder: string): boolean {
  return /^(?:%(?!\d+\$|\d+$|[({])|\{[:!}])/.test(placeholder);
}

const TEXT_MASK = "%s";
const NUMBER_MASK = "%d";

/**
 * A token as models know it. Both apostrophes spell the same word, and all placeholders share two masks,
 * so that what is learnt about `%s` serves `{name}` too.
 */
export function modelForm(word: string): string {
  if (word.length === 1) return word;
  if (/^[%{$#<]/.test(word)) {
    const protection = protectionOf(word);
    if (protection === "placeholder") return /^%.*(?:[diufg]|<PRI.*>)$/.test(word) ? NUMBER_MASK : TEXT_MASK;
    // A bare tag such as <file> is a word like any other.
    if (protection === "tag" && /=|\/>/.test(word)) return TEXT_MASK;
  }
  return word.includes("’") ? word.replaceAll("’", "'") : word;
}
