/** XLIFF 2 can protect the text between two empty markers, which may lie in different segments of a unit. */
import { descendants, type XmlElement } from "../xml/xml.js";

type Children = XmlElement["children"];

function isProtecting(child: Children[number]): child is XmlElement {
  return typeof child !== "string" && child.name === "sm" && child.attributes.translate === "no";
}

function endIndex({ attributes }: XmlElement, children: Children): number {
  return children.findIndex(
    (child) =>
      typeof child !== "string" && child.name === "em" && child.attributes.startRef === attributes.id,
  );
}

/** Gives the marker that ends the protected text which `child` begins, if both are among `siblings`. */
export function endOfProtected(child: Children[number], siblings: Children): XmlElement | undefined {
  return isProtecting(child) ? (siblings[endIndex(child, siblings)] as XmlElement | undefined) : undefined;
}

/** Gives the range of a source's children that no marker of another segment protects. */
export function unprotectedRange(source: XmlElement): [number, number] {
  const { children } = source;
  const unit = source.parent?.parent;
  const markers = descendants(
    unit?.name === "unit" ? unit : undefined,
    ({ name }) => name === "sm" || name === "em",
  ).filter(({ end, parent }) => end <= source.contentStart && parent?.name === source.name);
  const ends = markers
    .filter((marker) => isProtecting(marker) && endIndex(marker, markers) < 0)
    .map((marker) => endIndex(marker, children));
  const first = ends.includes(-1) ? children.length : Math.max(-1, ...ends) + 1;
  const last = children.findIndex(
    (child, at) => at >= first && isProtecting(child) && endIndex(child, children) < 0,
  );
  return [first, last < 0 ? children.length : last];
}
