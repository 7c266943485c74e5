// biome-ignore-all lint/suspicious/noTemplateCurlyInString: placeholders
import fc from "fast-check";
import { expect, it } from "vitest";
import { TextCodec } from "../../text-codec.js";
import { readMarkedLine } from "../marked-line.js";
import { protectionOf } from "../protected-words.js";
import { learnCodeShapes } from "./learn-shapes.js";

const letters = { inner: "", initial: "", final: "" };

/** The stretches that are copied whole. */
const copiedIn = (line, codeShapes?) =>
  readMarkedLine(line, { letters: { ...letters, codeShapes } })
    .tokens.filter(({ word }) => protectionOf(word) === "placeholder")
    .map(({ start, end }) => line.slice(start, end));
const pairsIn = (line) =>
  readMarkedLine(line, { letters }).pairs.map(({ open, close }) => line.slice(open.end, close.start));

it.each([
  String.raw`C:\Users\Public\new\report.txt`,
  String.raw`C:\Program Files (x86)\My App\new.txt`,
  String.raw`C:\Documents and Settings\All`,
  String.raw`C:\Program Files`,
  String.raw`\\server\share\list`,
  String.raw`%APPDATA%\Temp`,
  String.raw`\textbf{bold words}`,
  String.raw`\(name)`,
  "src/main/open.txt",
  "docs/images/new",
  "application/json",
  "src/main",
  "$HOME/.config/app",
  "${user.home}/open",
  "((first name))",
  "*|LIST:NAME|*",
  "<@window>",
  String.raw`\N[1]`,
  "*.log",
  "name=value",
  'align="top left"',
  '{ width="300" align=left }',
  "{p, number, ::currency/EUR unit-width-narrow precision-integer}",
  '$t(errors.{{code}}, {"count": 2})',
  "[wave amp=50 freq=2]",
  "[[Special:Open|the window]]",
  "[player_name]",
  "file.open(name, mode)",
  "close()",
  "items[index]",
  "std::vector<int>",
  "List<String>",
  "window->close",
  "display:none",
  "^[a-z]+file$",
  "%count%",
  "%title",
  "!url",
  "@.lower:file",
  "EEEE, MMMM d 'at' h:mm a",
  "YYYY-MM-DD [at] HH:mm",
  "%B %d, %Y",
  '24"',
])("%s is copied whole, wherever it stands", (code) => {
  for (const frame of ["Open X now.", "Open X.", "X is open", "Open (X), or not", "Open “X” now", "開くXを"])
    if (!(code.endsWith('"') && frame.includes("“")))
      expect(copiedIn(frame.replace("X", () => code)), frame).toEqual([code]);
});

it.each(["l, F jS Y", "[Today at] LT", "H:i"])("%s is a date pattern on its own", (pattern) => {
  expect(copiedIn(pattern)).toEqual([pattern]);
});

it.each([
  "Open and/or close the file(s).",
  "Note:see the list (a [short] one)...",
  "It is 100%ig or 50%-off, *required, for US$15 or £5m.",
  "The <no name> list has 2 + 2 = 4 items, e.g. these.",
  'He said "take 24" and left.',
  "Add a day, a month or a summer.",
])("%s is prose", (line) => {
  expect(copiedIn(line)).toEqual([]);
});

it.each([
  ["The [color=red]old [b]file[/b][/color] [see above]", ["old [b]file[/b]", "file"]],
  ["The [bold red]old[/] {i}new{/i} file", ["old", "new"]],
  ["The <size=120%>old</size> file", ["old"]],
  ["Click %1$shere%2$s or {linkStart} there {linkEnd}", ["here", " there "]],
  ["Click $START$Here$END$ or <x1/>there<x2/>.", ["Here", "there"]],
  ["From {startDate} to {endDate}, %dx%d or {a}x{b}", []],
  ["Click %shere%s for %s", []],
  [String.raw`The \C[2]old file\C[0] is new`, ["old file"]],
  ["§a§lOpen the §cfile§r now", ["Open the", "file"]],
  ["&aOpen &7the file", ["Open", "the file"]],
  ["The §Yold§! file", ["old"]],
  ["~r~Open~s~ it", ["Open"]],
  [String.raw`\e[1;31mOpen\e[0m it`, ["Open"]],
  ["See §5a and §12, R&d, &close, &eMail or x^2", []],
])("%s has the pairs %j", (line, contents) => {
  expect(pairsIn(line)).toEqual(contents);
});

