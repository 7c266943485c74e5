/** Generated files, read back by parsers that the formats' own modules do not use. */
import fc from "fast-check";
import { parseDocument } from "htmlparser2";
import jsYaml from "js-yaml";
import { getProperties } from "properties-file";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { FORMATS } from "../formats.js";

const pieces = (list) => fc.array(fc.constantFrom(...list), { maxLength: 6 }).map((some) => some.join(""));
const AWKWARD = [
  ..."\"'\\\n\t #:=!&<>@?,[]-*|ßя😀",
  "\n\n",
  "\n  ",
  ": ",
  " #",
  "]]>",
  "\\u",
  "&amp;",
  "  ",
  "No",
];
const text = fc
  .tuple(pieces(AWKWARD), fc.constantFrom("open it", "copy %s to %d", "save {{name}} now"), pieces(AWKWARD))
  // Bars part a text into several messages.
  .map((parts) => parts.join("").replaceAll("|", "/"));
const texts = fc.array(text, { minLength: 1, maxLength: 4 });
const keyed = (list) => Object.fromEntries(list.map((value, index) => [`k${index}`, value]));
const lineEnd = fc.constantFrom("\n", "\r\n");
const withLineEnds = (files) => fc.tuple(files, lineEnd).map(([file, end]) => file.replaceAll("\n", end));
const tree = fc
  .tuple(texts, texts, texts)
  .map(([a, b, c]) => ({ ...keyed(a), size: 12, list: b, inner: keyed(c) }));
const quoted = (value) => JSON.stringify(value);

/** Android's reading of a string, with each element as `⟦name⟧…⟦/⟧`. */
function androidText(element) {
  const flat = (node) =>
    node.type === "tag"
      ? `⟦${node.name}⟧${node.children.map(flat).join("")}⟦/⟧`
      : (node.data ?? flat(node.children[0]));
  const characters = [...element.children.map(flat).join("").trim()];
  expect(characters[0]).not.toMatch(/[@?]/);
  let [result, isInQuotes, wasSpace] = ["", false, false];
  while (characters.length > 0) {
    const next = characters.shift();
    const isSpace = !isInQuotes && /\s/.test(next);
    if (next === "\\") {
      const code = characters.shift();
      if (code === "u") result += String.fromCharCode(Number.parseInt(characters.splice(0, 4).join(""), 16));
      else result += { n: "\n", t: "\t" }[code] ?? code;
    } else if (next === '"') isInQuotes = !isInQuotes;
    else if (next === "'" && !isInQuotes) throw new Error("an apostrophe without a backslash");
    else if (!isSpace) result += next;
    else if (!wasSpace) result += " ";
    wasSpace = isSpace;
  }
  return result;
}

function androidString(value, style, index) {
  const escaped = quoted(value).slice(1, -1).replace(/['@?]/g, "\\$&");
  const xml = escaped.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const content = [
    `"${xml}"`,
    `\n    ${xml}\n  `,
    `<![CDATA[${escaped.replaceAll("]]>", "")}]]>`,
    `so <b>${xml} <i>much</i></b> <xliff:g id="a">%1$s</xliff:g> <xliff:g id="b">Brand</xliff:g> too`,
  ][style];
  return `  <string name="k${index}">${content}</string>\n`;
}

const CASES = {
  json: {
    files: fc
      .tuple(tree, fc.constantFrom(0, 2, "\t"))
      .map(([value, indent]) => JSON.stringify(value, null, indent)),
    read: JSON.parse,
  },
  yaml: {
    files: fc
      .tuple(
        tree,
        fc.record({
          defaultStringType: fc.constantFrom(
            "PLAIN",
            "QUOTE_SINGLE",
            "QUOTE_DOUBLE",
            "BLOCK_LITERAL",
            "BLOCK_FOLDED",
          ),
          collectionStyle: fc.constantFrom("block", "block", "flow"),
          lineWidth: fc.constantFrom(20, 80),
          minContentWidth: fc.constant(5),
        }),
      )
      .map(([value, style]) => stringify(value, { ...style, defaultKeyType: "PLAIN" })),
    read: jsYaml.load,
  },
  android: {
    files: fc
      .array(fc.tuple(text, fc.nat(3)), { minLength: 1, maxLength: 4 })
      .map(
        (list) =>
          `<resources>\n${list.map(([value, style], index) => androidString(value, style, index)).join("")}</resources>\n`,
      ),
    read(xml) {
      new SaxesParser().write(xml).close();
      const strings = parseDocument(xml, { xmlMode: true }).children[0].children.filter(
        ({ type }) => type === "tag",
      );
      return Object.fromEntries(strings.map((element) => [element.attribs.name, androidText(element)]));
    },
  },
  properties: {
    files: fc
      .tuple(texts, fc.constantFrom("=", " = ", ":", " "), fc.constantFrom(" ", " \\\n    "))
      .map(([list, separator, space]) =>
        list
          .map(
            (value, index) =>
              `# a=b\nk${index}${separator}${quoted(`a ${value.replaceAll("'", "")}`)
                .slice(1, -1)
                .replace(/(?<=open|copy) /, space)}\n`,
          )
          .join(""),
      ),
    read: getProperties,
  },
  strings: {
    files: texts.map((list) =>
      list.map((value, index) => `/* "a" = "b"; */\n"k${index}" = ${quoted(value)};\n`).join(""),
    ),
    read: (file) =>
      JSON.parse(`{${file.replace(/^\/\*.*/gm, "").replace(/^("k\d") =(.*);/gm, "$1:$2,")} "end": 0}`),
  },
};

function mapStrings(value, change) {
  if (typeof value === "string") return change(value);
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, change)]));
}

describe.each(Object.entries(CASES))("any %s file", (format, { files, read }) => {
  const open = async (file) => (await FORMATS[format].load())(file, { file: "any", movesTags: true });

  it("comes back the same from a translator that copies", () =>
    fc.assert(
      fc.asyncProperty(withLineEnds(files), async (file) => {
        const document = await open(file);
        expect(document.assemble(document.messages.map((message) => message.text))).toBe(file);
      }),
      { seed: 1, numRuns: 60 },
    ));

  it("holds what a hostile translator wrote, under the same keys", () =>
    fc.assert(
      fc.asyncProperty(withLineEnds(files), pieces(AWKWARD), pieces(AWKWARD), async (file, start, end) => {
        const translate = (source) => `${start}${source}${end}`.trim();
        const document = await open(file);
        const output = document.assemble(document.messages.map((message) => translate(message.text)));
        expect(read(output)).toEqual(mapStrings(read(file), (value) => value.replace(/\S.*\S/s, translate)));
      }),
      { seed: 1, numRuns: 200 },
    ));
});
