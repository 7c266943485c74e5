import { directionInName } from "@phrasemill/corpus";
import { languageTag, standardCode } from "@phrasemill/text";
import type { Language } from "../api-types.js";

export interface LanguagePair {
  source: Language;
  target: Language;
}

const NAMES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

function nameOf(code: string): string | undefined {
  try {
    return NAMES.of(standardCode(code));
  } catch {
    // Training takes any text as a code.
    return undefined;
  }
}

/**
 * A model's stored codes, or else those in a file name such as `de-en.db`, or else "source" and "target". That
 * name wins over codes that training only guessed.
 */
export function languagesOf(
  path: string,
  stored: { source?: string; target?: string },
  isGuessed: boolean,
): LanguagePair {
  const inName = directionInName(path);
  const [source, target] = (["source", "target"] as const).map((side, index): Language => {
    const code = isGuessed ? (inName?.[index] ?? stored[side]) : (stored[side] ?? inName?.[index]);
    if (code !== undefined) return { code, name: nameOf(code) ?? code };
    return { code: side, name: side === "source" ? "Source language" : "Target language" };
  });
  if (!isGuessed || inName !== undefined || isUnnamed(source) || isUnnamed(target)) return { source, target };
  return {
    source: { ...source, servesAllBut: target.code },
    target: { ...target, servesAllBut: source.code },
  };
}

export function isUnnamed({ code }: Language): boolean {
  return code === "source" || code === "target";
}

/** LibreTranslate's own codes for Brazilian Portuguese and Traditional Chinese. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ["pb", "pt-br"],
  ["zt", "zh-hant"],
]);

/** One spelling for all that clients call a language. */
export function clientCode(code: string): string {
  return ALIASES.get(standardCode(code)) ?? languageTag(code)?.toLowerCase() ?? standardCode(code);
}

/** How well a model's language serves the code that a client asked for; 0 if it does not. */
export function fit(language: Language, asked: string): number {
  const closeness = closenessOf(language.code, asked);
  if (closeness > 0) return closeness;
  if (isUnnamed(language)) return 1;
  // A guessed code may name the wrong language. But if it names the right one, its script and region were meant.
  const { code, servesAllBut } = language;
  return Number(
    servesAllBut !== undefined &&
      closenessOf(servesAllBut, asked) === 0 &&
      bareCode(code) !== bareCode(asked),
  );
}

function bareCode(code: string): string {
  return clientCode(code).split("-")[0];
}

/** A bare code has its language's usual script. Only a client that sends one has left the script open. */
function isScriptMeant(own: Intl.Locale, wanted: Intl.Locale): boolean {
  return own.maximize().script !== undefined && wanted.baseName !== wanted.language;
}

function closenessOf(code: string, asked: string): number {
  const [own, wanted] = [clientCode(code), clientCode(asked)];
  if (own === wanted) return 4;
  // "pt" serves "pt-BR" and the other way round, but "pt-PT" does not.
  const isWithin = own.startsWith(`${wanted}-`) || wanted.startsWith(`${own}-`);
  try {
    const [first, second] = [own, wanted].map((tag) => new Intl.Locale(tag));
    // "zh-CN" implies the script of "zh-Hans", and so does a bare "zh".
    const sharesScript = first.maximize().script === second.maximize().script;
    const sharesRegion = !first.region || !second.region || first.region === second.region;
    if (first.language === second.language && sharesScript && sharesRegion) return 3;
    // A reader of one script is not served by the other, however close the codes are.
    if (!sharesScript && isScriptMeant(first, second)) return 0;
  } catch {
    // Training takes any text as a code.
  }
  return isWithin ? 2 : 0;
}
