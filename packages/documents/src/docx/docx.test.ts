import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import {
  checkFormat,
  joined,
  OPTIONS,
  shout,
  textsOf,
  translated,
  words,
} from "../markup/translators.fixture.js";
import { docxDocument } from "./docx.js";

const run = (text, format = "") =>
  `<w:r>${format && `<w:rPr>${format}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;
const paragraph = (content) => `<w:p><w:pPr><w:jc w:val="left"/></w:pPr>${content}</w:p>`;
const character = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (code, result) =>
  `${character("begin")}<w:r><w:instrText>${code}</w:instrText></w:r>${character("separate")}${result}${character("end")}`;
const box = (content) => `<w:r><w:pict><w:txbxContent>${paragraph(content)}</w:txbxContent></w:pict></w:r>`;
const DELETED = '<w:del w:id="1"><w:r><w:delText>u</w:delText></w:r></w:del>';
const part = (content) => strToU8(`<w:document xmlns:w="w">${content}</w:document>`);

function docx(body, others = {}) {
  const types = Object.keys(others).map(
    (name) =>
      `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${/(\w+?)\d?\.\w+$/.exec(name)[1]}+xml"/>`,
  );
  const files = {
    "[Content_Types].xml": strToU8(`<Types>${types.join("")}</Types>`),
    "word/document.xml": part(body),
    ...others,
  };
  return zipSync(files, { mtime: "2020-01-01" });
}
const read = (content) => docxDocument(docx(paragraph(content)), OPTIONS);
const bodyOf = (bytes) => strFromU8(unzipSync(bytes)["word/document.xml"]);
const holding = (content) => strFromU8(part(paragraph(content)));

test("runs that look alike are joined, and formatting follows its words", async () => {
  const document = await read(
    `<w:r w:rsidR="01"><w:t>Op</w:t></w:r><w:proofErr w:type="spellStart"/>${run("en the ", '<w:lang w:val="en-GB"/>')}${run("fi", "<w:b/>")}${run("le", "<w:b/>")}`,
  );
  expect(textsOf(document)).toEqual(["Open the <t0-2>file</t0-2>"]);
  expect(bodyOf(document.assemble(["<t0-2>Datei</t0-2> &amp; öffnen"]))).toBe(
    holding(run("Datei", "<w:b/>") + run(" &amp;amp; öffnen", '<w:lang w:val="en-GB"/>')),
  );
});

test.each([
  [
    "hyperlinks",
    (text) => `${run(text("see "))}<w:hyperlink w:anchor="a">${run(text("this"), "<w:u/>")}</w:hyperlink>`,
  ],
  [
    "fields",
    (text) => run(text("page ")) + field("PAGE", run("iv")) + field("HYPERLINK a", run(text("here"))),
  ],
  ["tracked changes", (text) => `${run(text("a "))}${DELETED}<w:ins w:id="2">${run(text("new"))}</w:ins>`],
  ["tabs", (text) => `${run(text("name"), "<w:b/>")}<w:r><w:tab/></w:r>${run(text("a value"))}`],
  ["text boxes", (text) => box(run(text("boxed")))],
  [
    "content controls",
    (text) =>
      `<w:sdt><w:sdtPr><w:date/></w:sdtPr><w:sdtContent>${run("May")}</w:sdtContent></w:sdt><w:sdt><w:sdtPr/><w:sdtContent>${run(text("free"))}</w:sdtContent></w:sdt>`,
  ],
])("keeps %s", async (_, content) => {
  expect(bodyOf(translated(await read(content(String)), shout))).toBe(holding(content(shout)));
});

test("a deletion does not cut a word in two", async () => {
  expect(textsOf(await read(`${run("the colo")}${DELETED}${run("r red")}`))).toEqual([
    'the color<t0-2 order="kept"/> red',
  ]);
});

test("every part with text is translated, and the others stay", async () => {
  const parts = ["header1", "footer2", "footnotes", "endnotes", "comments", "styles"];
  const files = Object.fromEntries(parts.map((name) => [`word/${name}.xml`, part(paragraph(run(name)))]));
  const source = docx(`<w:tbl><w:tr><w:tc>${paragraph(run("cell"))}<w:p/></w:tc></w:tr></w:tbl>`, files);
  const document = await docxDocument(source, OPTIONS);
  expect(textsOf(document)).toEqual(["cell", ...parts.slice(0, -1)]);
  const result = unzipSync(translated(document, shout));
  expect(Object.keys(result)).toEqual(Object.keys(unzipSync(source)));
  expect(result["word/styles.xml"]).toEqual(files["word/styles.xml"]);
  expect(strFromU8(result["word/comments.xml"])).toBe(holding(run("COMMENTS")));
});

test.each([
  ["cut short or damaged", () => docx("").subarray(0, 99)],
  ["no Word document", () => zipSync({ "a.txt": strToU8("a") })],
  ["word/document.xml.*not well-formed", () => docx("<w:p>")],
  [
    "word/picture.png in the document is damaged",
    () => {
      const bytes = Buffer.from(docx("", { "word/picture.png": [strToU8("pixels"), { level: 0 }] }));
      bytes[bytes.indexOf("pixels")]++;
      return bytes;
    },
  ],
  ["unpacks to over", () => docx("", { "word/zeros.bin": new Uint8Array(30e6) })],
])("refuses a file: %s", async (reason, bytes) => {
  await expect(docxDocument(bytes(), OPTIONS)).rejects.toThrow(new RegExp(reason));
});

const runs = joined(
  fc
    .tuple(words, fc.constantFrom("", "", "<w:b/>", "<w:i/>"))
    .map(([text, format]) => run(` a ${text}`, format)),
  "",
  2,
);
const content = fc.oneof(
  { arbitrary: runs, weight: 3 },
  runs.map((inner) => `<w:hyperlink w:anchor="a">${inner}</w:hyperlink>`),
  runs.map((inner) => `<w:ins w:id="2">${inner}</w:ins>`),
  runs.map((inner) => `<w:bookmarkStart w:id="3"/>${inner}<w:bookmarkEnd w:id="3"/>`),
  runs.map((inner) => field("HYPERLINK b", inner)),
  runs.map(box),
  fc.constantFrom(
    DELETED,
    field("PAGE", run("1")),
    "<w:r><w:br/></w:r>",
    '<w:r><w:footnoteReference w:id="4"/></w:r>',
  ),
);

/** Each element but the runs with its ancestors, the formats that text has, and the order of bookmarks and fields. */
function structureOf(bytes) {
  const [elements, formats, path] = [[], new Set(), []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    path.push(name);
    if (/^w:[bi]$/.test(name)) formats.add(path.join());
    else if (!/^w:(r|t|rPr)$/.test(name)) elements.push(path.join() + JSON.stringify(attributes));
  });
  parser.on("closetag", () => path.pop());
  parser.write(bodyOf(bytes)).close();
  const order = (pattern) =>
    bodyOf(bytes)
      .replace(/<w:pict>.*?<\/w:pict>/g, "")
      .match(pattern);
  return [elements.sort(), [...formats].sort(), order(/bookmark\w+/g), order(/fldCharType="\w+/g)];
}

test("any document has the same elements and formats, whatever the translator writes", async () => {
  await checkFormat(
    expect,
    joined(joined(content, "").map(paragraph), "", 2).map((body) => docx(body)),
    docxDocument,
    structureOf,
    100,
  );
});
