import fc from "fast-check";
import { fuzz } from "test-fuzz";
import { expect, test } from "vitest";
import { detectTextFormat } from "../detect-format.js";
import {
  checkFormat,
  copy,
  joined,
  OPTIONS,
  shout,
  textsOf,
  translated,
  words,
} from "../markup/translators.fixture.js";
import { usfmDocument, usfmVerses } from "./usfm.js";

const BOOK = String.raw`\id MRK A first draft
\rem check the names
\h Mark
\toc3 Mk
\ip A short book.
\c 1
\s1 By the water
\r (Luke 5:1)
\p
\v 1 A man\x - \xo 1:1 \xt Isaiah 2:3\x* stands by
the lake.\f + \fr 1:1 \fq lake: \ft or a \+nd sea\+nd*, see \+xt Luke 5\+xt* too.\f*
\v 2-3 \va 2a\va* Two \w men|lemma="man" strong="G1"\w* say \tl talita\tl* \qt-s |who="men"\*to him.\qt-e\*
\fig The boat|src="boat.png" size="col" ref="1:2"\fig*
\s1 A song
\q1 \wj The wind comes,
\q2 and the~rain.
\v 4 It ends.\wj*
\esb \ms Boats \p They float.\esbe
\tr \tc1 Fish \tcr2 12
\v 5
`;

test("only text is translated, and every marker stays where it was", () => {
  const document = usfmDocument(BOOK, OPTIONS);
  expect(translated(document, copy)).toBe(BOOK);
  expect(translated(document, shout)).toBe(String.raw`\id MRK A first draft
\rem check the names
\h MARK
\toc3 Mk
\ip A SHORT BOOK.
\c 1
\s1 BY THE WATER
\r (Luke 5:1)
\p
\v 1 A MAN\x - \xo 1:1 \xt Isaiah 2:3\x* STANDS BY THE LAKE.\f + \fr 1:1 \fq LAKE: \ft OR A \+nd SEA\+nd*, SEE \+xt Luke 5\+xt* TOO.\f*
\v 2-3 \va 2a\va* TWO \w MEN|lemma="man" strong="G1"\w* SAY \tl talita\tl* \qt-s |who="men"\*TO HIM.\qt-e\*
\fig THE BOAT|src="boat.png" size="col" ref="1:2"\fig*
\s1 A SONG
\q1 \wj THE WIND COMES,
\q2 AND THE~RAIN.
\v 4 IT ENDS.\wj*
\esb \ms BOATS \p THEY FLOAT.\esbe
\tr \tc1 FISH \tcr2 12
\v 5
`);
});

test("a sentence goes on past a line of poetry, but not from a heading", () => {
  const document = usfmDocument(
    "\\s A song\r\n\\q1 The wind comes,\r\n\\q2 and rain.\r\n\\q1 It ends.\r\n",
    OPTIONS,
  );
  expect(textsOf(document).map((text) => text.replace(/<.*>/, "|"))).toEqual([
    "A song",
    "The wind comes, |and rain.",
    "It ends.",
  ]);
  const moved = (text) => text.replace(/(.*) (<.*>)(.*)/, "$3$2 $1");
  expect(translated(document, moved)).toContain("\\q1 and rain.\r\n\\q2 The wind comes,\r\n");
});

test("a note follows the word that it stands behind, and milestones their words", () => {
  const document = usfmDocument("\\v 1 Old\\f + \\ft Note.\\f* \\qt-s\\*boats\\qt-e\\* sail", OPTIONS);
  const reversed = (text) => text.split(" ").reverse().join(" ");
  expect(translated(document, reversed)).toBe("\\v 1 sail \\qt-s\\*boats\\qt-e\\* Old\\f + \\ft Note.\\f*");
});

test("a figure of USFM 2 has its caption in the sixth field", () => {
  const document = usfmDocument("\\p \\fig Boat|boat.tif|col|||A boat|1:2\\fig*", OPTIONS);
  expect(translated(document, () => "Ein|Boot")).toBe("\\p \\fig Boat|boat.tif|col|||Ein/Boot|1:2\\fig*");
});

test("verses have their words alone", () => {
  expect(
    usfmVerses(BOOK, "sample").map(({ book, chapter, first, last, line, text }) => [
      book,
      chapter,
      first,
      last,
      line,
      text,
    ]),
  ).toEqual([
    ["MRK", 1, 1, 1, 10, "A man stands by the lake."],
    ["MRK", 1, 2, 3, 12, "Two men say talita to him. The wind comes, and the\u00a0rain."],
    ["MRK", 1, 4, 4, 17, "It ends. Fish 12"],
    ["MRK", 1, 5, 5, 20, ""],
  ]);
});

test("a note that is never closed takes nothing from the next verse", () => {
  const verses = usfmVerses("\\v 1 One.\\f + \\ft A note\n\\v\u00a0٢ Two.\\f + \\ft Another\\f*", "sample");
  expect(verses.map(({ first, text }) => [first, text])).toEqual([
    [1, "One."],
    [2, "Two."],
  ]);
});

test("whatever the translator writes, the markers stay whole", async () => {
  const inline = fc.oneof(
    words,
    words,
    words.map((text) => `\\nd ${text}\\nd*`),
    words.map((text) => `\\wj go \\+w ${text}|lemma="x"\\+w*\\wj*`),
    words.map((text) => `so\\f + \\fr 1:2 \\ft ${text}\\f*`),
    words.map((text) => `${text}\n\\q1 on`),
  );
  const verses = joined(
    joined(inline, " ").map((text) => `\\v 3 ${text}`),
    "\n\\p\n",
  ).map((text) => `\\id MRK\n\\c 1\n${text}\n`);
  const markersOf = (text) =>
    text.match(/(?<=\n)\\(?:q1|v 3) |\|lemma="x"\\\+w\*|\\f \+ \\fr 1:2 \\ft |\\\S*?(?:\*|\s)/g).sort();
  await checkFormat(expect, verses, usfmDocument, markersOf, 100);
});

test("a damaged book comes back as it was", async () => {
  await fuzz(
    [BOOK],
    "FileError",
    (text) => {
      expect(translated(usfmDocument(text, OPTIONS), copy)).toBe(text);
      usfmVerses(text, "sample");
    },
    150,
  );
});

test("a book is known by its first line, and Toolbox's dictionaries are refused", () => {
  expect([detectTextFormat("mark.txt", BOOK), detectTextFormat("41MRK.SFM", "\\c 2\n")]).toEqual([
    "usfm",
    "usfm",
  ]);
  expect(() => detectTextFormat("words.sfm", "\\lx mbwa\n\\ge dog\n")).toThrow("Toolbox");
});
