// biome-ignore-all lint/suspicious/noTemplateCurlyInString: placeholders
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TextCodec } from "../text-codec.js";
import { withCount } from "./arguments.js";

const orthography = {
  letters: { inner: "", initial: "", final: "" },
  hasCase: true,
  isTurkic: false,
  isDutch: false,
  capitalizesPrefixes: false,
  quotes: { "„": "“" },
  accelerators: { markers: "&_", apart: {} },
};
const settings = { tokenized: false, orthography };
const codec = new TextCodec(settings, settings);
const knowledge = { isKnown: (word) => ["password", "file", "name", "rule_name"].includes(word) };
const seen = (message, own = codec) =>
  own
    .prepare(message, knowledge)
    .sentences.map((words) => words.join(" "))
    .join(" | ");

/** The translation is written "word:source word word:source". */
function written(message, translation, own = codec) {
  const items = translation.split(" ").map((item) => /^(.+?)(?::(\d+))?$/.exec(item));
  const links = items.flatMap((item, to) => (item[2] ? [[Number(item[2]), to]] : []));
  return own.prepare(message, knowledge).restore([{ words: items.map((item) => item[1]), links }]);
}

function copied(message) {
  const prepared = codec.prepare(message, knowledge);
  return prepared.restore(
    prepared.sentences.map((words) => ({ words, links: words.map((_, at) => [at, at]) })),
  );
}

describe("placeholders", () => {
  const KINDS =
    "%@ %2$@ %<a>s %#@files@ %PATH% $1 $t(a.b) $t(a,{}) $(CC) $NAME$ ${a} [X12X] @ann_b #open_file :red_circle: :attribute".split(
      " ",
    );
  it.each([...KINDS, "{% if a %}", "<%= a.b %>", "{ $user }", "`print queue`", "``a``"])(
    "%s is one, and comes out whole",
    (placeholder) => {
      expect(seen(`see ${placeholder} now`)).toBe("see %s now");
      expect(written(`see ${placeholder} now`, "jetzt:2 %s:1 sehen:0")).toBe(`jetzt ${placeholder} sehen`);
    },
  );

  it.each(["$15 or $1,000", "Note:see at 10:30", "#1 in C#", "`a' and `b'", "[FILE]"])(
    "%s has none",
    (text) => {
      expect(seen(text)).not.toContain("%s");
    },
  );

  it("can be the user's own, but not inside a tag", () => {
    const own = codec.protecting(["\\[\\[.*?\\]\\]", "Acme \\w+"]);
    expect(seen('Open [[a b]] in <a title="Acme One">Acme Two</a>', own)).toBe("Open %s in %s");
    expect(written("Open [[a b]]", "%s:1 öffnen:0", own)).toBe("[[a b]] öffnen");
    expect(() => codec.protecting(["("])).toThrow('"(" is no regular expression');
  });

  it.each([
    ["%s in %-3d%%", true, "%2$-3d %1$s%%"],
    ["%s in %-3d%%", false, "%s %-3d%%"],
    ["%s in %*d%%", true, "%s %*d%%"],
  ])("that swap in %s are numbered only where that is allowed (%s)", (text, numbersArguments, expected) => {
    expect(written({ text, numbersArguments }, "%d:2 %s:0 %%:3")).toBe(expected);
  });

  it("of a plural form is read as its number, in training too", () => {
    expect(seen({ text: "%s has %lu files", count: 5 })).toBe("%s has 5 files");
    expect(withCount("%s has %lu files, %d%% new", 5)).toBe("%s has 5 files, %d%% new");
    expect(written({ text: "%lu files", count: 5 }, "5:0 файлов:1")).toBe("%lu файлов");
  });

  it("stay apart from a word that they would swallow", () => {
    expect(written("#tag is", "%s:0 です:1").replace(/\s/, " ")).toBe("#tag です");
  });
});

it.each([
  ["um 18:30 Uhr.", "at:0 6:30:1 p.m.:2 .:3", "at 6:30 p.m."],
  ["at 6:30 p.m. today", "heute:3 um:0 18:30:1 Uhr:2", "heute um 18:30 Uhr"],
  ["um 18 Uhr", "at:0 6:1 pm:2", "at 6 pm"],
  ["um 0:15 Uhr", "at:0 12:15:1 a.m.:2", "at 12:15 a.m."],
  ["um 19:45 Uhr.", "at:0 6:30:1 p.m.:2 .:3", "at 19:45."],
  ["um 19:45 Uhr.", "at:0 19:45:1 p.m.:2", "at 19:45."],
  ["at 18:30 on Monday", "um:0 18:30:1 am:2 Montag:3", "um 18:30 am Montag"],
  ["um 9.15 Uhr", "at:0 9:15:1 a.m.:2", "at 9.15 a.m."],
  ["um 18:30 Uhr", "at:0 6:30:1", "at 18:30"],
  ["tee und so weiter.", "tea:0 etc.:3 .:4", "tea etc."],
])("%j keeps its time of day, and ends once", (message, translation, expected) => {
  expect(written(message, translation)).toBe(expected);
});

