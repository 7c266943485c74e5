/** Brings units of the source into a language's file, within the groups and files that hold them. */
import {
  childrenNamed,
  contentEndOf,
  descendants,
  elementsIn,
  startOf,
  type XmlElement,
} from "../xml/xml.js";
import { emptied } from "./unit-edits.js";
import { isUnit, isVersion2, nameOf, type XliffFile, type XliffMatching } from "./xliff-matching.js";
import { type Edit, edited, indentOf, insertion, refill, removal, retag } from "./xml-edits.js";

/** A language's first file is the source without any targets. */
export function firstFile(source: XliffFile, language: string): string {
  const { xml, root, units } = source;
  const edits = isVersion2(source)
    ? [retag(xml, root, { trgLang: language })]
    : childrenNamed(root, "file").map((file) => retag(xml, file, { "target-language": language }));
  return edited(xml, [...edits, ...units.flatMap((unit) => emptied(xml, unit))], 0, xml.length);
}

function itemsOf(container: XmlElement): XmlElement[] {
  return elementsIn(container).filter((child) => isUnit(child) || /^(?:file|body|group)$/.test(child.name));
}

/** Each of the `wanted` units follows the nearest one before it that the target has. */
export function copyUnits(
  { source, target, matches }: XliffMatching,
  wanted: ReadonlySet<XmlElement>,
  language: string,
): Edit[] {
  if (wanted.size === 0) return [];
  const counterparts = new Map(matches.map((match) => [match.source, match.target]));
  const isWanted = (item: XmlElement): boolean =>
    wanted.has(item) || descendants(item, (unit) => wanted.has(unit)).length > 0;
  const pruned = (item: XmlElement): Edit[] => {
    if (!isWanted(item)) return [removal(source.xml, item)];
    if (isUnit(item)) return emptied(source.xml, item);
    const named =
      item.name === "file" && !isVersion2(source)
        ? [retag(source.xml, item, { "target-language": language })]
        : [];
    return [...named, ...itemsOf(item).flatMap(pruned)];
  };
  const copyInto = (from: XmlElement, into: XmlElement): Edit[] => {
    const [items, present] = [itemsOf(from), itemsOf(into)];
    const containers = present.filter((item) => !isUnit(item));
    const isSole = from === source.root && items.length === 1 && present.length === 1;
    let previous: XmlElement | undefined;
    let opening = "";
    const edits = items.flatMap((item): Edit[] => {
      const counterpart = isUnit(item)
        ? counterparts.get(item)
        : containers.find((other) => other.name === item.name && (isSole || nameOf(other) === nameOf(item)));
      if (counterpart?.parent === into) previous = counterpart;
      // Groups without names can only be matched in their order.
      if (counterpart && !isUnit(item)) containers.splice(containers.indexOf(counterpart), 1);
      if (!isWanted(item)) return [];
      if (counterpart !== undefined) return copyInto(item, counterpart);
      const neighbour = previous ?? present.at(0);
      const indent = neighbour ? indentOf(target.xml, neighbour) : indentOf(source.xml, item);
      const copy = indent + edited(source.xml, pruned(item), startOf(source.xml, item), item.end);
      if (previous !== undefined) return [insertion(previous.end, copy)];
      opening += copy;
      return [];
    });
    if (opening === "") return edits;
    if (into.end === into.contentStart)
      return [refill(target.xml, into, opening + indentOf(target.xml, into))];
    const end = present.length > 0 ? startOf(target.xml, present[0]) : contentEndOf(target.xml, into);
    return [insertion(target.xml.slice(0, end).trimEnd().length, opening), ...edits];
  };
  // A copy may use a prefix that only the source declares.
  const prefixes = Object.entries(source.root.attributes).filter(
    ([name]) => name.startsWith("xmlns:") && !(name in target.root.attributes),
  );
  const edits = copyInto(source.root, target.root);
  const used = prefixes.filter(([name]) =>
    edits.some(({ text }) => text.includes(`${name.slice("xmlns:".length)}:`)),
  );
  return used.length > 0 ? [retag(target.xml, target.root, Object.fromEntries(used)), ...edits] : edits;
}
