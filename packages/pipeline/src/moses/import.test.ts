import { scratchFolder } from "test-files";
import { fuzz } from "test-fuzz";
import { importMoses, Translator } from "test-product";
import { expect, test } from "vitest";

const file = scratchFolder();
const SYSTEM = {
  "moses.ini": `[distortion-limit]
3
[feature]
Distortion
PhraseDictionaryMemory name=Table num-features=2 table-limit=5 path=table
LexicalReordering name=Order type=wbe-msd-bidirectional-fe-allff path=reordering
KENLM name=Words path=words.arpa
[weight]
Distortion0= 0.3
Table= 0.2 0.2
Order= 1 1 1 1 1 1
Words= 0.5
`,
  table: "a ||| x ||| 0.5 0.1 ||| 0-0 ||| 2 3 1\na b ||| x y ||| 1 0.5 ||| 0-0 1-1\nb ||| y ||| 1 1\n",
  reordering: "a ||| x ||| 0.6 0.2 0.2 0.6 0.2 0.2\nb ||| y ||| 0.2 0.6 0.2 0.2 0.2 0.6\n",
  "words.arpa":
    "\\data\\\nngram 1=4\nngram 2=2\n\\1-grams:\n-99 <s> -0.5\n-0.6 </s>\n-0.4 x -0.25\n-0.7 y\n\\2-grams:\n-0.1 <s> x\n-0.2 x y\n\\end\\\n",
};

test.each(["moses.ini", "table", "reordering"])(
  "a system with a mangled %s is refused, or translates",
  { timeout: 900_000 },
  (name) =>
    fuzz(
      [SYSTEM[name]],
      "FileError",
      async (text) => {
        for (const [path, content] of Object.entries({ ...SYSTEM, [name]: text })) file(path, content);
        await importMoses({ mosesIni: file("moses.ini"), model: file("model.db"), force: true });
        // Once it is imported, not even a FileError may come.
        const translating = async () => {
          const translator = await Translator.open(file("model.db"), { threads: 1 });
          return translator.explain("a b c").finally(() => translator.close());
        };
        await expect(translating()).resolves.toMatchObject([{ score: expect.toSatisfy(Number.isFinite) }]);
      },
      60,
    ),
);