describe("zones", () => {
  const zonesOf = (message) =>
    codec
      .prepare(message)
      .structureOf(0)
      ?.zones.map(({ start, end }) => `${start}-${end}`)
      .join(" ");
  it.each([
    ['a (b "c") d', "1-7 3-6"],
    ["a « b » „c“ 「d」", "1-4 4-7 7-10"],
    ["the dogs' and cats' 'toys'", "6-9"],
    ["a **b** _c d_ [e](u) ~~f~~", "1-2 2-4 4-5 5-6"],
    ["2 * 3 * 4, a * and b *, a_b_c", undefined],
    ["**a *b*** c ***d** e*", "0-2 1-2 3-5 3-4"],
    ["a **~~b~~** *«c»*", "1-2 1-2 2-5 2-5"],
    ["a [![b](c.png)](u) [d [1]](u)", "1-2 1-2 2-6 3-6"],
    ["f(*args, **kwargs) and 2**8", "1-8"],
    ["a <b>*c*</b>", "1-2 1-2"],
    ["free* on all orders* today", undefined],
    ["in the '90s the kids' toys", undefined],
    ["sad :( but good :) now", undefined],
    ["1) a ( b", ""],
    ["<b>a (b</b> c)", "0-3"],
  ])("of %s", (text, expected) => {
    expect(zonesOf(text)).toBe(expected);
  });

  it("go on past a wrapped line, and are found in a line of any length", () => {
    expect(zonesOf({ text: "the *old red\nhouse* is big", isWrapped: true })).toBe("1-4");
    expect(zonesOf(`a *b* ${"c ".repeat(20_000)}`)).toBe("1-2");
  });

  it("are not read from Markdown in prose", () => {
    expect(seen({ text: "a *b* `c`", isProse: true })).toBe("a * b * ` c `");
  });

  it("become walls where a pair spans two sentences", () => {
    const prepared = codec.prepare('He said "Go now. Then stay" twice.');
    expect([0, 1].map((sentence) => prepared.structureOf(sentence).walls)).toEqual([
      [2, 3],
      [2, 3],
    ]);
  });

  it.each([
    ['say "a"', 'sag:0 „:1 a:2 ":3', "sag „a“"],
    ['say "a"', "sag:0 “:1 a:2 “:3", "sag „a“"],
    ["say a", "sag:0 ) a:1 „", "sag a"],
    ["read [the book](http://a.org/x_y)", "das:1 Buch:2 lesen:0", "[das Buch](http://a.org/x_y) lesen"],
  ])("come out as pairs: %s as %s", (text, translation, expected) => {
    expect(written(text, translation)).toBe(expected);
  });
});

describe("accelerators", () => {
  it.each([
    ["_Open file", "Open file"],
    ["Op&en file", "Open file"],
    ["ファイル (&F)...", "ファイル ..."],
    ["new pass_word", "new password"],
    ["rule_name", "rule_name"],
    ["file_name", "file_name"],
    ["&Open ~~file~~", "Open file"],
    ["R&D && a &amp; b", "R&D && a &amp; b"],
    ["%(a_b)s at a.org/x_y", "%s at %s"],
  ])("%s is read as %s", (text, expected) => {
    expect(seen(text)).toBe(expected);
  });

  it.each([
    ["_Save as", "sichern:0 als:1", "_Sichern als"],
    ["_File", "Datei:0", "_Datei"],
    ["Ope_n %s", "%s:1 öffnen:0", "%s öff_nen"],
    ["&Cut and paste", "_schneiden:0 &:1 kleben:2", "&Schneiden && kleben"],
    ["Time zone", "Zeit_zone:0", "Zeitzone"],
  ])("%s as %s gives %s", (text, translation, expected) => {
    expect(written(text, translation)).toBe(expected);
  });

  it("stand apart where the corpus has them so, before the closing marks", () => {
    const japanese = {
      tokenized: false,
      orthography: { ...orthography, accelerators: { markers: "_", apart: { _: "(_K)", "&": " (_K)" } } },
    };
    const own = new TextCodec(settings, japanese);
    expect(written("Op_en...", "開く:0 ...:1", own)).toBe("開く(_E)...");
    expect(written("&Name:", "名前:0 ::1", own)).toBe("名前 (&N):");
    expect(written("_Name: <b>%s</b>", "名前:0 ::1 %s:2", own)).toBe("名前(_N): <b>%s</b>");
    expect(written("_Lisp", "Lisp:0", own)).toBe("_Lisp");
  });

  it.each([
    ["_Open", "Open"],
    ["Pass&word", "Password"],
    [`&Open ${"a ".repeat(40)}b`, `Open ${"a ".repeat(40)}b`],
    ["Rock&roll", "Rock&roll"],
    ["The _count is wrong.", "The _count is wrong ."],
  ])("where the corpus has none, %s is read as %s", (text, expected) => {
    const prose = {
      tokenized: false,
      orthography: { ...orthography, accelerators: { markers: "", apart: {} } },
    };
    const { sentences } = new TextCodec(prose, prose).prepare(text, {
      isKnown: (word) => word === "Password",
    });
    expect(sentences[0].join(" ")).toBe(expected);
  });

  it("mean nothing to a model of format 1", () => {
    expect(seen("_Open", new TextCodec({ tokenized: false }, { tokenized: false }))).toBe("_Open");
  });
});

