import { TAG } from "../tokenizing/token-patterns.js";
import type { PairFault } from "./fault.js";

interface Tag {
  name: string;
  /** The shape is the tag without its attributes, such as `<a>`, `</a>` or `<br/>`. */
  shape: string;
}

const ANY_TAG = new RegExp(TAG, "gu");
const VOID_ELEMENTS: readonly string[] = ["br", "hr", "img", "wbr"];

export function tagFaults(source: string, target: string): PairFault[] {
  if (!source.includes("<") && !target.includes("<")) return [];
  const all = [source, target].map(tagsOf);
  // A tag that never closes, such as <file>, is a word that a person may translate.
  const markup = new Set(all.flat().flatMap(({ name, shape }) => (shape.includes("/") ? [name] : [])));
  const [own, other] = all.map((tags) => tags.filter(({ name }) => markup.has(name)));
  const fault = (problem: string, isBreaking: boolean): PairFault => ({ kind: "tags", isBreaking, problem });
  const faults = [
    ...surplus(own, other).map(({ name, shape }) => fault(`lacks ${shape}`, name !== "br" && name !== "wbr")),
    ...surplus(other, own).map(({ shape }) => fault(`has ${shape}, which its source lacks`, false)),
  ];
  const isTangled = isNested(own) && !isNested(other) && !faults.some(({ isBreaking }) => isBreaking);
  return isTangled ? [...faults, fault("has tags that do not pair up", true)] : faults;
}

function tagsOf(text: string): Tag[] {
  return (text.match(ANY_TAG) ?? []).map((tag) => {
    const name = (/[\w:.-]+/.exec(tag) as RegExpExecArray)[0].toLowerCase();
    const isSingle = tag.endsWith("/>") || VOID_ELEMENTS.includes(name);
    return { name, shape: isSingle ? `<${name}/>` : tag[1] === "/" ? `</${name}>` : `<${name}>` };
  });
}

function surplus(tags: readonly Tag[], others: readonly Tag[]): Tag[] {
  const unmet = others.map(({ shape }) => shape);
  return tags.filter(({ shape }) => !unmet.includes(shape) || !unmet.splice(unmet.indexOf(shape), 1));
}

function isNested(tags: readonly Tag[]): boolean {
  const open: string[] = [];
  for (const { name, shape } of tags) {
    if (!shape.includes("/")) open.push(name);
    else if (shape[1] === "/" && open.pop() !== name) return false;
  }
  return open.length === 0;
}
