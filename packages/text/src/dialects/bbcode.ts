/** BBCode, as forums and Godot write it: `[color=red]…[/color]`. */
import { bracketTags, END_TAG } from "../structure/code/bracket-tags.js";
import type { Dialect } from "./dialect.js";

export const bbcode: Dialect = {
  sign: END_TAG,
  parse: (text) =>
    bracketTags(text).map(({ role, name, start, end }) => {
      if (role !== "single") return { kind: role, name, start, end };
      return { kind: name === "br" || name === "*" ? "break" : "argument", start, end };
    }),
};
