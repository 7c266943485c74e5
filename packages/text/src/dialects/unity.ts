/** The rich text of Unity and TextMesh Pro: `<color=#FF0000>…</color>`, `<sprite=3>`. */
import { type Dialect, syntaxOf, withPartners } from "./dialect.js";

const TAG = /<noparse>.{0,1000}?<\/noparse>|<(\/?)(#[\da-f]{3,8}|[a-z][\w-]{0,30})(?:[= ][^<>]{0,300})?>/gi;

export const unity: Dialect = {
  sign: /<(?:color|size|sprite|link|align|style|font|mark)=/,
  parse: (text) =>
    withPartners(
      syntaxOf(text, TAG, ([, slash, name]) =>
        name === undefined
          ? { kind: "argument" }
          : { kind: slash ? "close" : "open", name: name[0] === "#" ? "color" : name.toLowerCase() },
      ),
    ),
};
