import { expect, test } from "vitest";
import { describeFaults } from "./fault.js";
import { messageFaults } from "./message-faults.js";
import { pairFaults } from "./pair-faults.js";

test.each([
  ["Delete %d routes", "Routen löschen", "lacks %d", true],
  ["Hello {name}", "Hallo {nmae}", "lacks {name}, and has {nmae}, which its source lacks", true],
  ["Hello", "Hallo {{user}}", "has {{user}}, which its source lacks", true],
  ["%s has %d", "%d hat %s", "lacks %s", true],
  ["Open <b>the map</b>", "Öffne <b>die Karte", "lacks </b>", true],
  ["<b>a <i>b</i></b>", "<b>c <i>d</b></i>", "has tags that do not pair up", true],
  ["The wolf howls", "Der Wolf<br/>heult", "has <br/>, which its source lacks", false],
  ["At most 5 MB", "Höchstens 50 MB", "has 50 where its source has 5", false],
  ["&Open", "Öffnen", "lacks the accelerator &O", false],
])("%s → %s is a fault", (source, target, problem, isBreaking) => {
  const faults = pairFaults({ source, target });
  expect(describeFaults(faults)).toContain(problem);
  expect(faults.some((fault) => fault.isBreaking)).toBe(isBreaking);
});

test.each([
  ["Copy %s to %d", "Nach %2$d kopieren: %1$s"],
  ["{0:N2} for {{ name }}", "{{name}}: {0}"],
  ["%b %d, %Y", "%Y年%m月%d日"],
  ["Fully sure", "100%ig sicher"],
  ["50% done", "%50 tamam"],
  ["%50 indirim", "50% off"],
  ["10%-os adó", "A tax of 10%"],
  ["It costs $5", "Es kostet 5 Dollar"],
  ["%s: https://a.org/x%20y", "%s: https://a.org/de"],
  ["Usage: show <file>", "Aufruf: show <Datei>"],
  ["See #help", "Siehe #Hilfe"],
  ["1 file", "Eine Datei"],
  ["1,500.5 km on 2024-03-07", "1.500,5 km am 7.3.2024"],
  ["Page 12", "صفحة ١٢"],
  ["20,000 people", "2万人"],
  ["Opens at 3 pm", "Öffnet um 15 Uhr"],
  ["_File", "ファイル(_F)"],
  ["a<br>b", "c<br />d"],
])("%s → %s is sound", (source, target) => {
  expect(pairFaults({ source, target })).toEqual([]);
});

test("only a form for very few may leave its number out", () => {
  const isSound = (count) => pairFaults({ source: "%d files", target: "Dateien", count }).length === 0;
  expect([1, 2, 5, undefined].map(isSound)).toEqual([true, true, false, false]);
  expect(pairFaults({ source: "One file", target: "%d файл", count: 21 })).toEqual([]);
});

test("a message with selects is checked branch by branch, and for its forms", async () => {
  const source = "{n, plural, one {# file of {user}} other {# files of {user}}}";
  const problems = async (target, language) =>
    (await messageFaults({ source, target }, { source: "en", target: language })).map(
      ({ problem }) => problem,
    );
  expect(
    await problems("{n, plural, one {Eine Datei von {user}} other {# Dateien von {user}}}", "de"),
  ).toEqual([]);
  expect(await problems("{n, plural, one {# Datei von {user}} other {# Dateien}}", "de")).toEqual([
    "lacks {user}",
  ]);
  expect(await problems("{n, plural, one {# Datei von {user}} other {# Dateien", "de")).toEqual([
    "does not parse",
  ]);
  expect(await problems("{n, plural, one {# файл {user}} other {# файлов {user}}}", "ru")).toEqual([
    'lacks the plural form "few"',
    'lacks the plural form "many"',
  ]);
});
