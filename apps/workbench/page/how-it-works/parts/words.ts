/** The student's words and the working around them, as elements. */
import { type Direction, directionOf } from "../../ui/direction.js";
import { type Child, element } from "../../ui/dom.js";

/** Copied source words can be most of a translation, so its own letters cannot say which way it runs. */
export interface DirectedText {
  text: string;
  direction: Direction;
}

/** Words of the user's, which keep their own direction inside a formula or a sentence. */
export function words(
  text: string,
  side: "source" | "target",
  dir: Direction = directionOf(text),
): HTMLElement {
  return element("bdi", { class: `${side}-words`, dir }, text);
}

/** The same where only plain text may stand. */
export function isolated(text: string): string {
  return `${directionOf(text) === "rtl" ? "\u2067" : "\u2066"}${text}\u2069`;
}

/** One line of working: what is computed, and how. */
export function workingLine(label: string, ...children: Child[]): HTMLElement[] {
  return [element("dt", {}, label), element("dd", {}, ...children)];
}

export function workingBox(): HTMLElement {
  return element("dl", { class: "working", "aria-live": "polite" });
}

export function joined(items: readonly Child[][], separator: string): Child[] {
  return items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
