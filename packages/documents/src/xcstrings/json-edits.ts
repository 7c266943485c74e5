/** Changes to a JSON file that look like the rest of it, and leave all its other characters as they were. */
import type { Node } from "jsonc-parser";
import { indentAt, indentOfLine } from "../resources/layout.js";
import { lineEndOf } from "../resources/outline.js";
import { type Edit, insertion } from "../xliff/xml-edits.js";

export type Json = string | number | { [key: string]: Json | undefined };

const endOf = ({ offset, length }: Node): number => offset + length;

export class JsonEditor {
  private readonly colon: string;
  /** Both are empty in a file that stands on one line. */
  private readonly lineEnd: string;
  private readonly step: string;

  constructor(
    private readonly json: string,
    root: Node,
  ) {
    const [key, value] = (root.children as Node[])[0].children as [Node, Node];
    const indent = indentAt(json, key.offset);
    this.colon = /^ ?: ?$/.exec(json.slice(endOf(key), value.offset))?.[0] ?? " : ";
    this.lineEnd = indent === undefined ? "" : (lineEndOf(json) ?? "\n");
    this.step = indent ?? "";
  }

  replace(node: Node, value: Json): Edit {
    return { start: node.offset, end: endOf(node), text: this.spelt(value, this.breakAt(node)) };
  }

  /** A new key goes where Xcode would sort it. */
  add(object: Node, key: string, value: Json): Edit {
    const properties = object.children ?? [];
    if (properties.length === 0) return this.replace(object, { [key]: value });
    const next = properties.find(({ children }) => children?.[0].value > key);
    const neighbour = next ?? properties[properties.length - 1];
    const lineBreak = this.breakAt(neighbour);
    const text = this.property(key, value, lineBreak);
    return next
      ? insertion(next.offset, `${text},${lineBreak}`)
      : insertion(endOf(neighbour), `,${lineBreak}${text}`);
  }

  /** Removes the property whose value is `node`. */
  remove(node: Node): Edit {
    const property = node.parent as Node;
    const object = property.parent as Node;
    const properties = object.children as Node[];
    const index = properties.indexOf(property);
    if (properties.length === 1) return this.replace(object, {});
    return index === 0
      ? { start: property.offset, end: properties[1].offset, text: "" }
      : { start: endOf(properties[index - 1]), end: endOf(property), text: "" };
  }

  private breakAt({ offset }: Node): string {
    return this.lineEnd && this.lineEnd + indentOfLine(this.json, offset);
  }

  private property(key: string, value: Json, lineBreak: string): string {
    return JSON.stringify(key) + this.colon + this.spelt(value, lineBreak);
  }

  /** Xcode writes an empty object with an empty line in it. */
  private spelt(value: Json, lineBreak: string): string {
    if (typeof value !== "object") return JSON.stringify(value);
    const inner = lineBreak + this.step;
    const properties = Object.keys(value)
      .sort()
      .flatMap((key) => (value[key] === undefined ? [] : inner + this.property(key, value[key], inner)));
    return `{${properties.join(",") || this.lineEnd}${lineBreak}}`;
  }
}
