import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TextCodec } from "./text-codec.js";
import { tokenizedText } from "./text-settings.js";

const codec = new TextCodec({ tokenized: false }, { tokenized: false });
const copy = (words) => ({ words, links: words.map((_, position) => [position, position]) });

/** Each translation is written "word:source,source word word:source". */
function restored(line, ...translations) {
  return codec.prepare(line).restore(
    translations.map((text) => {
      const items = text.split(" ").map((item) => /^(.+?)(?::([\d,]+))?$/.exec(item));
      const links = items.flatMap((item, to) => item[2]?.split(",").map((from) => [Number(from), to]) ?? []);
      return { words: items.map((item) => item[1]), links };
    }),
  );
}

describe("sentences", () => {
  it.each([
    ["", []],
    ["  \t", []],
    ["Er kam. Sie ging!", ["Er kam .", "Sie ging !"]],
    ["Dr. Weber kam am 3. Mai, z. B. so.", ["Dr. Weber kam am 3 . Mai , z. B. so ."]],
    ['He said "Go." "Why?" she asked.', ['He said " Go . "', '" Why ? " she asked .']],
    ["雨だ。寒い。", ["雨 だ 。", "寒い 。"]],
    ["one\ntwo<br/>three", ["one", "two", "three"]],
    ["  -a, --all  show all", ["-a , --all", "show all"]],
    ["Open <b>{name}</b> %2$lu times", ["Open %s %d times"]],
    ["<s> ||| 👩‍👩‍👧 __proto__", ["<s> ||| 👩‍👩‍👧 __proto__"]],
  ])("of %j", (line, sentences) => {
    expect(codec.prepare(line).sentences.map((words) => words.join(" "))).toEqual(sentences);
  });

  it("are cut where a line has no end in sight", () => {
    const { sentences } = codec.prepare("word ".repeat(10_000));
    expect(sentences.map((words) => words.length)).toEqual(new Array(50).fill(200));
  });

  it("are left alone in tokenised text", () => {
    const prepared = new TextCodec(tokenizedText, tokenizedText).prepare("A. B <b>c</b> {x}");
    expect(prepared.sentences).toEqual([["A.", "B", "<b>c</b>", "{x}"]]);
    expect(prepared.restore([{ words: ["x", ".", "y"], links: [] }])).toBe("x . y");
  });
});

describe("restoring", () => {
  it.each([
    ["a dropped placeholder", "Copy %s now", "kopiere:0 jetzt:2", "Kopiere %s jetzt"],
    ["a doubled one", "Copy {file}", "%s:1 kopiere:0 %s:1", "{file} kopiere"],
    ["an invented one", "Copy it", "kopiere:0 %s:1 es:1", "Kopiere es"],
    ["the order of unnumbered ones", "%s has %d", "%d:2 hat:1 %s:0", "%s hat %d"],
    ["numbered ones, which may move", "%1$s has %2$d", "%d:2 hat:1 %s:0", "%2$d hat %1$s"],
    ["a number that was spelt out", "2 Hunde", "two:0 dogs:1", "2 dogs"],
    ["a number that was changed", "Seite 3,5", "page:0 35:1", "Page 3,5"],
    ["a number for a word", "zwanzig Hunde", "20:0 dogs:1", "20 dogs"],
    ["an address", "See http://a.org/x?y=1.", "siehe:0 .:2", "Siehe http://a.org/x?y=1."],
    ["tags that move", "a <b>red</b> car", "une:0 voiture:2 rouge:1", "une voiture <b>rouge</b>"],
    [
      "nested tags",
      '<a href="x">big <i>red</i></a> car',
      "auto:2 rot:1 groß:0",
      'auto <a href="x"><i>rot</i> groß</a>',
    ],
    ["tags whose words are gone", "a <b>red</b> car", "ein:0 Auto:2", "ein<b></b> Auto"],
    ["tight placeholders", "size %dx%d", "Größe:0 %d:1 x:2 %d:3", "Größe %dx%d"],
    ["capitals", "OPEN THE DOOR", "öffne:0 die:1 Tür:2", "ÖFFNE DIE TÜR"],
    [
      "a name in a compound",
      "OPEN THE iPhone FOLDER",
      "öffne:0 den:1 iPhone-Ordner:2,3",
      "ÖFFNE DEN iPhone-ORDNER",
    ],
  ])("keeps %s", (_, line, translation, expected) => {
    expect(restored(line, translation)).toBe(expected);
  });

  it("keeps white space and the tags around whole sentences", () => {
    expect(restored("\n <p>Yes.</p>\n\t<p>No.</p> \n", "ja:0 .:1", "nein:0 .:1")).toBe(
      "\n <p>Ja.</p>\n\t<p>Nein.</p> \n",
    );
  });

  it("gives back a line whose words were all copied", () => {
    const line =
      'Call f(x) with <a href="u">"%s" or [%d/%d]</a>, e.g. at www.a.org/cafe\u0301. Then pay 20 000 €.\n';
    const prepared = codec.prepare(line);
    expect(prepared.restore(prepared.sentences.map(copy))).toBe(line);
  });

  it("loses nothing, whatever the decoder does", () => {
    const kept = ["%s", "%d", "{}", "%1$s", "{name}", "{{x}}", "http://a.org/b", "42", "3.14", "<img/>"];
    const { text } = fc.letrec((tie) => ({
      text: fc.array(tie("piece"), { maxLength: 6 }).map((pieces) => pieces.join(" ")),
      piece: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("one", "Two", ".", ",", "\n", "<br>", ...kept),
        fc
          .tuple(fc.constantFrom("b", "i"), tie("text"))
          .map(([name, inner]) => `<${name}>${inner}</${name}>`),
      ),
    }));
    const pattern = /%s|%d|%1\$s|\{\{x\}\}|\{\w*\}|http:[\w/.]+b|42|3\.14|<[^>]+>|\n/g;
    const found = (line) => line.match(pattern) ?? [];
    const unnumbered = (line) => found(line).filter((item) => ["%s", "%d", "{}"].includes(item));
    const property = fc.property(text, fc.infiniteStream(fc.nat(999)), (line, numbers) => {
      const below = (limit) => numbers.next().value % limit;
      const prepared = codec.prepare(line);
      const output = prepared.restore(
        prepared.sentences.map((source) => {
          const choices = [...source, "eins", "%s", "42", "<img/>"];
          const words = Array.from({ length: below(9) }, () => choices[below(choices.length)]);
          return { words, links: words.flatMap((_, to) => (below(4) ? [[below(source.length), to]] : [])) };
        }),
      );
      const counted = (items) => items.filter((item) => item !== "42" || found(line).includes("42")).sort();
      // A number may also translate a word, but never appears more often than in a sentence that has it.
      if (prepared.sentences.length === 1) expect(counted(found(output))).toEqual(found(line).sort());
      const others = (items) => items.filter((item) => item !== "42").sort();
      expect(others(found(output))).toEqual(others(found(line)));
      expect(unnumbered(output)).toEqual(unnumbered(line));
      const open = [];
      for (const [, slash, name] of output.matchAll(/<(\/?)([bi])>/g)) {
        if (slash) expect(open.pop()).toBe(name);
        else open.push(name);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
