/** YAML resources, such as Rails' and Symfony's. */
import { FileError } from "@phrasemill/runtime";
import { CATEGORY_NAMES, primaryLanguage } from "@phrasemill/text";
import { isCollection, isMap, isScalar, isSeq, type ParsedNode, parseAllDocuments, type Scalar } from "yaml";
import type { Document, DocumentOptions } from "../document.js";
import { barForms } from "./bar-forms.js";
import { formOfKey } from "./plural-keys.js";
import { lineFinder, resourceDocument } from "./resource.js";
import type { Value } from "./value.js";
import { scalarValue } from "./yaml-scalars.js";

export function yamlDocument(yaml: string, options: DocumentOptions): Document {
  const values: Value[] = [];
  const walk = (node: ParsedNode | null, path: readonly string[], isInFlow: boolean): void => {
    if (isString(node))
      values.push({ ...scalarValue(yaml, node, path.join("."), isInFlow), parse: barForms });
    if (!isCollection(node)) return;
    const isFlow = isInFlow || node.flow === true;
    if (isSeq(node))
      for (const [index, item] of node.items.entries())
        walk(item as ParsedNode, [...path, `${index}`], isFlow);
    if (!isMap(node)) return;
    const keys = node.items.map(({ key }) => (isScalar(key) ? key.source : ""));
    const isAmongCategories = keys.every((key) => CATEGORY_NAMES.includes(key));
    // A form that is an alias or has an anchor can be neither copied nor removed.
    const isShared = node.items.some(
      ({ key, value }, index) =>
        /(?:^|_)(?:zero|one|two|few|many|other)$|^<<$/.test(keys[index]) &&
        (!isString(value) || value.anchor || key.anchor),
    );
    for (const [index, { key, value }] of node.items.entries()) {
      walk(value, [...path, keys[index]], isFlow);
      if (isShared || !isString(value) || !isScalar(key)) continue;
      const added = values[values.length - 1];
      const entry = { start: key.range[0], end: added.end, separator: isFlow ? "," : "" } as const;
      added.plural = formOfKey(yaml, keys[index], isAmongCategories, entry);
    }
  };
  for (const root of parse(yaml, options.file)) {
    const only = isMap(root) && root.items.length === 1 ? root.items[0] : undefined;
    if (isScalar(only?.key) && isMap(only.value) && isLanguage(only.key.source, options.sourceLang)) {
      const { key } = only;
      values.push({ ...scalarValue(yaml, key, "", true), localeJoiner: "-" });
      walk(only.value, [], isMap(root) && root.flow === true);
    } else {
      walk(root, [], false);
    }
  }
  return resourceDocument(yaml, values, options);
}

/** Parsers of YAML 1.1, which most programs use, take `yes` and `off` for truth values. */
function isString(node: unknown): node is Scalar.Parsed {
  if (!isScalar(node) || typeof node.value !== "string") return false;
  if (node.tag !== undefined) return node.tag === "!" || node.tag.endsWith(":str");
  return node.type !== "PLAIN" || !/^(?:yes|no|on|off)$/.test(node.value);
}

function isLanguage(key: string, sourceLang: string | undefined): boolean {
  if (!/^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,4}){0,2}$/.test(key)) return false;
  const language = primaryLanguage(key);
  if (sourceLang !== undefined) return language === primaryLanguage(sourceLang);
  return (
    /^..\b/.test(key.replace("_", "-")) &&
    new Intl.DisplayNames("en", { type: "language" }).of(language) !== language
  );
}

function parse(yaml: string, file: string): (ParsedNode | null)[] {
  // The parser does not end a line at a lone CR, as YAML does.
  const documents = parseAllDocuments(yaml.replace(/\r(?!\n)/g, "\n"), {
    uniqueKeys: false,
    prettyErrors: false,
  });
  return documents.map(({ errors: [error], contents }) => {
    if (error !== undefined)
      throw new FileError(file, `is not valid YAML (${error.message})`, lineFinder(yaml)(error.pos[0]));
    if (isScalar(contents) && contents.value !== null) {
      const reason = "is neither a YAML mapping nor a list; --format text translates it as lines";
      throw new FileError(file, reason, lineFinder(yaml)(contents.range[0]));
    }
    return contents;
  });
}
