import type { Schema } from "@phrasemill/runtime/portable";
import * as v from "valibot";

/** The names that `--dialect` takes. They stand apart, so that knowing them loads no parser. */
export const DIALECT_NAMES = [
  "android",
  "angular",
  "bbcode",
  "chrome",
  "dotnet",
  "flutter",
  "i18next",
  "icu",
  "java",
  "laravel",
  "plain",
  "printf",
  "qt",
  "rails",
  "symfony",
  "unity",
  "vue-i18n",
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export const DIALECT: Schema = v.picklist(DIALECT_NAMES, `one of ${DIALECT_NAMES.join(", ")}`);
