/** YAML resources, such as Rails' and Symfony's. */
import { FileError } from "@phrasemill/runtime/portable";
import { CATEGORY_NAMES, primaryLanguage } from "@phrasemill/text";
import { DIALECTS, evidentDialect } from "@phrasemill/text/dialects";
import {
  isAlias,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  parseAllDocuments,
  type Scalar,
  type YAMLMap,
} from "yaml";
import type { Document, DocumentOptions } from "../document.js";
import { lineEndOf, type Member, type Outline, type Syntax, textOf } from "./outline.js";
import { formOfKey } from "./plural-keys.js";
import { lineFinder, localeOf, resourceDocument } from "./resource.js";
import type { Value } from "./value.js";
import { scalarValue } from "./yaml-scalars.js";

const SYNTAX: Syntax = { comment: /#.*(?!.)/, isLineBased: true, hasPlainValues: true };
/** Drafts are quoted if at least this share of a file's values are, in one way. */
const QUOTED_SHARE = 0.9;

export function yamlDocument(yaml: string, options: DocumentOptions): Document {
  return resourceDocument(yaml, yamlOutline(yaml, options).values, options);
}

export function yamlOutline(yaml: string, { file, sourceLang }: DocumentOptions, source?: Outline): Outline {
  const reader = new MemberReader(yaml);
  const { values } = reader;
  const lineEnd = lineEndOf(yaml) ?? "\n";
  const documents = parse(yaml, file);
  const roots = documents.map((top): Member => {
    const only = isMap(top) && top.items.length === 1 ? top.items[0] : undefined;
    const isRails = isScalar(only?.key) && (isMap(only.value) || isNull(only.value));
    if (!isRails || !isLanguage((only.key as Scalar.Parsed).source, sourceLang))
      return reader.member("", undefined, top, [], false);
    const key = only.key as Scalar.Parsed;
    values.push({ ...scalarValue(yaml, key, "", true), localeJoiner: "-" });
    return reader.member(key.source, key, only.value, [], isMap(top) && top.flow === true);
  });
  const filled = roots.filter(({ children }) => children?.length);
  const first = filled[0] ?? roots[0] ?? { name: "", start: 0, end: 0 };
  const root: Member = { ...first, children: filled.flatMap(({ children }) => children ?? []) };
  const isRails = root.name !== "";
  const evident = source ? undefined : evidentDialect(values.map(({ text }) => text));
  const dialect = isRails && evident !== DIALECTS.i18next ? DIALECTS.rails : evident;
  for (const value of values) value.dialect = dialect;
  if (filled.length === 0) root.inside = isRails ? { start: root.end, end: root.end } : undefined;

  const skeleton = (locale: string): string =>
    (/^---/m.test(yaml) ? `---${lineEnd}` : "") + (isRails ? `${values[0].write(locale)}:${lineEnd}` : "");
  const wantsLanguage = source?.syntax === SYNTAX && source.root.name !== "" && !isRails;
  let opened: string | undefined;
  if (filled.length === 0) {
    const bare =
      yaml.slice(0, root.start) +
      yaml.slice(root.start, root.end).replace(/\s*(?:\{\s*\}|~|null)$/, "") +
      yaml.slice(root.end);
    const heading = wantsLanguage
      ? source.skeleton(localeOf(sourceLang ?? "und")).replace(/^---\s*/, "")
      : "";
    opened = bare + (heading && /[^\r\n]$/.test(bare) ? lineEnd : "") + heading.replace(/\r?\n/, lineEnd);
  }
  if (filled.length > 1)
    reader.refuse("holds several YAML documents, so a key has no one place", filled[1].start);
  if (root.isList) reader.refuse("is a list, whose items have no keys", root.start);
  if (wantsLanguage && filled.length > 0)
    reader.refuse(
      `must have its language, "${sourceLang}", as its only root key, as the source has`,
      root.start,
    );
  const refusal = reader.fault && new FileError(file, reader.fault[0], lineFinder(yaml)(reader.fault[1]));
  const opensAll = (quote: string): boolean =>
    values.length > 2 &&
    values.filter(({ start }) => yaml[start] === quote).length >=
      QUOTED_SHARE * (values.length - Number(isRails));
  const quotes = opensAll('"') ? "double" : opensAll("'") ? "single" : undefined;
  return {
    text: yaml,
    syntax: SYNTAX,
    values,
    root: { ...root, isList: false },
    style: { quotes },
    skeleton,
    opened,
    refusal,
  };
}

class MemberReader {
  readonly values: Value[] = [];
  /** This is the first reason why the file cannot be kept translated, with its offset. */
  fault?: [string, number];
  private readonly anchors = new Map<string, Member>();

  constructor(private readonly yaml: string) {}

  refuse(reason: string, offset: number): void {
    this.fault ??= [reason, offset];
  }

  member(
    name: string,
    key: ParsedNode | undefined,
    node: ParsedNode | null,
    path: readonly string[],
    isInFlow: boolean,
  ): Member {
    const keyEnd =
      key && key.range[1] + (/^\s*:/.exec(this.yaml.slice(key.range[1], key.range[1] + 80))?.[0].length ?? 0);
    const start = (key ?? node)?.range[0] ?? 0;
    const hasSpan = node !== null && node.range[0] < node.range[1];
    const member: Member = { name, start, end: hasSpan ? node.range[1] : (keyEnd ?? start) };
    if (isString(node) && node.type?.startsWith("BLOCK") && node.source.trim() === "") {
      // An empty block has no indentation that a text could take, so it counts as null.
      member.end = node.range[0] + this.yaml.slice(node.range[0], node.range[1]).search(/\s|$/);
    } else if (isString(node)) {
      member.value = scalarValue(this.yaml, node, path.join("."), isInFlow);
      member.end = member.value.end;
      this.values.push(member.value);
    } else if (isAlias(node)) {
      const anchor = this.anchors.get(node.source);
      if (anchor === undefined) this.refuse(`has the alias *${node.source} without its anchor`, start);
      member.text = anchor && !anchor.children ? textOf(anchor) : `*${node.source}`;
      member.inherits = anchor ? [anchor, ...(anchor.inherits ?? [])] : [];
    } else if (isCollection(node)) {
      const isFlow = isInFlow || node.flow === true;
      const children = isMap(node)
        ? this.pairsIn(node, path, isFlow)
        : node.items.map((item, index) =>
            this.member(`${index}`, undefined, item as ParsedNode, [...path, `${index}`], isFlow),
          );
      Object.assign(member, { children, isList: isSeq(node), hasCommas: node.flow });
      if (node.flow) member.inside = { start: node.range[0] + 1, end: member.end - 1 };
      else member.end = children.at(-1)?.end ?? member.end;
      if (!node.flow && isMap(node) && keyEnd !== undefined)
        member.inside = { start: keyEnd, end: member.end };
      const merge = children.find((child) => child.name === "<<");
      if (merge)
        member.inherits = [
          ...new Set([merge, ...(merge.children ?? [])].flatMap(({ inherits }) => inherits ?? [])),
        ];
    } else if (!isNull(node)) member.text = (node as Scalar.Parsed | null)?.source;
    if (node?.anchor !== undefined) {
      member.isAnchor = true;
      this.anchors.set(node.anchor, member);
    }
    return member;
  }

  private pairsIn({ items }: YAMLMap.Parsed, path: readonly string[], isFlow: boolean): Member[] {
    const keys = items.map(({ key }) => (isScalar(key) ? key.source : ""));
    const isAmongCategories = keys.every((key) => CATEGORY_NAMES.includes(key));
    // A form that is an alias or has an anchor can be neither copied nor removed.
    const isShared = items.some(
      ({ key, value }, index) =>
        /(?:^|_)(?:zero|one|two|few|many|other)$|^<<$/.test(keys[index]) &&
        (!isString(value) || value.anchor || key.anchor),
    );
    return items.map(({ key, value }, index) => {
      const member = this.member(keys[index], key, value, [...path, keys[index]], isFlow);
      const entry = { start: member.start, end: member.end, separator: isFlow ? "," : "" } as const;
      if (keys[index] === "<<") member.role = "note";
      if (member.value && !isShared && isScalar(key))
        member.value.plural = formOfKey(this.yaml, keys[index], isAmongCategories, entry);
      return member;
    });
  }
}

function isNull(node: unknown): boolean {
  return node === null || (isScalar(node) && node.value === null);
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
    // The parser takes a level of the stack for each of the file's, and reports the overflow among its syntax errors.
    if (error?.code === "RESOURCE_EXHAUSTION")
      throw new FileError(file, "nests too deeply to be read", lineFinder(yaml)(error.pos[0]));
    if (error !== undefined)
      throw new FileError(file, `is not valid YAML (${error.message})`, lineFinder(yaml)(error.pos[0]));
    if (isScalar(contents) && contents.value !== null) {
      const reason = "is neither a YAML mapping nor a list; --format text translates it as lines";
      throw new FileError(file, reason, lineFinder(yaml)(contents.range[0]));
    }
    return contents;
  });
}
