import type { Language } from "../../src/api-types.js";

const RIGHT_TO_LEFT = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u;
const RIGHT_TO_LEFT_SCRIPTS = /^(Arab|Hebr|Syrc|Thaa|Nkoo|Adlm)$/;

/** Tags and placeholders are in Latin letters in any language. */
const CODE = /<[^<>]*>|\{\s*[\w$.]+\s*\}|%[\w$.()]+/g;

export type Direction = "ltr" | "rtl";

/** By most of the letters, since `dir="auto"` is misled by a name at the start. Without letters, by language. */
export function directionOf(text: string, language?: Language): Direction {
  const letters = text.replace(CODE, "").match(/\p{L}/gu) ?? [];
  if (letters.length === 0)
    return RIGHT_TO_LEFT_SCRIPTS.test(localeOf(language)?.maximize().script ?? "") ? "rtl" : "ltr";
  return 2 * letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length >= letters.length ? "rtl" : "ltr";
}

/** Tells the browser how to lay out, and a screen reader how to say, the text of an element. */
export function markLanguage(node: HTMLElement, text: string, language: Language): void {
  node.dir = directionOf(text, language);
  node.lang = localeOf(language)?.toString() ?? "";
}

function localeOf(language: Language | undefined): Intl.Locale | undefined {
  if (language === undefined || !/^[a-z]{2,3}([-_]|$)/i.test(language.code)) return undefined;
  try {
    return new Intl.Locale(language.code.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
}

export function paragraphIn(language: Language, ...content: (Node | string)[]): HTMLElement {
  const node = document.createElement("p");
  node.append(...content);
  markLanguage(node, node.textContent ?? "", language);
  return node;
}
