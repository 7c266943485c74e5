import { expect, it } from "vitest";
import { detectBinaryFormat, detectTextFormat } from "./detect-format.js";

const CORPORA = [
  "Plik nie istnieje.\nOtwórz okno (nowe);\nuse the key;\nimport duties apply\n",
  "Note: the door is open\nWarning: it rains\n",
  "x = y holds here\nSo it is said.\nAnd so on.\nIt ends.\n",
  "[Applause]\nThank you, all.\n[Music]\n",
  "{name} has left\n{0} files\n",
  '{"a": 1} is an object\n',
  "<b>Bold</b> words\n<resources> is a tag\n",
  "<resources> is a tag\n",
  "- Who is it?\n- Me.\n",
  "# of files\n1. Open it\n",
  "",
];

it.each("en txt pl cs ts sl md arb rc tex xml srt vtt pot py rs sh csv".split(" "))(
  "takes sentences in test.%s for lines",
  (extension) => {
    const corpora = CORPORA.filter((text) => {
      if (extension === "xml") return !text.startsWith("<");
      if (extension === "md") return !/^[-#<]/.test(text);
      return extension === "arb" ? !text.startsWith('{"') : extension !== "pot" || text !== "";
    });
    expect(corpora.filter((text) => detectTextFormat(`test.${extension}`, text) !== "text")).toEqual([]);
  },
);

it.each([
  ["en.JSON.gz", "{broken", "json"],
  ["app_en.arb", '{\n"a": "b"}', "json"],
  ["upload", '{\n "a": ["b", true, 1.5],\n "c": "cut of', "json"],
  ["en.txt", "# Rails\nen:\n  a: b\n", "yaml"],
  ["a.md", "# Title\nText\n", "markdown"],
  ["a.md", "One\nparagraph.\n\nAnother.\n", "markdown"],
  ["a.yml", "a: b", "yaml"],
  ["strings.xml", '<?xml version="1.0"?>\n<!-- <a> -->\n<resources>\n<string', "android"],
  ["upload", '/* a */\n"b" = "c";\n', "strings"],
  ["a.properties", "a=b", "properties"],
  ["a.txt", 'msgid "a"\nmsgstr ""', "po"],
])("knows %s, holding %j, as %s", (name, start, format) => {
  expect(detectTextFormat(name, start)).toBe(format);
});

it.each([
  [
    "main.rc",
    '#include "resource.h"\nSTRINGTABLE\nBEGIN\n  IDS_OPEN "Open"\nEND\n',
    "a Windows resource script",
  ],
  ["a.ts", 'export default {\n  open: "Open the file",\n};\n', "source code"],
  ["a.pl", 'use strict;\nmy $name = "Tom";\nprint "Hello";\n', "source code"],
  ["a.cs", "using System;\n\nclass A\n{\n}\n", "source code"],
  ["a.py", 'import os\n\ndef main():\n    print("Hello")\n', "source code"],
  ["run", "#!/bin/sh\nls\n", "source code"],
  ["a.strings", '<?xml version="1.0"?>\n<plist version="1.0">\n<dict>', "a property list"],
  ["a.toml", '[menu]\nopen = "Open"\n', "TOML"],
  ["a.ini", "; texts\n[menu]\nopen=Open\n", "an INI file"],
  ["paper", "% draft\n\\documentclass{article}\n", "LaTeX"],
  ["a.tmx", '<tmx version="1.4">\n<header/>', "a TMX translation memory"],
  ["a.xml", "<book><title>A</title></book>", "XML"],
  ["a.txt", '{"a": "b"}\n{"a": "c"}\n', "JSON Lines"],
  ["a.csv", 'key,text\na,"Open, please"\n', "a table"],
])("refuses %s, holding %j, as %s", (name, start, kind) => {
  expect(() => detectTextFormat(name, start)).toThrow(new RegExp(`^${name}: is ${kind}.*--format text`));
});

it.each([
  ["a", "%PDF-1.7", "a PDF document"],
  ["a.odt", "PK\x03\x04", "an OpenDocument file"],
  ["a.xlsx", "PK\x03\x04", "an Excel workbook"],
])("refuses the binary file %s", (name, start, kind) => {
  expect(() => detectBinaryFormat(name, start)).toThrow(`${name}: is ${kind}`);
});
