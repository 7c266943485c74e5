/** The fields of front matter that readers see. All others are settings. */
import { isMap, isScalar, parseDocument, type Scalar } from "yaml";
import type { Document, DocumentOptions } from "../document.js";
import { textPieces } from "../html/html-text.js";
import { rewrite, type Span } from "../markup/combine.js";
import { isTranslated } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import type { Value } from "../resources/value.js";
import { scalarValue } from "../resources/yaml-scalars.js";
import { filled } from "./site-syntax.js";

export const FRONT_MATTER: RegExp =
  /^(?:(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=[^\r\n]|\s*[\w-]+ *[:=])[\s\S]*?(?<=[\r\n])(?:\1|\.\.\.)[ \t]*(?![^\r\n]))?/;
const FIELD = /^(?:title|description)$/i;
/** Long strings are matched so that no field is found within them, and the first table ends the search. */
const TOML_FIELD =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|^[ \t]*\[[\s\S]*|^[ \t]*(\w+)[ \t]*=[ \t]*("(?!"")(?:[^"\\\r\n]|\\["\\])*"|'(?!'')[^'\r\n]*')/gm;

export function frontMatterTexts(
  matter: string,
  options: DocumentOptions,
): (Span & { document: Document })[] {
  const values = matter.startsWith("+++") ? tomlValues(matter) : yamlValues(matter, options);
  return values
    .filter(({ key }) => FIELD.test(key))
    .map(({ start, end, text, write }) => {
      const pieces = textPieces(text, (words) => words.replace(/\s*\n\s*/g, " "));
      const document = rewrite(runningText(pieces, options.movesTags), (arranged, output) =>
        isTranslated(arranged)
          ? write(arranged.map((item) => (typeof item === "string" ? item : item.source)).join(""), output)
          : matter.slice(start, end),
      );
      return { start, end, document };
    });
}

function yamlValues(matter: string, { file, onWarning }: DocumentOptions): Value[] {
  const yaml = matter
    .replace(/\r(?!\n)/g, "\n")
    .replace(/^---|(?:---|\.\.\.)[ \t]*$/g, (fence) => filled(fence, "#"));
  const { contents, errors } = parseDocument(yaml, { uniqueKeys: false });
  if (errors.length > 0) onWarning?.(`${file}: the front matter is not valid YAML, so it stays untranslated`);
  if (errors.length > 0 || !isMap(contents)) return [];
  // A value with an anchor may also be that of a setting.
  return contents.items.flatMap(({ key, value }) =>
    isScalar(value) && typeof value.value === "string" && !value.anchor && !value.tag
      ? [scalarValue(matter, value as Scalar.Parsed, String(key), contents.flow === true)]
      : [],
  );
}

function tomlValues(matter: string): Value[] {
  return Array.from(matter.matchAll(TOML_FIELD)).flatMap(({ 0: field, 1: key, 2: quoted, index }) => {
    if (key === undefined) return [];
    const isLiteral = quoted.startsWith("'");
    const text = isLiteral ? quoted.slice(1, -1) : quoted.slice(1, -1).replace(/\\(.)/g, "$1");
    const write = (words: string): string =>
      isLiteral && !words.includes("'") ? `'${words}'` : JSON.stringify(words);
    return [{ key, text, write, start: index + field.length - quoted.length, end: index + field.length }];
  });
}
