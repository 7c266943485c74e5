import { expect, it } from "vitest";
import { DIALECTS, evidentDialect } from "./choose-dialect.js";
import { formatString } from "./format-string.js";
import { formatForms } from "./plural-forms.js";

const textsOf = (string) => string.messages.map(({ text }) => text);

// Each row has a source, what the translator sees of it, its translation, and what is written.
it.each([
  ["printf", "Fee for %s", "Fee for %s", "10%-Satz für %s", "10%%-Satz für %s"],
  ["printf", "100%% of %s in %d", "100%% of %s in %d", "%2$d hat 100%% von %1$s", "%2$d hat 100%% von %1$s"],
  ["printf", "Half", "Half", "50% off", "50% off"],
  ["printf", "%s in %d", "%s in %d", "%d in %s", undefined],
  ["android", "Open ^1 in ^2", "Open <x1/> in <x2/>", "In <x2/> 5% <x1/>", "In ^2 5% ^1"],
  ["qt", "%n of %1", "%n of %1", "%1: %n (5%)", "%1: %n (5%)"],
  ["qt", "%1 of %2", "%1 of %2", "%1 von %1", undefined],
  ["dotnet", "{{a}} is {0,-5:N2}", "{a} is {0,-5:N2}", "{0,-5:N2} ist {a}", "{0,-5:N2} ist {{a}}"],
  ["java", "It''s {0} in '{'", "It's {0} in {", "C'est l'{0} {", "C''est l''{0} '{'"],
  ["icu", "Open {name}", "Open {name}", "Ouvrir l'{name} d'abord {", "Ouvrir l''{name} d'abord '{'"],
  ["icu", "Open {a , number}", "Open <x1/>", "<x1/> auf", "{a , number} auf"],
  ["flutter", "Open '{name}'", "Open '{name}'", "l'{name}", "l'{name}"],
  ["flutter", "Open {name}", "Open {name}", "{name} {", undefined],
  [
    "angular",
    "{$START_LINK_1}Go{$CLOSE_LINK} {$PH}",
    "<x1>Go</x1> {$PH}",
    "{$PH} <x1>Los</x1>",
    "{$PH} {$START_LINK_1}Los{$CLOSE_LINK}",
  ],
  ["angular", "{$START_LINK}Go{$CLOSE_LINK}", "<x1>Go</x1>", "</x1>Los<x1>", undefined],
  ["i18next", "See $t(a.{{b}}) {{n}}", "See <x1/> {{n}}", "{{n, number}} <x1/>", "{{n, number}} $t(a.{{b}})"],
  ["vue-i18n", "Mail a{'@'}b.org", "Mail a@b.org", "An a@b.org | {", "An a{'@'}b.org {'|'} {'{'}"],
  ["vue-i18n", "Drop @.lower:file now", "Drop <x1/> now", "Weg mit <x1/>.", "Weg mit @.lower:{'file'}."],
  ["chrome", "Pay $$5 to $who$", "Pay $5 to $who$", "$5 an $who$ in $", "$$5 an $who$ in $$"],
  ["symfony", "Of %n% in %folder%", "Of <x1/> in %folder%", "In %folder% <x1/>", "In %folder% %n%"],
  ["laravel", "From :min-:Max", "From :min-<x1/>", "Bis <x1/> ab :min", "Bis :Max ab :min"],
  ["laravel", "The :attribute", "The :attribute", "Das :attributefeld", undefined],
  ["rails", "Hi %{name}", "Hi %{name}", "%{name} 5% %{x}", "%{name} 5% %%{x}"],
  ["bbcode", "[b]Go[/b][br]on", "<x1>Go</x1><br-2/>on", "<x1>Los</x1><br-2/>an", "[b]Los[/b][br]an"],
  ["unity", "<#f00>Go</color>", "<#f00>Go</color>", "</color>Los<#f00>", undefined],
  ["plain", "Open {name}", "Open {name}", "l'{name} et '{b}'", "l’{name} et '{b}'"],
])("%s: %s", (name, source, shown, translation, written) => {
  const string = formatString(source, DIALECTS[name]);
  expect(textsOf(string)).toEqual([shown]);
  expect(string.write([translation])).toBe(written);
  expect(string.write([shown])).toBe(source);
});

it.each([
  ["icu", "Open {name"],
  ["vue-i18n", "Mail a@b.org"],
  ["dotnet", "{0} }"],
  ["java", "Can't open {0}"],
])("%s rejects %s", (name, text) => {
  expect(formatString(text, DIALECTS[name])).toBeUndefined();
});

it("hands over Flutter's selects with ICU's quoting", () => {
  const string = formatString("{n, plural, other {Drop '{name}'}}", DIALECTS.flutter);
  expect(textsOf(string)).toEqual(["{n, plural, other {Drop ''{name}''}}"]);
  expect(string.write(["{n, plural, other {l''{name}}}"])).toBe("{n, plural, other {l'{name}}}");
});

it("numbers a translation's stand-ins as its source's", () => {
  expect(textsOf(formatString("@:b vor @:a", DIALECTS["vue-i18n"], { source: "@:a after @:b" }))).toEqual([
    "<x2/> vor <x1/>",
  ]);
});

it.each([
  ["symfony", "ru", "%count% cat|%count% cats", "%count% cat/1|%count% cats/2|%count% cats/5"],
  ["laravel", "pl", "One cat|:count cats", ":count cats/1|:count cats/2|:count cats/5"],
  ["symfony", "he", "One cat|%count% cats", "One cat/|%count% cats/"],
  ["symfony", "ru", "{0} None|]0,Inf[ %count% cats", "{0} None/|]0,Inf[ %count% cats/"],
  ["symfony", "ru", "Home | Shop", "Home/ | Shop/"],
  ["vue-i18n", "ru", "no cat | one {'|'} cat | {n} cats", "no cat/ | one {'|'} cat/ | {n} cats/"],
  ["i18next", "de", "(1)[a cat];(2-inf)[{{count}} cats];", "(1)[a cat/];(2-inf)[{{count}} cats/];"],
])("%s gives %s the forms that it needs of %s", (name, language, source, expected) => {
  const { messages, write } = formatForms(source, DIALECTS[name], {}, language);
  expect(write(messages.map(({ text, count = "" }) => `${text}/${count}`))).toBe(expected);
});

it("keeps forms that come out the same, as translators write them", () => {
  const { write } = formatForms("{n} day | {n} days", DIALECTS["vue-i18n"], {});
  expect(write(["{n}日", "{n}日"])).toBe("{n}日 | {n}日");
});

it.each([
  ["Plugin | Plugins", true],
  ["No entry | Entry | Entries", true],
  ["Settings | Acme", false],
  ["Acme | Acme Cloud", false],
])("knows whether %s is a plural", (text, isPlural) => {
  expect(formatForms(text, DIALECTS["vue-i18n"], {}).isPlural).toBe(isPlural);
});

it.each([
  ["i18next", ["Hi {{name}}", "Open", "{{count}} of {{all}}", "Write to @:a"]],
  ["vue-i18n", ["Hi {name}", "a cat | {n} cats"]],
  ["icu", ["Hi {name}", "{n, plural, other {# cats}}"]],
  ["symfony", ["Hi %name%"]],
  ["laravel", ["Hi :name"]],
  ["rails", ["Hi %{name}"]],
  [undefined, ["Hi {name}", "50% of it :smile:", "At 10:30, a@b.org"]],
])("%s shows in a file's texts", (name, texts) => {
  expect(evidentDialect(texts)).toBe(DIALECTS[name]);
});
