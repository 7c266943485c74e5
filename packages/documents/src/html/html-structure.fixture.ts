import { Parser } from "htmlparser2";

const PROSE = new Set(["alt", "title", "placeholder"]);

/** Each element with its ancestors and attributes, and all code and templates, in no order. */
export function htmlStructure(html) {
  const facts = html.match(/\{\{ \w+ \}\}|\{% \w+ %\}/g) ?? [];
  const path = [];
  new Parser({
    onopentag(name, attributes) {
      path.push(name);
      const values = Object.entries(attributes).map(([key, value]) =>
        PROSE.has(key) ? key : `${key}=${value}`,
      );
      facts.push(`${path.join(">")} ${values}`);
    },
    onclosetag: () => path.pop(),
    ontext: (text) => /^(code|kbd|script)$/.test(path.at(-1)) && facts.push(text),
    oncomment: (text) => facts.push(text),
  }).end(html);
  return facts.sort();
}
