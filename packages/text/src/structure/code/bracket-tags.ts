/** Tags in square brackets or braces, as in BBCode's `[b]…[/b]` and Ren'Py's `{i}…{/i}`. An end tag gives them away. */

export interface BracketTag {
  start: number;
  end: number;
  name: string;
  /** A verbatim pair, such as `[img]…[/img]`, is one single tag with its content. */
  role: "open" | "close" | "single";
  /** The two tags of a pair have the same number. */
  pair?: number;
}

const ATTRIBUTES = String.raw`(?:[= ][^[\]{}\n]{0,300})?`;
const ANY_TAG = new RegExp(
  String.raw`\[(\/?)([A-Za-z*][\w-]{0,30})?(${ATTRIBUTES})\](?!\()|(?<!\{)\{([#/]?)([A-Za-z][\w-]{0,30})(${ATTRIBUTES})\}`,
  "g",
);
export const END_TAG: RegExp = /\[\/[\w*-]{0,30}\]|(?<!\{)\{\/[\w-]{1,30}\}/;
const VERBATIM = /^(?:code|img|noparse|nobbc|video|youtube)$/;
/** Without an attribute, these hold the address itself. */
const ADDRESSED = /^(?:url|email)$/;
/** How many tags without a partner may lie inside a pair. */
const MOST_UNCLOSED = 50;

/** Gives the tags in order. Among tags, any one word in square brackets is a tag too. */
export function bracketTags(line: string): BracketTag[] {
  const tags: BracketTag[] = [];
  const unclosed: { index: number; attributes: string }[] = [];
  const doubtful = new Set<BracketTag>();
  for (const match of line.matchAll(ANY_TAG)) {
    const [slash, written = "", attributes] = match[0][0] === "[" ? match.slice(1, 4) : match.slice(4);
    const name = written.toLowerCase();
    const tag: BracketTag = { start: match.index, end: match.index + match[0].length, name, role: "single" };
    if (slash !== "/") {
      if (name === "") continue;
      // Without a partner, `[see above]` is prose, and `{name}` a placeholder.
      if (!attributes.includes("=") && (attributes !== "" || match[0][0] === "{")) doubtful.add(tag);
      unclosed.push({ index: tags.push(tag) - 1, attributes });
      continue;
    }
    if (attributes !== "") continue;
    const recent = unclosed.slice(-MOST_UNCLOSED);
    const at = recent.findLastIndex(({ index }) => name === "" || tags[index].name === name);
    if (at >= 0) {
      const [opening] = unclosed.splice(unclosed.length - recent.length + at);
      const partner = tags[opening.index];
      doubtful.delete(partner);
      if (VERBATIM.test(name) || (ADDRESSED.test(name) && opening.attributes === "")) {
        partner.end = tag.end;
        tags.length = opening.index + 1;
        continue;
      }
      Object.assign(partner, { role: "open", pair: opening.index });
      Object.assign(tag, { role: "close", pair: opening.index });
    }
    tags.push(tag);
  }
  return tags.filter((tag) => !doubtful.has(tag));
}
