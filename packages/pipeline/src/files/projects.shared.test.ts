import { readFileSync } from "node:fs";
import { FORMATS } from "@phrasemill/documents/no-parsers";
import { scratchFolder, sharedData } from "test-files";
import { Translator, train } from "test-product";
import { cheaply } from "test-training";
import { expect, it } from "vitest";
import { ARGUMENTS_BY } from "./frameworks.fixture.js";

const scratch = scratchFolder();

async function textsOf(format, content) {
  const { values } = (await FORMATS[format].loadOutline())(content, { file: "file", movesTags: true });
  return new Map(values.map(({ key, text }) => [key, text]));
}

it.each([
  ["excalidraw/en.json", "excalidraw/ja.json", "json", "i18next"],
  ["uptime-kuma/en.json", "uptime-kuma/de.json", "json", "vue-i18n"],
  ["antennapod/values/strings.xml", "antennapod/values-de/strings.xml", "android", "printf"],
])(
  "every draft of %s is accepted by its framework's library, with the same arguments",
  async (from, to, format, dialect) => {
    const [source, target] = [from, to].map((name) => sharedData(`data/projects/${name}`));
    const model = scratch(`${dialect}.db`);
    await train({ ...cheaply, source, target, model, sourceLang: "en" });
    // Without the memory, every text is a draft.
    const translator = await Translator.open(model, { threads: 1, memory: false });
    const original = readFileSync(source, "utf8");
    const warnings = [];
    const { content } = await translator.translateDocument(original, {
      format,
      onWarning: (warning) => warnings.push(warning),
    });
    await translator.close();
    const [before, after] = await Promise.all([original, content].map((text) => textsOf(format, text)));
    let compared = 0;
    for (const [key, text] of after) {
      let expected: string[];
      try {
        expected = ARGUMENTS_BY[dialect](before.get(key));
      } catch {
        // The library rejects the source too, or the source has no such form.
        continue;
      }
      expect(ARGUMENTS_BY[dialect](text), `${key}: ${text}`).toEqual(expected);
      if (expected.length > 0 && text !== before.get(key)) compared++;
    }
    expect(compared).toBeGreaterThan(25);
    expect(warnings).toEqual([]);
  },
);
