/** What attributes say about translating, and which of them hold text. */

export type Attributes = Record<string, string | undefined>;

const PROSE = new Set(["alt", "title", "placeholder", "aria-label", "aria-description", "aria-placeholder"]);
const PROSE_META = /^(?:(?:og|twitter):(?:title|description|image:alt)|description)$/i;

export function holdsProse(element: string, name: string, attributes: Attributes): boolean {
  if (name === "content")
    return element === "meta" && PROSE_META.test(attributes.name ?? attributes.property ?? "");
  if (name === "label") return element === "optgroup" || element === "option";
  // A button with a name sends its value to the server.
  if (name === "value")
    return element === "input" && /^(submit|reset|button)$/i.test(attributes.type ?? "") && !attributes.name;
  // The title of a style sheet is the name of its set.
  return PROSE.has(name) && element !== "link" && element !== "style";
}

/** Nothing, if the element follows its parent. */
export function wishesTranslation(attributes: Attributes): boolean | undefined {
  const wish = attributes.translate?.toLowerCase();
  if (wish === "no" || /(^|\s)notranslate(\s|$)/.test(attributes.class ?? "")) return false;
  return wish === "yes" || wish === "" ? true : undefined;
}

/** Whether a reader sees the element's text apart from the letters that it touches. */
export function standsApart(element: string, attributes: Attributes): boolean {
  return (
    /^(?:del|ins|label|q|sub|sup)$/.test(element) ||
    attributes.hidden !== undefined ||
    /sr-only|screen-reader|hidden|badge|tooltip/.test(attributes.class ?? "")
  );
}

/** Without its region or script. Nothing for what is no language tag, such as a template. */
export function primaryLanguage(tag: string | undefined): string | undefined {
  return /^([a-z]{2,3})(?:[-_][\w-]+)?$/i.exec(tag ?? "")?.[1].toLowerCase();
}
