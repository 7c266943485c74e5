import { ICU_HEAD } from "../selects/select-parsers.js";
import { android } from "./android.js";
import { angular } from "./angular.js";
import { bbcode } from "./bbcode.js";
import { chrome } from "./chrome.js";
import type { Dialect } from "./dialect.js";
import { dotnet } from "./dotnet.js";
import { flutter } from "./flutter.js";
import { i18next } from "./i18next.js";
import { icu } from "./icu.js";
import { java } from "./java.js";
import type { DialectName } from "./names.js";
import { plain } from "./plain.js";
import { printf } from "./printf.js";
import { qt } from "./qt.js";
import { rails } from "./rails.js";
import { laravel, symfony } from "./symfony.js";
import { unity } from "./unity.js";
import { vueI18n } from "./vue-i18n.js";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  android,
  angular,
  bbcode,
  chrome,
  dotnet,
  flutter,
  i18next,
  icu,
  java,
  laravel,
  plain,
  printf,
  qt,
  rails,
  symfony,
  unity,
  "vue-i18n": vueI18n,
};

/** Where no format vouches for it, printf may be Python's, which has no `%2$s`. */
const unnumbered: Dialect = { ...printf, numbersArguments: false };
/** On a tie the earlier wins, so the more particular signs come first. Tags mostly come with some other dialect. */
const EVIDENT: readonly Dialect[] = [
  angular,
  vueI18n,
  i18next,
  icu,
  rails,
  symfony,
  unnumbered,
  laravel,
  bbcode,
  unity,
];
/** A sign shows early in a text, and a long one need not be searched to its end. */
const SEARCHED_LENGTH = 2000;

/** Gives the dialect that most of a file's texts show, if any does. */
export function evidentDialect(texts: readonly string[]): Dialect | undefined {
  const marked = texts.filter((text) => /[{%$@:[<]/.test(text)).map((text) => text.slice(0, SEARCHED_LENGTH));
  const counts = EVIDENT.map(({ sign }) => marked.filter((text) => sign?.test(text)).length);
  // Angular's selects are ICU's too, but only Angular has those names.
  if (counts[0] > 0) return angular;
  const most = Math.max(...counts);
  return most === 0 ? undefined : EVIDENT[counts.indexOf(most)];
}

/** Many frameworks take a plugin for ICU's selects, so a text with one is ICU's, whatever the rest of its file is. */
export function dialectFor(text: string, usual: Dialect): Dialect {
  return usual !== flutter && usual !== angular && ICU_HEAD.test(text) ? icu : usual;
}
