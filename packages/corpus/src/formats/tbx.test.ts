import { scratchFolder } from "test-files";
import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";

const file = scratchFolder();
const OLD = `<?xml version="1.0"?>
<martif type="TBX" xml:lang="en"><text><body>
<termEntry id="1">
<langSet xml:lang="de">
<tig><term>Verzeichnis</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
<tig><term>Mappe</term></tig>
<ntig><termGrp><term>Ordner</term><termNote type="normativeAuthorization">preferredTerm</termNote></termGrp></ntig>
</langSet>
<langSet xml:lang="en-US"><descrip type="definition">Holds files.</descrip><tig><term>folder</term></tig>
<tig><term>directory</term></tig></langSet>
</termEntry>
<termEntry><langSet xml:lang="en"><tig><term>alone</term></tig></langSet></termEntry>
</body></text></martif>
`;
const NEW = `<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="urn:min" xml:lang="de"><text><body><conceptEntry id="1">
<langSec xml:lang="en"><termSec><term>dir</term><min:usageStatus>deprecated</min:usageStatus></termSec>
<termSec><term>home
  <hi>folder</hi></term></termSec></langSec>
<langSec xml:lang="de"><termSec><term>Ordner</term></termSec></langSec>
</conceptEntry></body></text></tbx>
`;
const read = (text: string) => readAll({ corpus: file("terms", text) });

test("TBX of 2008 gives the preferred terms first, then synonyms, and no deprecated ones", async () => {
  expect(await read(OLD)).toMatchObject({
    pairs: [
      ["folder", "Ordner"],
      ["directory", "Ordner"],
      ["folder", "Mappe"],
    ],
    skipped: ["untranslated"],
  });
});

test("TBX of 2019 runs from the language of its root", async () => {
  expect((await read(NEW)).pairs).toEqual([["Ordner", "home folder"]]);
});

test("mangled TBX is read or refused", () => fuzz([OLD, NEW], "FileError", read, 200));
