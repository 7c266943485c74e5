/** The languages that file names state plainly. A wrong language does more harm than none, so doubt gives none. */
import { basename, resolve } from "node:path";
import { primaryLanguage, standardCode } from "@phrasemill/text";

/** Codes of some language or other, which in a file's name nearly always mean something else. */
const NOT_LANGUAGES: ReadonlySet<string> = new Set(
  `src tgt trg tar dst inp in out ref hyp sys mul und mis zxx old new all dev val tst trn tok lc tc bpe spm seg
   raw txt csv tsv tab xml sgm tmx xlf po pot mo srt vtt ini yml arb ids log tmp bak dat doc bin lib app res one two foo bar
   baz aaa bbb abc xyz lhs rhs mix big top min max pre sub map key`.split(/\s+/),
);
/** Likewise when they come together: `split`'s first parts, "source language", and "from" and "to". */
const NOT_PAIRS: ReadonlySet<string> = new Set(["aa ab", "sl tl", "fr to"]);
/** What may differ between the names of two parallel files besides the language. */
const ROLE = /^(?:src|source|ref|reference|tgt|trg|target|gz|bz2|xz)$/i;
/** A code with its script and region, as in `zul_Latn`, `pt-BR` and Android's `pt-rBR`, or else any word. */
const NAME_PART =
  /(?:[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_]r?[A-Z]{2}|[-_]419)?(?![\p{L}\p{N}]))|[\p{L}\p{N}]+/gu;

let names: Intl.DisplayNames | undefined;

function hasName(code: string): boolean {
  names ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return names.of(primaryLanguage(code)) !== undefined;
}

/** The usual spelling of a part of a name that could be a code. */
function asCode(part: string): string | undefined {
  const written = part.replace(/-r(?=[A-Z]{2}$)/, "-");
  const [, language] = /^([a-z]{2,3})(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|419))?$/i.exec(written) ?? [];
  if (language === undefined || NOT_LANGUAGES.has(language.toLowerCase())) return undefined;
  const [first, ...rest] = standardCode(written).split("-");
  const cased = (tag: string): string =>
    tag.length === 4 ? tag[0].toUpperCase() + tag.slice(1) : tag.toUpperCase();
  return [first, ...rest.map(cased)].join("-");
}

/** The language that a word such as `de`, `zul` or `pt_BR` stands for in a file's name. */
export function languageOfPart(part: string): string | undefined {
  const code = asCode(part);
  return code !== undefined && hasName(code) ? code : undefined;
}

/** Most small languages have no name in Unicode's data, but a likely script. */
function isSmallLanguage(code: string): boolean {
  return primaryLanguage(code).length === 3 && new Intl.Locale(code).maximize().script !== undefined;
}

/** The languages of words that stand in the same place in several names. A well-known one vouches for the others. */
export function languagesOfParts(parts: readonly (string | undefined)[]): (string | undefined)[] {
  const codes = parts.map((part) => (part === undefined ? undefined : asCode(part)));
  if (NOT_PAIRS.has(codes.toSorted().join(" ")) || !codes.some((code) => code && hasName(code))) return [];
  return codes.map((code) => (code && (hasName(code) || isSmallLanguage(code)) ? code : undefined));
}

/** The languages of two files whose paths differ in those alone: `train.de` and `train.en`, `de/a` and `en/a`. */
export function languagesOfFiles(source: string, target: string): [string, string] | undefined {
  const parts = [source, target].map((path) =>
    (resolve(path).match(NAME_PART) ?? []).filter((part) => !ROLE.test(part)),
  );
  // Where the paths differ in more than that, the last words of the names still count.
  const candidates = [differences(parts[0], parts[1]), [source, target].map(lastPart)];
  for (const found of candidates) {
    const [first, second] = languagesOfParts(found);
    if (first && second && first !== second) return [first, second];
  }
  return undefined;
}

/** The one word that each list has in place of the other's, however often. */
function differences(first: readonly string[], second: readonly string[]): string[] {
  if (first.length !== second.length) return [];
  const changes = new Set(first.flatMap((part, at) => (part === second[at] ? [] : `${part} ${second[at]}`)));
  return changes.size === 1 ? [...changes][0].split(" ") : [];
}

function lastPart(path: string): string | undefined {
  return /\.([^.]+)$/.exec(basename(path).replace(/(?:\.(?:txt|sgm))?(?:\.(?:gz|bz2|xz))?$/i, ""))?.[1];
}

/** The last direction such as `de-en` in a file's own name. */
export function directionInName(path: string): [string, string] | undefined {
  return [...basename(path).matchAll(/(?<![a-z])(?=([a-z]{2})[-_]([a-z]{2})(?![a-z]))/gi)]
    .map(([, source, target]): [string, string] => [source.toLowerCase(), target.toLowerCase()])
    .findLast((codes) => codes.every(hasName));
}
