import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tokenize } from "./tokenizer.js";

describe("tokenize", () => {
  it.each([
    ["Hello, world!", "Hello , world !"],
    ["Mr. Li met J. Doe in the U.S., e.g. at No. 5.", "Mr. Li met J. Doe in the U.S. , e.g. at No. 5 ."],
    ["No. It is plan B.", "No . It is plan B ."],
    ["$1,234.50 at 10:30, -20 °C or 20 000 (5%)", "$ 1,234.50 at 10:30 , -20 ° C or 20␣000 ( 5 % )"],
    [
      "See (https://a.org/x_(y)?q=1), or ann@example.org.",
      "See ( https://a.org/x_(y)?q=1 ) , or ann@example.org .",
    ],
    ["It's the dogs' 'toy', isn’t it", "It 's the dogs ' ' toy ' , isn ’t it"],
    ["L'eau qu' il boit aujourd'hui", "L' eau qu' il boit aujourd'hui"],
    ["O'Brien Ankara'da м'яч dell'anno", "O'Brien Ankara 'da м'яч dell' anno"],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a placeholder
    ["%s: %1$d/%-5.2lf%% {name}{{ x }} %(a)s ${b}", "%s : %1$d / %-5.2lf %% {name} {{␣x␣}} %(a)s ${b}"],
    ["100%ig, 20 % of", "100 % ig , 20 % of"],
    ['<a href="x y">go</a><br/> a < b', '<a␣href="x␣y"> go </a> <br/> a < b'],
    ["use --dry-run on /etc/a.conf and/or e-mail", "use --dry-run on /etc/a.conf and / or e-mail"],
    ["||| <s> __proto__ 👍🏽🇩🇪...", "||| <s> __proto__ 👍🏽 🇩🇪 ..."],
    ["猫が好きです。iPhoneを買う", "猫 が 好き です 。 iPhone を 買う"],
    ["यह घर है। می‌روم", "यह घर है । می‌روم"],
    ["cafe\u0301\u00a0au\tlait\r\u2028x", "café au lait x"],
  ])("splits %j", (line, expected) => {
    expect(tokenize(line)).toEqual(expected.split(" "));
  });

  it("knows more abbreviations in a named language", () => {
    expect(tokenize("ca. zehn", "de-AT")).toEqual(["ca.", "zehn"]);
    expect(tokenize("ca. zehn")).toEqual(["ca", ".", "zehn"]);
  });

  it("keeps every visible character in order, and no white space", () => {
    const piece = fc.oneof(
      fc.constantFrom(..."aZé1 .,'’-%{}<>/&;\"=$猫\t\n", "%s", "<a b='", "http://", " s", " 000"),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const visible = (text) => text.replace(/[\s\p{Cc}\u200b␣]/gu, "");
    const property = fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      const line = pieces.join("");
      const words = tokenize(line);
      expect(visible(words.join(""))).toBe(visible(line.normalize("NFC")));
      expect(words.filter((word) => !/^\S+$/.test(word))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
