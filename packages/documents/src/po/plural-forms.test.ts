import fc from "fast-check";
import { expect, it } from "vitest";
import { PluralFormsError, parsePluralExpression } from "./plural-expression.js";
import { languageRule, statedRule } from "./plural-forms.js";

it.each([
  ["1 + 2 * 3 - 4 / 3 % 2", 0, 6],
  ["10 - 3 - 2", 0, 5],
  ["n == 1 ? 7 : n == 2 ? 8 : 9", 2, 8],
  ["1 || 0 && 0", 0, 1],
  ["!n + 1", 0, 2],
  ["2 == 2 < 3", 0, 0],
  ["n - 1 > 5", 0, 1],
  ["n && 6 / n", 0, 0],
])("%s is evaluated as in C", (expression, n, value) => {
  expect(parsePluralExpression(expression)(n)).toBe(value);
});

it.each([
  ["nplurals=2; plural=process.exit(1);", 'has an unexpected "p"'],
  ["nplurals=2; plural=(n != 1;", "ends too early"],
  ["nplurals=2; plural=1/n;", "divides by zero"],
  ["nplurals=2; plural=n;", "gives form 2, but nplurals is 2"],
  ["nplurals=999999999; plural=0;", "needs nplurals from 1 to 20"],
  [`nplurals=2; plural=${"(".repeat(1e4)}`, "is too long"],
])("refuses a faulty rule: %#", (rule, reason) => {
  expect(() => statedRule(`Plural-Forms: ${rule}`)).toThrow(reason);
});

it("gives a number or a typed error for any expression", () => {
  const token = fc.constantFrom(
    ..."n n 0 1 10 ( ) ! ? : % / * - + == < && || = x 99999999999999999999999".split(" "),
  );
  const check = (tokens, n) => {
    try {
      expect(parsePluralExpression(tokens.join(" "))(n)).toBeGreaterThanOrEqual(0);
    } catch (error) {
      expect(error).toBeInstanceOf(PluralFormsError);
    }
  };
  fc.assert(fc.property(fc.array(token, { maxLength: 7 }), fc.nat(3), check), { seed: 1, numRuns: 3000 });
});

it.each([
  ["ru", [1, 2, 5]],
  ["ar", [0, 1, 2, 3, 11, 100]],
  ["ro", [1, 2, 20]],
  ["fr", [undefined, undefined]],
  ["ja", [undefined]],
  ["xx", undefined],
])("the forms of %s have typical numbers", (language, counts) => {
  expect(languageRule(language)?.forms.map(({ count }) => count)).toEqual(counts);
});

it("has a rule for a language of each of CLDR's kinds", () => {
  const languages =
    "be br cs cy da dsb fil ga gd gv he hi hr is iu ksh lag lt lv mk mt pl pt pt_PT shi si sl sr@latin tzm";
  expect(languages.split(" ").filter((language) => languageRule(language) === undefined)).toEqual([]);
});
