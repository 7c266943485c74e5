import { expect, test } from "vitest";
import { allText, readRecords } from "./xml.js";

test.each([
  ["Salz & Pfeffer; R&D &", "Salz & Pfeffer; R&D &"],
  ["?a=1&b=2&amp;c &#; &; &&lt;", "?a=1&b=2&c &#; &; &<"],
  ["&#xD83D;&#xDE00; &#55357;&#56832; &#x1F600;", "😀 😀 😀"],
  ["half &#xd83d; of it", "half \ufffd of it"],
  ["&amp;#xD83D;&amp;#xDE00;", "&#xD83D;&#xDE00;"],
  ["<![CDATA[a & &#xD83D;&#xDE00; &amp;]]>", "a & &#xD83D;&#xDE00; &amp;"],
])("%s reads as %s wherever the text is cut, and offsets hold", async (written, expected) => {
  const xml = `<a><b c="x & y">${written}</b></a>`;
  for (let cut = 0; cut < xml.length; cut++) {
    const found = [];
    for await (const records of readRecords([xml.slice(0, cut), xml.slice(cut)], "a.xml", ["b"]))
      found.push(...records);
    expect(found.map((b) => [allText(b), b.attributes.c, xml.slice(b.contentStart, b.end)])).toEqual([
      [expected, "x & y", `${written}</b>`],
    ]);
  }
});