it("copies what an image's tags hold", () => {
  expect(copiedIn("See [img]icons/open file.png[/img] here")).toEqual(["[img]icons/open file.png[/img]"]);
});

it("follows a corpus that translates what looks like code, or copies what does not", () => {
  const words = ["red", "old", "new"];
  const lines = words.flatMap((word) => [`Use size=${word} now`, `Greet [${word}] now`, `Pick ${word}/blue`]);
  const translations = words.flatMap((word) => ["Nimm Größe=gut", `Grüße [${word}]`, "Wähle rot/blau"]);
  const shapes = learnCodeShapes(lines, translations, { letters });
  expect(shapes).toEqual({ "a=a": false, "[a]": true });
  expect(copiedIn("Use mode=fast for [hero] and/or a::b", shapes)).toEqual(["[hero]", "a::b"]);
});

const codec = new TextCodec({ tokenized: false, language: "en" }, { tokenized: false });
const sentencesOf = (message, own = codec) =>
  own
    .prepare(message, { isKnown: (word) => ["die", "'s"].includes(word) })
    .sentences.map((words) => words.join(" "));

it.each([
  ["a) open it", ["open it"]],
  ["(iv) open it", ["open it"]],
  ["a. Open it", ["Open it"]],
  ["1.2. open it\n- [x] close it", ["open it", "close it"]],
  ["🔒 Lock it 🔒", ["Lock it"]],
  ["⚙ opens it", ["⚙ opens it"]],
  ["😀", ["😀"]],
  ["1.", ["1 ."]],
  ["the users' files", ["the users 's files"]],
  [String.raw`close it\nopen it`, ["close it", "open it"]],
  [String.raw`use \n here`, ["use %s here"]],
])("%j has the sentences %j", (line, sentences) => {
  expect(sentencesOf(line)).toEqual(sentences);
});

it("takes no German ordinal or abbreviation for a list marker", () => {
  const german = new TextCodec({ tokenized: false, language: "de" }, { tokenized: false });
  expect(["1. Mai", "1. Die Datei", "z. B. so"].map((line) => sentencesOf(line, german).join())).toEqual([
    "1 . Mai",
    "Die Datei",
    "z. B. so",
  ]);
});

it("keeps an unnumbered placeholder inside code in its order", () => {
  const prepared = codec.prepare({ text: "name=%s in %d", numbersArguments: true });
  expect(
    prepared.restore([
      {
        words: ["%d", "in", "%s"],
        links: [
          [2, 0],
          [1, 1],
          [0, 2],
        ],
      },
    ]),
  ).toBe("name=%s in %d");
});

it.each([
  String.raw`open File a) 1. 🔒 C:\a\b [b] [/b] {i} {/i} [img] [/img] %s %1$s {x} { } = " ' ( ) h:mm yyyy a_b / 24`,
  String.raw`open File . %s ( ) §a §r \C[2] \C[0] \I[3]`,
])("gives any line of %s back if each word is translated as itself", (parts) => {
  const piece = fc.constantFrom(...parts.split(" "), " ", " ", " ");
  const bare = (text) => text.replace(/\s/g, "").toLowerCase();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const prepared = codec.prepare(pieces.join(""));
      const copies = prepared.sentences.map((words) => ({ words, links: words.map((_, at) => [at, at]) }));
      expect(bare(prepared.restore(copies))).toBe(bare(pieces.join("")));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it("puts an ending in brackets back on its word", () => {
  const words = ["Datei", "löschen", "(", "en", ")"];
  const links = [1, 0, 2, 3, 4].map((from, to) => [from, to]);
  expect(codec.prepare("delete file(s)").restore([{ words, links }])).toBe("Datei(en) löschen");
});
