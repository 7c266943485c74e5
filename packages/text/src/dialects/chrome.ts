/** Browser extensions have `$NAME$`, in any case, and `$1`. A dollar sign is written twice. */
import { type Dialect, syntaxOf } from "./dialect.js";

export const chrome: Dialect = {
  parse: (text) =>
    syntaxOf(text, /\$([A-Za-z_@][\w@]*)\$|\$([1-9])|\$(\$+)/g, ([, name, number, dollars]) =>
      dollars ? { kind: "escape", text: dollars } : { kind: "argument", name: name?.toLowerCase() ?? number },
    ),
  escapeFor: () => (plain) => plain.replace(/\$+/g, "$$$&"),
};
