import { scratchFolder } from "test-files";
import { expect, test } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";

const file = scratchFolder();

test.each([
  ["de", "", "Hund"],
  ["*all*", ' srclang="de"', "Hund"],
  ["en", ' srclang="de"', "Hund"],
  ["de", ' srclang="en"', "dog"],
  ["*all*", "", "dog"],
])("with %s in the header and '%s' on the unit, the source is %s", async (header, own, source) => {
  const unit = `<tu${own}><tuv xml:lang="en"><seg>dog</seg></tuv><tuv xml:lang="de"><seg>Hund</seg></tuv></tu>`;
  const corpus = file("a.tmx", `<tmx><header srclang="${header}"/><body>${unit}</body></tmx>`);
  expect((await readAll({ corpus })).pairs[0][0]).toBe(source);
});
