import { scratchFolder } from "test-files";
import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { parseSgm } from "./sgm.js";

const file = scratchFolder();
const SOURCE = `<srcset setid="t" srclang="de">
<doc docid="a"><p>
<seg id="1">Salz & Pfeffer</seg>
<seg id="2"> 1 < 2
ist <b>wahr</b> </seg>
</p></doc>
<DOC docid=b><seg id=1>Ende</seg></DOC>
</srcset>
`;
const REFERENCE = `<refset setid="t">
<doc sysid="A" docid="b"><seg id="1">End</seg></doc>
<doc sysid="A" docid="a"><seg id="1">Salt &amp; pepper</seg><seg id="2">1 &lt; 2 is true</seg></doc>
<doc sysid="B" docid="b"><seg id="1">Finish</seg></doc>
</refset>
`;

test("two SGML files pair by document and segment", async () => {
  const { pairs } = await readAll({ source: file("a.sgm", SOURCE), target: file("b.sgm", REFERENCE) });
  expect(pairs).toEqual([
    ["Salz & Pfeffer", "Salt & pepper"],
    ["1 < 2 ist <b>wahr</b>", "1 < 2 is true"],
    ["Ende", "End"],
  ]);
});

test.each([
  [REFERENCE.replace('<seg id="1">End</seg>', ""), /lacks segment 1 of "b"/],
  [REFERENCE.replace('id="2"', 'id="3"'), /has segment 3 of "a"/],
  [REFERENCE.replace('id="2"', 'id="1"'), /line 3: segment 1 of "a" comes twice/],
  [REFERENCE.replace("End</seg>", "End"), /line 2: <seg> is never closed/],
  [REFERENCE.replace("</refset>", ""), /cut short/],
])("a faulty file is refused (%#)", async (content, message) => {
  await expect(readAll({ source: file("a.sgm", SOURCE), target: file("b.sgm", content) })).rejects.toThrow(
    message,
  );
});

test("one SGML file is no corpus", async () => {
  await expect(readAll({ corpus: file("a.sgm", SOURCE) })).rejects.toThrow(/--source and --target/);
});

test("mangled SGML is read or refused", () =>
  fuzz([SOURCE, REFERENCE], "FileError", (text) => parseSgm(text.split("\n"), "a.sgm")));
