import fc from "fast-check";
import { expect, it } from "vitest";
import { readRecords } from "../xml/xml.js";
import { xliffDocument } from "./xliff-document.js";

const open = (xml) => xliffDocument(xml, { file: "a.xlf", movesTags: true });
const fileOf = (...sources) =>
  `<xliff><file>${sources.map((source, id) => `<trans-unit id="u${id}"><source>${source}</source></trans-unit>`).join("\n")}</file></xliff>`;
const targetsOf = (xml) =>
  Array.from(xml.matchAll(/<target[^>]*>(.*?)<\/target>/gs), ([, content]) => content);

it("hands over pairs as tags, and protected text as one piece", async () => {
  const source =
    '<pc id="1">a</pc> <mrk translate="no">b</mrk> <sm id="m" translate="no"/>c <ph id="2"/><em startRef="m"/> d';
  const { messages } = await open(fileOf(source));
  expect(messages).toEqual([{ text: "<tag0>a</tag0> <tag2/> <tag3/> d", context: "u0" }]);
});

it("lets the branches of a plural repeat their codes", async () => {
  const { messages, assemble } = await open(fileOf('{n, plural, other {<x id="N"/> cats}}'));
  expect(messages[0].text).toBe("{n, plural, other {{tag0r} cats}}");
  expect(targetsOf(assemble(["{n, plural, one {{tag0r} kot} other {{tag0r} koty}}"]))).toEqual([
    '{n, plural, one {<x id="N"/> kot} other {<x id="N"/> koty}}',
  ]);
});

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie("piece"), { maxLength: 4 }).map((pieces) => pieces.join("")),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "dog ",
      "&amp; ",
      "&lt;tag0&gt; ",
      "%s ",
      '<x id="1"/>',
      "<ph>&lt;br></ph>",
      '<mrk mtype="protected">a</mrk>',
    ),
    tie("content").map((inner) => `<g id="2">${inner}</g>`),
    tie("content").map((inner) => `<bpt id="3">[</bpt>${inner}<ept id="3">]</ept>`),
  ),
}));
const sources = fc.array(
  content.map((inner) => `a ${inner}`),
  { maxLength: 3 },
);

it("only adds targets that equal the sources, for a translator that copies", async () => {
  const check = async (contents) => {
    const { messages, assemble } = await open(fileOf(...contents));
    const filled = assemble(messages.map(({ text }) => text));
    expect(targetsOf(filled)).toEqual(contents);
    expect(filled.replace(/<target.*?<\/target>/gs, "")).toBe(fileOf(...contents));
  };
  await fc.assert(fc.asyncProperty(sources, check), { seed: 3 });
});

it("stays well formed, with the same codes, for a translator that reverses everything", async () => {
  const tagsOf = (xml) => (xml.match(/<[^>]*>/g) ?? []).sort();
  const check = async (contents) => {
    const { messages, assemble } = await open(fileOf(...contents));
    const filled = assemble(
      messages.map(({ text }) =>
        text
          .split(/(<[^>]*>)/)
          .reverse()
          .join(""),
      ),
    );
    const ids = [];
    for await (const units of readRecords([filled], "a.xlf", ["trans-unit"]))
      ids.push(...units.map((unit) => unit.attributes.id));
    expect(ids).toEqual(contents.map((_, id) => `u${id}`));
    expect(targetsOf(filled).map(tagsOf)).toEqual(contents.map(tagsOf));
  };
  await fc.assert(fc.asyncProperty(sources, check), { seed: 4 });
});

const unitOf = (...sources) =>
  `<xliff version="2.0"><file><unit id="u">${sources.map((source) => `<segment><source>${source}</source></segment>`).join("")}</unit></file></xliff>`;

it("keeps in place the codes that may not move, or whose pair lies in another segment", async () => {
  const { messages, assemble } = await open(
    unitOf(
      '<pc id="1" canReorder="firstNo">a</pc> b <sc id="2"/>c',
      'd<ec startRef="2"/> e<ph id="3" subType="xlf:lb"/>f',
    ),
  );
  const texts = messages.map(({ text }) => text);
  expect(texts).toEqual([
    '<tag0 order="kept">a</tag0> b <tag2 order="kept">c</tag2>',
    '<tag0 order="kept">d</tag0> e<br2/>f',
  ]);
  expect(targetsOf(assemble(texts))).toEqual([
    '<pc id="1" canReorder="firstNo">a</pc> b <sc id="2"/>c',
    'd<ec startRef="2"/> e<ph id="3" subType="xlf:lb"/>f',
  ]);
});

it("protects text from one segment's marker to another's", async () => {
  const { messages, assemble } = await open(
    unitOf('a <sm id="m" translate="no"/>b', "c", 'd<em startRef="m"/> e'),
  );
  expect(targetsOf(assemble(messages.map(({ text }) => text.toUpperCase())))).toEqual([
    'A <sm id="m" translate="no"/>b',
    "c",
    'd<em startRef="m"/> E',
  ]);
});

it("gives each repeated code of XLIFF 2 an id of its own", async () => {
  const { assemble } = await open(
    unitOf('{VAR_PLURAL, plural, other {<ph id="0" equiv="INTERPOLATION"/> cats}}'),
  );
  expect(
    targetsOf(assemble(["{VAR_PLURAL, plural, one {{tag0r} kot} other {{tag0r} koty}}"]))[0].match(
      /<ph [^>]*>/g,
    ),
  ).toEqual(['<ph id="0" equiv="INTERPOLATION"/>', '<ph id="0-1" copyOf="0" equiv="INTERPOLATION"/>']);
});
