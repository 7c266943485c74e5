/** Filled catalogues are held against gettext's own msgfmt, where it is installed. */
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { scratchFolder } from "test-files";
import { describe, expect, it } from "vitest";
import { poDocument } from "./po-document.js";
import { PoParser, quote } from "./po-syntax.js";

const scratch = scratchFolder();
const hasMsgfmt = spawnSync("msgfmt", ["--version"]).status === 0;

const PRINTF = ["%s", "%d", "% d", "%5.2f", "%%"];
const NUMBERED = ["%1$s", "%2$d"];
/** For each format, sets of directives. Those of one set may share a message. */
const DIRECTIVES = {
  awk: [PRINTF, NUMBERED],
  boost: [PRINTF, ["%1%", "%2%"], ["%|5d|", "%s"]],
  c: [PRINTF, NUMBERED, ["%lu", "%m", "%.*s", "%<PRIu64>", "%'d"], ["%zu", "%s"]],
  csharp: [
    ["{0}", "{1,5:N2}", "{{", "}}"],
    ["{0}", "{1}"],
  ],
  elisp: [["%s", "%S", "%d"], NUMBERED],
  "gcc-internal": [
    ["%qs", "%<a%>", "%+D", "%wd", "%.*s"],
    ["%s", "%d"],
  ],
  "gfc-internal": [["%s", "%C", "%L", "%ld"]],
  java: [
    ["{0}", "{1,number,integer}", "''", "'{'", "{2,date,short}"],
    ["{0,choice,0#no dog''s|1#one dog|1<{0} dogs}", "{1}"],
  ],
  "java-printf": [["%s", "%,d", "%tY", "%n"], ["%s %<s"], ["%s", "%d"], NUMBERED],
  javascript: [["%s", "%d", "%j"], NUMBERED],
  kde: [["%1", "%2"]],
  "kde-kuit": [["%1", "<filename>%2</filename>", "<nl/>", "&amp;"]],
  librep: [["%s", "%S", "%d"], NUMBERED],
  lisp: [["~A", "~5,'0D", "~%", "~D dog~:P", "~{~A~^, ~}", "~:[off~;on~]"]],
  lua: [["%s", "%q", "%d", "%%"]],
  objc: [
    ["%@", "%ld"],
    ["%1$@", "%2$ld"],
  ],
  "object-pascal": [
    ["%s", "%-5d", "%*.*f"],
    ["%0:s", "%1:d"],
  ],
  perl: [PRINTF, NUMBERED, ["%vd", "%s"]],
  "perl-brace": [["{name}", "{count}"]],
  php: [PRINTF, NUMBERED, ["%'*10s", "%b"]],
  python: [PRINTF, ["%(name)s", "%(count)d"], ["%(a b)r", "%(c)s"]],
  "python-brace": [
    ["{name}", "{0}", "{size:>{width}}", "{a.b[0]}", "{{", "}}"],
    ["{name}", "{count}"],
  ],
  qt: [
    ["%1", "%L2"],
    ["%1", "%2"],
  ],
  "qt-plural": [["%n", "%Ln"]],
  ruby: [PRINTF, NUMBERED, ["%<count>d", "%{name}", "%-8<size>.2f"]],
  scheme: [["~A", "~S", "~%", "~D"]],
  sh: [["$name", `\${count}`]],
  smalltalk: [["%1", "%2", "%%"]],
  tcl: [PRINTF, NUMBERED],
  ycp: [["%1", "%2"]],
};

const word = fc.constantFrom("open", "the", "dog", "now.", '"so"');
const sentence = (directives) =>
  fc
    .tuple(fc.shuffledSubarray(directives), fc.array(word, { minLength: 6, maxLength: 6 }))
    .map(([picked, words]) =>
      [words[0], ...picked.flatMap((one, index) => [one, words[(index + 1) % 6]])].join(" "),
    );
const entryOf = (format) =>
  fc.constantFrom(...DIRECTIVES[format]).chain((directives) =>
    fc.record({
      format: fc.constant(format),
      id: sentence(directives),
      plural: fc.option(sentence(directives), { nil: undefined, freq: 2 }),
      margins: fc.constantFrom(["", ""], ["", "\n"], ["\n", ""]),
    }),
  );
const entries = Object.keys(DIRECTIVES).flatMap((format) =>
  fc.sample(entryOf(format), { seed: 11, numRuns: 60 }),
);

const template = [
  'msgid ""\nmsgstr "Language: \\nContent-Type: text/plain; charset=CHARSET\\n"\n',
  ...entries.map(({ format, id, plural, margins: [before, after] }, index) => {
    const forms = plural
      ? `msgid_plural ${quote(before + plural + after)}\nmsgstr[0] ""\nmsgstr[1] ""`
      : 'msgstr ""';
    return `#, ${format}-format\nmsgctxt "${index}"\nmsgid ${quote(before + id + after)}\n${forms}\n`;
  }),
].join("\n");

const parsed = (text) => {
  const parser = new PoParser("a.po");
  return [...parser.write(text.split("\n")), ...parser.end()].slice(1);
};

/** Fills the template, and returns its entries and what msgfmt has against them. */
async function fill(targetLang, translate) {
  const document = await poDocument(template, { file: "a.po", targetLang, movesTags: true });
  const left = [];
  const output = { canEncode: () => true, switchToUtf8() {}, leftUntranslated: (line) => left.push(line) };
  const text = document.assemble(document.messages.map(translate), output);
  const flags = [
    "--check-format",
    "--check-header",
    "--use-fuzzy",
    "-o",
    scratch("a.mo"),
    scratch("a.po", text),
  ];
  const { stderr } = spawnSync("msgfmt", flags, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
  const lines = text.split("\n");
  const faults = [...stderr.matchAll(/:(\d+): (?!warning)(.*)/g)].map(([, line, fault]) =>
    [fault, ...lines.slice(lines.lastIndexOf("", line), lines.indexOf("", line))].join(" "),
  );
  const filled = parsed(text);
  expect(filled.map(({ id }) => id.text)).toEqual(parsed(template).map(({ id }) => id.text));
  expect(filled.filter(({ translations }) => translations[0].text === "").length).toBe(left.length);
  return { faults, filled, left };
}

describe.skipIf(!hasMsgfmt).each(["de", "ru", "ja"])("a template filled for %s passes msgfmt", (language) => {
  it("with every entry, if the translator keeps its promises", async () => {
    const { faults, left } = await fill(language, ({ text, numbersArguments }) => {
      const translation = text.replaceAll("dog", "l'ami | #").trim();
      let number = 0;
      if (!numbersArguments) return translation;
      return translation.replace(/%%?/g, (sign) => (sign === "%" ? `%${++number}$` : sign));
    });
    expect(faults).toEqual([]);
    expect(left).toEqual([]);
  });

  it("with fewer, if the translator shuffles, drops and invents", async () => {
    const numbers = fc.sample(fc.nat(), { seed: 5, numRuns: 1009 });
    const strays = ["%", "%s", "%1", "{", "}", "{7}", "$", "$x", "~", "'", "<", "\n", "&"];
    let next = 0;
    const below = (limit) => numbers[next++ % numbers.length] % limit;
    const { faults, left } = await fill(language, ({ text }) => {
      const words = text.split(/ (?!order=)/);
      const moved = below(2) ? words.splice(below(words.length), 1) : [strays[below(strays.length)]];
      if (below(4)) words.splice(below(words.length + 1), 0, ...moved);
      return words.join(" ");
    });
    expect(faults).toEqual([]);
    expect(left.length).toBeGreaterThan(0);
    expect(left.length).toBeLessThan(0.8 * entries.length);
  });
});
