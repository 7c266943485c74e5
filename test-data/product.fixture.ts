import { copyFileSync, readFileSync } from "node:fs";
import { scratchFolder, testData } from "test-files";
import { cheaply, sampleModel, untuned } from "test-training";
import { afterEach, beforeAll } from "vitest";
import { importMoses, Translator, withEngineOf } from "../packages/pipeline/dist/index.js";

export * from "../packages/model/dist/index.js";
export * from "../packages/pipeline/dist/index.js";

export const sampleLines = (name: string) =>
  readFileSync(testData(`sample/${name}`), "utf8")
    .trimEnd()
    .split("\n");

const MOSES_INI = `[distortion-limit]
3
[feature]
Distortion
UnknownWordPenalty
PhraseDictionaryMemory name=Table num-features=1 path=table
[weight]
Distortion0= 1
UnknownWordPenalty0= 1
Table= 1
`;

/** Makes a raw, a tokenised and an imported model. A test gets copies, and its translators are closed after it. */
export function sampleModels() {
  const file = scratchFolder();
  const opened: Translator[] = [];
  let copies = 0;
  beforeAll(async () => {
    await sampleModel(file("raw.db"), untuned);
    await sampleModel(file("tokenized.db"), { ...cheaply, tokenized: true });
    file("table", "der ||| the ||| 1\nhund ||| dog ||| 1\nschläft ||| sleeps ||| 1\n");
    await importMoses({ mosesIni: file("moses.ini", MOSES_INI), model: file("imported.db") });
  });
  afterEach(() => Promise.all(opened.splice(0).map((translator) => translator.close())));
  const copy = (kind = "raw") => {
    const path = file(`copy-${++copies}.db`);
    copyFileSync(file(`${kind}.db`), path);
    return path;
  };
  const open = async (path: string, options = {}) => {
    opened.push(await Translator.open(path, { threads: 1, ...options }));
    return opened.at(-1) as Translator;
  };
  return { file, copy, open };
}

/** Lends a translator's engine on this thread, for what the published class does not offer. */
export const withItsEngine = (translator, use) => withEngineOf(translator.engines.setup, use);

/** Translates messages, which can say more of themselves than the plain texts that `translate` takes. */
export const translateMessages = async (translator, messages) =>
  (await translator.engines.all("translate", messages)).map(({ translation }) => translation);
