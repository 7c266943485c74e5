/** A ligature font draws a word such as `delete` as a picture, and would show its translation as letters. */
import type { Attributes } from "./html-attributes.js";

const ICON_ELEMENT = /^(?:mat|md|mwc|mdui|v|q)-icon$/;
const ICON_FONT = /(?:^|\s)(?:google-)?(?:material-(?:icons?|symbols?)|google-symbols|mat-icon)(?:[\s-]|$)/;
const ICON_STYLE = /font(?:-family)?\s*:[^;]{0,80}(?:icons|material symbols|awesome)/i;
/** These classes are also given to labels that merely have an icon. */
const LIKELY_FONT =
  /(?:^|\s)(?:(?!has-|with-|no-)[\w-]{0,40}(?:icons?|symbols)|fa[bslr]?|fa-(?:solid|regular))(?:\s|$)/i;
const ICON_NAME = /^\s*[a-z][a-z\d_-]*\s*<\//;

/** `content` is the start of what follows the element's tag. */
export function showsIcon(
  element: string,
  { class: classes = "", style = "" }: Attributes,
  content: string,
): boolean {
  if (ICON_ELEMENT.test(element) || ICON_FONT.test(classes)) return true;
  const isLikely = (element === "i" || element === "span") && LIKELY_FONT.test(classes);
  return (isLikely || ICON_STYLE.test(style)) && ICON_NAME.test(content);
}
