/** Reads an Xcode string catalog, for translating and for training alike. */
import { FileError } from "@phrasemill/runtime/portable";
import { CATEGORY_NAMES } from "@phrasemill/text";
import type { Node } from "jsonc-parser";
import { parseJson } from "../resources/json.js";
import { lineFinder } from "../resources/resource.js";

/** What a string says in one language, or in one case of a variation. */
export interface Wording {
  unit?: Unit;
  /** The kind is such as "plural" or "device". */
  variation?: { kind: string; cases: Map<string, Wording> };
  substitutions: Map<string, Wording>;
  /** Only a substitution has these. */
  argNum?: number;
  formatSpecifier?: string;
}

export interface Unit {
  text: string;
  /** A key that is its own source text has none. */
  state?: Node;
}

export interface CatalogString {
  key: string;
  node: Node;
  line: number;
  source: Wording;
  localizations: Map<string, Wording & { line: number }>;
  /** It is false for `shouldTranslate: false`, and for the phrases of App Shortcuts, which do not pair up. */
  isTranslatable: boolean;
  isObsolete: boolean;
}

export interface StringCatalog {
  json: string;
  file: string;
  root: Node;
  /** The source language comes first. */
  languages: string[];
  strings: CatalogString[];
}

export function member(object: Node | undefined, name: string): Node | undefined {
  return object?.children?.find(({ children }) => children?.[0].value === name)?.children?.[1];
}

export function readXcstrings(json: string, file: string): StringCatalog {
  const root = parseJson(json, file);
  const lineAt = lineFinder(json);
  const fault = (node: Node, reason: string): FileError => new FileError(file, reason, lineAt(node.offset));
  const required = (object: Node, name: string, type: Node["type"]): Node => {
    const node = member(object, name);
    if (node?.type !== type) throw fault(node ?? object, `needs "${name}" here, as a JSON ${type}`);
    return node;
  };
  const objectsIn = (parent: Node, name: string): Map<string, Node> => {
    const objects = new Map<string, Node>();
    for (const { children } of (member(parent, name) && required(parent, name, "object").children) ?? []) {
      const [key, node] = children as [Node, Node];
      if (objects.has(key.value)) throw fault(key, `has "${key.value}" twice`);
      if (node.type !== "object") throw fault(key, `needs "${key.value}" here, as a JSON object`);
      objects.set(key.value, node);
    }
    return objects;
  };
  const wordingsIn = (parent: Node, name: string): Map<string, Wording & { line: number }> =>
    new Map(Array.from(objectsIn(parent, name), ([key, node]) => [key, wordingOf(node)]));
  const wordingOf = (node: Node): Wording & { line: number } => {
    const unit = member(node, "stringUnit") && required(node, "stringUnit", "object");
    const [kind, second] = objectsIn(node, "variations").keys();
    if (second !== undefined) throw fault(node, `varies by both ${kind} and ${second} at one level`);
    const cases = kind === undefined ? undefined : wordingsIn(required(node, "variations", "object"), kind);
    for (const name of kind === "plural" ? (cases?.keys() ?? []) : [])
      if (!CATEGORY_NAMES.includes(name)) throw fault(node, `has the unknown plural form "${name}"`);
    return {
      line: lineAt(node.offset),
      unit: unit && {
        text: required(unit, "value", "string").value,
        state: required(unit, "state", "string"),
      },
      variation: cases && { kind, cases },
      substitutions: wordingsIn(node, "substitutions"),
      argNum: member(node, "argNum")?.value,
      formatSpecifier: member(node, "formatSpecifier")?.value,
    };
  };

  const sourceLanguage: string = required(root, "sourceLanguage", "string").value;
  required(root, "strings", "object");
  const strings = Array.from(objectsIn(root, "strings"), ([key, node]): CatalogString => {
    const localizations = wordingsIn(node, "localizations");
    const own = localizations.get(sourceLanguage);
    if (own !== undefined && lacksOther(own))
      throw fault(node, `has a plural without the form "other" in the source of "${key}"`);
    const hasSet = [...objectsIn(node, "localizations").values()].some((one) => member(one, "stringSet"));
    return {
      key,
      node,
      line: lineAt(node.offset),
      source: own?.unit || own?.variation ? own : { unit: { text: key }, substitutions: new Map() },
      localizations,
      isTranslatable: member(node, "shouldTranslate")?.value !== false && !hasSet,
      isObsolete: member(node, "extractionState")?.value === "stale",
    };
  });
  const others = strings.flatMap(({ localizations }) => [...localizations.keys()]).sort();
  return { json, file, root, languages: [...new Set([sourceLanguage, ...others])], strings };
}

/** The forms that only the target language has are made from `other`. */
function lacksOther({ variation, substitutions }: Wording): boolean {
  if (variation?.kind === "plural" && !variation.cases.has("other")) return true;
  return [...(variation?.cases.values() ?? []), ...substitutions.values()].some(lacksOther);
}

/** Lists the units that have a text, each with the path to it, in an order that the file's does not affect. */
export function unitsOf(wording: Wording | undefined, path = ""): [string, Unit][] {
  if (wording === undefined) return [];
  const below = (kind: string, all: ReadonlyMap<string, Wording>): [string, Unit][] =>
    [...all.keys()].sort().flatMap((name) => unitsOf(all.get(name), `${path}/${kind}.${name}`));
  const { unit, variation, substitutions } = wording;
  const own: [string, Unit][] = unit?.text ? [[path, unit]] : [];
  return [...own, ...(variation ? below(variation.kind, variation.cases) : []), ...below("", substitutions)];
}

export function isUnreviewed(wording: Wording | undefined): boolean {
  return unitsOf(wording).some(([, { state }]) => state?.value !== "translated");
}
