import { FileError } from "@phrasemill/runtime/portable";
import { splitWords } from "@phrasemill/text";
import { linkSource, linkTarget, packLink } from "./links.js";

/** Packed links as `source-target` positions, counted from 0. */
export function formatLinks(links: ArrayLike<number>): string {
  let text = "";
  for (let index = 0; index < links.length; index++) {
    text += `${index === 0 ? "" : " "}${linkSource(links[index])}-${linkTarget(links[index])}`;
  }
  return text;
}

/** A line of `source-target` links, packed, sorted and distinct. `file` and `line` are for the error. */
export function parseLinks(text: string, file = "links", line?: number): Int32Array {
  const links = splitWords(text).map((field) => {
    const match = /^(\d+)-(\d+)$/.exec(field);
    if (match === null || Number(match[1]) > 0x7fff || Number(match[2]) > 0x7fff) {
      throw new FileError(file, `${JSON.stringify(field.slice(0, 40))} is not a link such as 3-4`, line);
    }
    return packLink(Number(match[1]), Number(match[2]));
  });
  return Int32Array.from(new Set(links)).sort();
}
