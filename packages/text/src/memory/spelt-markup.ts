/** Goes between a message's stand-in tags and the markup that they stand for. */
import type { Message } from "../message.js";

type Markup = NonNullable<Message["markup"]>;

export function withMarkupSpelt(text: string, markup: Markup): string {
  return text.replace(/<[^<>]+>/g, (tag) => markup[tag] ?? tag);
}

/** Gives nothing unless the translation has all of the markup. */
export function withStandIns(translation: string, markup: Markup): string | undefined {
  const placed: { at: number; tag: string }[] = [];
  let rest = translation;
  const place = (tag: string, at: number): void => {
    placed.push({ at, tag });
    rest = rest.slice(0, at) + "\0".repeat(markup[tag].length) + rest.slice(at + markup[tag].length);
  };
  // The longest goes first, so that `*` is not found inside `**`. A link is known by its end, and starts at the nearest `[`.
  const ends = Object.keys(markup).filter((tag) => tag.includes("/"));
  for (const tag of ends.sort((one, other) => markup[other].length - markup[one].length)) {
    const start = tag[1] === "/" ? tag.replace("/", "") : undefined;
    const earliest = start === undefined ? 0 : rest.indexOf(markup[start]) + markup[start].length;
    const at = rest.indexOf(markup[tag], earliest);
    if (at < 0 || (start !== undefined && !rest.includes(markup[start]))) return undefined;
    place(tag, at);
    if (start !== undefined) place(start, rest.lastIndexOf(markup[start], at - markup[start].length));
  }
  return placed
    .sort((one, other) => other.at - one.at)
    .reduce(
      (text, { at, tag }) => text.slice(0, at) + tag + text.slice(at + markup[tag].length),
      translation,
    );
}
