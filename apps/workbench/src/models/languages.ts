import { basename } from "node:path";
import { standardCode } from "@phrasemill/text";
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

/** A model's stored codes, or else those in a file name such as `de-en.db`, or else "source" and "target". */
export function languagesOf(path: string, stored: { source?: string; target?: string }): LanguagePair {
  const inName = [...basename(path).matchAll(/(?<![a-z])(?=([a-z]{2})[-_]([a-z]{2})(?![a-z]))/gi)]
    .map(([, source, target]) => ({ source, target }))
    .findLast(({ source, target }) => nameOf(source) && nameOf(target));
  const language = (side: "source" | "target"): Language => {
    const code = stored[side] ?? inName?.[side].toLowerCase();
    if (code !== undefined) return { code, name: nameOf(code) ?? code };
    return { code: side, name: side === "source" ? "Source language" : "Target language" };
  };
  return { source: language("source"), target: language("target") };
}

export function isUnnamed({ code }: Language): boolean {
  return code === "source" || code === "target";
}

/** How well a model's language serves the code that a client asked for; 0 if it does not. */
export function fit(language: Language, asked: string): number {
  if (language.code === asked) return 4;
  const [own, wanted] = [standardCode(language.code), standardCode(asked)];
  if (own === wanted) return 4;
  // "pt" serves "pt-BR" and the other way round, but "pt-PT" does not.
  if (own.startsWith(`${wanted}-`) || wanted.startsWith(`${own}-`)) return 3;
  return isUnnamed(language) ? 1 : 0;
}
