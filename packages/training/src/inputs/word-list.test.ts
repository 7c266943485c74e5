import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkSource, linkTarget } from "@phrasemill/alignment";
import { loadCorpus, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { TextCodec } from "@phrasemill/text";
import { ModelFile, storedPairs, Translator, train } from "test-product";
import { cheaply, samplePairs } from "test-training";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readWordList } from "./word-list.js";

const folder = mkdtempSync(join(tmpdir(), "word-list-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe("reading", () => {
  async function read(name: string, text: string) {
    const corpus = await loadCorpus(samplePairs(80), { threads: 1 });
    const warnings: string[] = [];
    const onWarning = (warning: string) => warnings.push(warning);
    const list = await readWordList(corpus, { model: "m.db", lexicon: written(name, text), onWarning }, 3);
    const entries = Array.from({ length: sentenceCount(list.source) }, (_, entry) =>
      (["source", "target"] as const)
        .map((side) =>
          Array.from(sentenceAt(list[side], entry), (id) => corpus[`${side}Vocabulary`].words[id]).join(" "),
        )
        .join(" = "),
    );
    return { corpus, entries, warnings };
  }

  test("a word may have several translations, and a repeated row counts once", async () => {
    const { entries, warnings } = await read("a.tsv", "Zinke\tprong\nZinke\ttine\nZinke\tprong\n");
    expect(entries).toEqual(["Zinke = prong", "Zinke = tine"]);
    expect(warnings).toEqual([]);
  });

  test("columns and termbases are read in the corpus's direction", async () => {
    expect((await read("b.csv", "en,de\nprong,Zinke\n")).entries).toEqual(["Zinke = prong"]);
    const terms = (language: string, term: string) =>
      `<langSet xml:lang="${language}"><tig><term>${term}</term></tig></langSet>`;
    const entry = `<termEntry>${terms("en", "prong")}${terms("de", "Zinke")}</termEntry>`;
    const termbase = `<martif type="TBX"><text><body>${entry}</body></text></martif>`;
    expect((await read("c.tbx", termbase)).entries).toEqual(["Zinke = prong"]);
  });

  test("a list the wrong way round gets a warning", async () => {
    const { warnings } = await read("d.tsv", "the\tdie\nand\tund\nis\tist\nnot\tnicht\n");
    expect(warnings).toEqual([expect.stringContaining("may be swapped")]);
  });

  test("gaps and long entries are skipped with a warning, and a list of nothing else is refused", async () => {
    const { entries, warnings } = await read("e.tsv", "Zinke\tprong\nEgge\t\nso ist es eben\tthere\n");
    expect(entries).toEqual(["Zinke = prong"]);
    expect(warnings).toEqual([expect.stringContaining("skipped 2 of 3 entries, the first on line 2")]);
    await expect(read("f.tsv", "so ist es eben\tthere\n")).rejects.toThrow(
      /f\.tsv.*no entry with 1 to 3 words/,
    );
  });

  test("a listed word is known at the opening of a sentence", async () => {
    const { corpus } = await read("g.tsv", "zirpen\tchirp\nZinke\tprong\n");
    const codec = new TextCodec(corpus.sourceText, corpus.targetText);
    expect(codec.sourceWords("Zirpen ist ZINKE")).toEqual(["zirpen", "ist", "Zinke"]);
  });
});

describe("training", () => {
  // Nothing but the list can say that the last pair's rare words change places.
  const corpus = samplePairs(150);
  corpus.pairs.push({ source: "Egge Pflug", target: "plough harrow" });
  const rows = "Erdferkel\taardvark\nrote Bete\tbeetroot\nEgge\tharrow\nPflug\tplough\n";
  const [plain, listed] = [join(folder, "plain.db"), join(folder, "listed.db")];
  const reports = [];
  beforeAll(async () => {
    reports.push(await train({ ...corpus, ...cheaply, model: plain }));
    reports.push(await train({ ...corpus, ...cheaply, model: listed, lexicon: written("list.tsv", rows) }));
  }, 60_000);

  async function translate(model: string, lines: string[]) {
    const translator = await Translator.open(model, { threads: 1 });
    try {
      return await Promise.all(
        lines.map(async (line) => ({
          text: await translator.translate(line),
          match: (await translator.explain(line))[0].match,
        })),
      );
    } finally {
      await translator.close();
    }
  }

  test("words that only the list has are translated, and not by the memory", async () => {
    const lines = ["Erdferkel", "rote Bete"];
    expect((await translate(plain, lines))[0].text).toBe("Erdferkel");
    const translations = await translate(listed, lines);
    expect(translations.map(({ text }) => text.toLowerCase())).toEqual(["aardvark", "beetroot"]);
    expect(translations.map(({ match }) => match)).toEqual([undefined, undefined]);
  });

  test("the list guides the links", () => {
    const linksOf = (model: string) => {
      const { links } = ModelFile.read(model, storedPairs);
      return Array.from(
        sentenceAt(links, sentenceCount(links) - 1),
        (link) => `${linkSource(link)}-${linkTarget(link)}`,
      );
    };
    expect(linksOf(plain)).toEqual(["0-0", "1-1"]);
    expect(linksOf(listed)).toEqual(["0-1", "1-0"]);
  });

  test("entries are no sentences of the report, the stored corpus or the language model", () => {
    expect(reports[1].corpus).toEqual(reports[0].corpus);
    const [without, withList] = [plain, listed].map((model) =>
      ModelFile.read(model, (file) => ({
        target: storedPairs(file).target,
        ngrams: file.database
          .prepare("SELECT value ->> 'ngramCounts' FROM settings WHERE name = 'language-model'")
          .pluck()
          .get(),
      })),
    );
    expect(withList).toEqual(without);
    expect(JSON.parse(without.ngrams)).toHaveLength(5);
  });

  test("the verdict expects fewer unknown words", () => {
    expect(reports[1].verdict.unknownWords).toBeLessThan(reports[0].verdict.unknownWords);
  });

  test("the model is not written over the list", async () => {
    const lexicon = written("own.tsv", rows);
    await expect(train({ ...corpus, ...cheaply, model: lexicon, lexicon, force: true })).rejects.toThrow(
      "own.tsv",
    );
    expect(readFileSync(lexicon, "utf8")).toBe(rows);
  });
});