describe("signs in prose", () => {
  it("a smiley is one word, which comes through", () => {
    expect(seen("good ;-) or <3, f(a:)")).toBe("good ;-) or <3 , f ( a : )");
    expect(written("good ;-) really", "gut:0 .:1 wirklich:2")).toBe("gut ;-) wirklich");
  });

  it.each([
    ['27" wide', '27:0 ":1 breit:2', '27" breit'],
    ["range [0, 1", "Bereich:0 [:1 0:2 ,:3 1:4", "Bereich [0, 1"],
    ["only $15", "nur:0 $:1 15:2", "nur $15"],
  ])("a mark without a partner keeps its gaps: %s", (text, translation, expected) => {
    const gaps = { '" any': "", "any [": "", "any $": "", "$ number": " " };
    const own = new TextCodec(settings, { ...settings, spacing: { gaps, apostrophe: "'" } });
    expect(written(text, translation, own)).toBe(expected);
  });
});

// Work that grew with the square of these lengths would take minutes.
it.each(["*a* ", "(A). ", "A <b>a</b>. ", "<b>a |</b> b. C", "aaa bbb\nccc ddd. ", "a  ", "_", '"'])(
  "a very long run of %j comes through",
  (unit) => {
    const text = unit
      .split("|")
      .map((part) => part.repeat(100_000 / unit.length))
      .join("");
    const prepared = codec.prepare({ text, isWrapped: true }, { findUnbroken: () => [] });
    const translations = prepared.sentences.map((words, sentence) => {
      prepared.structureOf(sentence);
      prepared.textOf(sentence);
      return { words, links: words.map((_, at) => [at, at]) };
    });
    expect(prepared.restore(translations).replaceAll(" ", "") === text.replaceAll(" ", "")).toBe(true);
  },
);

describe("wrapped lines", () => {
  it.each([
    ["the old red\nhouse is big\n", "the old red house is big"],
    ["It is big.\nit is red", "It is big . | it is red"],
    ["name: %s\nsize: %d", "name : %s | size : %d"],
    ["  -a  show all the\n      files\n  -b  be brief", "-a | show all the files | -b | be brief"],
    ["  PAGER\n    name of it", "PAGER | name of it"],
    ["choose from\n- one\n- two", "choose from | one | two"],
  ])("%j", (text, expected) => {
    expect(seen({ text, isWrapped: true })).toBe(expected);
    expect(copied({ text, isWrapped: true })).toBe(text);
  });

  it("are broken again as far into the translation", () => {
    expect(
      written(
        { text: "the old red\nhouse is big", isWrapped: true },
        "domo:3 olda:1 ruga:2 estas:4 granda:5",
      ),
    ).toBe("domo olda ruga\nestas granda");
  });
});

it("any text can be read, and keeps its visible characters when every word is copied", () => {
  const piece = fc.constantFrom(
    ..."aZ1 .,'\"()[]{}<>%$#@:*_~`&\\/-\n猫\u00ad\u200e",
    "%s",
    "**",
    "](u)",
    "<b>",
    "</b>",
    "{{",
    "$t(",
    "word",
    " ",
  );
  const visible = (text) => [...text.replace(/[\s\p{Cf}]/gu, "").toLowerCase()].sort().join("");
  const property = fc.property(
    fc.array(piece, { maxLength: 14, size: "max" }),
    fc.boolean(),
    (pieces, isWrapped) => {
      const text = pieces.join("");
      const prepared = codec.prepare({ text, isWrapped });
      for (const sentence of prepared.sentences.keys()) prepared.structureOf(sentence);
      expect(visible(copied({ text, isWrapped }))).toBe(visible(text));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 4000 });
});
