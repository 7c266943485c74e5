/** Symfony, Laravel and Vue put the forms of a plural in one text: `{0} none | one file | {n} files`. */
import { hasSelect } from "@phrasemill/text";
import type { FormatString } from "../po/format-string.js";

const NUMBERS = String.raw`(?:\{\d[\d, ]*\}|[[\]][-\dInf*]+, ?[-+\dInf*]+[[\]])`;
/** A bar or the start, with the numbers that the form after it is for. */
const BOUNDARY = new RegExp(String.raw`((?:^(?=${NUMBERS})| ?\|+)\s*(?:${NUMBERS}\s*)?)`);
/** There a bar is a template's or a wiki's own. */
const BAR_IN_BRACKETS = /\{[^{}|]*\||\[\[[^[\]|]*\||<[^<>|]*\|/;

/** Each form is a message, so that no word crosses a bar. */
export function barForms(text: string): FormatString | undefined {
  if (!text.includes("|") || BAR_IN_BRACKETS.test(text) || hasSelect(text)) return undefined;
  const pieces = text.split(BOUNDARY);
  const isForm = (piece: string, index: number): boolean => index % 2 === 0 && /\p{L}/u.test(piece);
  return {
    messages: pieces.filter(isForm).map((form) => ({ text: form })),
    write(translations: readonly string[]): string | undefined {
      if (translations.some((translation) => translation.includes("|"))) return undefined;
      const rest = [...translations];
      return pieces.map((piece, index) => (isForm(piece, index) ? rest.shift() : piece)).join("");
    },
  };
}
