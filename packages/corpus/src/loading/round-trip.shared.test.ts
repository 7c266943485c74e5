import { TextCodec } from "@phrasemill/text";
import { sharedData } from "test-files";
import { expect, it } from "vitest";
import { readAll } from "../pairs/pairs.fixture.js";
import { loadCorpus } from "./load-corpus.js";

const texts = (folder, source, target) => ({
  source: sharedData(`data/${folder}/train.${source}`),
  target: sharedData(`data/${folder}/train.${target}`),
});

it.each([
  ...["chr-en", "en-zul", "es-aym", "es-shp", "fr-wol"].map((name) => [
    name,
    texts(`small-languages/${name}`, ...name.split("-")),
  ]),
  ...["en-de", "en-ja"].map((name) => [name, { corpus: sharedData(`data/catalogues/${name}/memory.po.gz`) }]),
])("the lines of %s come back unchanged when each word translates as itself", async (name, input) => {
  const corpus = await loadCorpus(input);
  const { pairs } = await readAll(input);
  for (const [index, side] of ["source", "target"].entries()) {
    const codec = new TextCodec(corpus[`${side}Text`], corpus[`${side}Text`]);
    const isKnown = (word) => corpus[`${side}Vocabulary`].idOf(word) > 0;
    const same = pairs.filter(({ [index]: text }) => {
      const prepared = codec.prepare({ text, isWrapped: true }, { isKnown });
      return (
        prepared.restore(
          prepared.sentences.map((words) => ({ words, links: words.map((_, at) => [at, at]) })),
        ) === text
      );
    });
    const share = (100 * same.length) / pairs.length;
    console.log(`${name}, ${side}: ${share.toFixed(2)}%`);
    expect(share).toBeGreaterThan(99.5);
  }
});
