/** Goes between a language's standard code and the ways that platforms spell it in the names of files. */
import { SCRIPT_MODIFIERS } from "@phrasemill/text";

/** This takes `pt-BR`, `pt_BR`, Android's `pt-rBR` and `b+sr+Latn`, and gettext's `sr@latin`. */
const CODE =
  /^(?:b\+)?([a-z]{2,3})(?:[-_+]([A-Z][a-z]{3}|han[st]|latn|cyrl|arab))?(?:[-_+](?:r(?=[A-Z]{2}))?([A-Za-z]{2}|\d{3}))?(?:@([a-z]+))?$/;

/** Returns the BCP 47 code that a part of a name spells, if it has the shape of one. */
export function codeOf(spelling: string): string | undefined {
  const [, language, script, region, modifier] = CODE.exec(spelling) ?? [];
  if (language === undefined) return undefined;
  const modified = modifier && SCRIPT_MODIFIERS[modifier];
  const variant = modifier && !modified ? `x-${modifier.slice(0, 8)}` : undefined;
  // Intl would turn "tl" into "fil" and "no" into "nb", which a project may have side by side.
  const current = { iw: "he", in: "id", ji: "yi" }[language] ?? language;
  const cased = script && script[0].toUpperCase() + script.slice(1);
  return [current, cased ?? modified, region?.toUpperCase(), variant].filter(Boolean).join("-");
}

/** Spells a new language as the project spells its others, or else as its platform does. */
export function spellingOf(code: string, pattern: string, others: readonly string[]): string {
  const [language, ...rest] = code.split("-");
  if (rest.length === 0) return code;
  if (/(?:^|[\\/])values-\{lang\}/.test(pattern))
    return /^[A-Z]{2}$/.test(rest.join("")) ? `${language}-r${rest[0]}` : `b+${code.replaceAll("-", "+")}`;
  const isUsuallyUnderscore = /\.(?:po|properties|arb|ts)$|_locales|LC_MESSAGES/.test(pattern);
  const separator = /[-_]/.exec(others.join())?.[0] ?? (isUsuallyUnderscore ? "_" : "-");
  return code.replaceAll("-", separator);
}
