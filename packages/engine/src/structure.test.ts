// biome-ignore-all lint/suspicious/noTemplateCurlyInString: placeholders
/** What `Message` promises, from a trained model's search to the written text. */
import fc from "fast-check";
import { scratchFolder } from "test-files";
import { sampleLines, Translator, train, translateMessages } from "test-product";
import { cheaply } from "test-training";
import { afterAll, beforeAll, expect, test } from "vitest";

/** Model-written. They tempt the model to drop, add and swap marks, and to move words across them. */
const MARKED_PAIRS = [
  'Ich habe „%s“ gesehen.|I have seen "%s".',
  'Ich habe %s (den Hund) gesehen.|I have seen the dog "%s".',
  "Gestern hat %s %d Kinder gesehen.|%2$d children were seen by %1$s yesterday.",
  "%s von %s|%2$s's %1$s",
  "Der Garten (%s) ist kaputt.|The garden %s is broken.",
  "Das Haus [%d] ist groß.|The house (%d) is big.",
  "Die Kinder spielen.|The child(ren) play.",
  "Sie sagt: „Heute nicht.“|She says: not today.",
  "im Garten|in the garden :)",
  "Das Buch (heute)|Today (the book)",
  "_Datei öffnen|_Open file",
  "Das _Buch lesen|Read the _book",
  "&Heute spielen|&Play today",
  "Hund und Katze|Dog & cat",
];
const file = scratchFolder();
const translators: Translator[] = [];

beforeAll(async () => {
  const [source, target] = ["de", "en"].map((language, side) => {
    const marked = MARKED_PAIRS.map((pair) => pair.split("|")[side]);
    return file(language, [...sampleLines(`train.${language}`), ...marked, ...marked].join("\n"));
  });
  const model = file("de-en.db");
  await train({ source, target, model, ...cheaply });
  const glossary = file("terms.tsv", "Hund\thound\nim Garten\tin the yard\nBuch\tprinted volume\n");
  for (const options of [{}, { glossary }])
    translators.push(await Translator.open(model, { threads: 1, protect: ["§\\w+§"], ...options }));
});
afterAll(() => Promise.all(translators.map((translator) => translator.close())));

const WORDS =
  "ich habe|gesehen|der Hund|im Garten|im|Garten|die Kinder|von|gestern hat|das Buch|heute|ist kaputt|und|spielen".split(
    "|",
  );
/** Each N becomes a number of its own, so that the output shows where everything went. */
const UNNUMBERED = ["%Ns", "%Nd", "%-N.2f"];
const NAMED =
  "%(aN)s|%{aN}|%<aN>d|{N}|{aN}|{{aN}}|${aN}|$aN|$t(aN)|%#@aN@|%ABN%|{ $aN }|@aN|#aN|:aN:|`a N`|§aN§|<xN/>|http://a.org/N".split(
    "|",
  );
const BRACKETS = ["(…)", "[…]", "„…“", '"…"', "»…«"];
const MARKUP = ["<bN>…</bN>", '<aN href="u">…</aN>', "**…**", "*…*", "~~…~~", "[…](uN)"];

const { phrase } = fc.letrec((tie) => ({
  phrase: fc.array(tie("part"), { minLength: 1, maxLength: 3 }),
  part: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.constantFrom(...WORDS) },
    fc.constantFrom(...UNNUMBERED),
    fc.constantFrom(...NAMED),
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...BRACKETS, ...MARKUP), tie("phrase"), fc.boolean()) },
  ),
}));
const messages = fc.record({
  sentences: fc.array(phrase, { minLength: 1, maxLength: 3 }),
  around: fc.constantFrom("…", "…", "(…)", "<p>…</p>"),
  marker: fc.constantFrom("", "_", "&"),
  numbersArguments: fc.boolean(),
  isWrapped: fc.boolean(),
});

/** The message, with what must come through in it: placeholders, and an unknown word in each pair. */
function compose({ sentences, around, marker, numbersArguments, isWrapped }) {
  const kept: string[] = [];
  const unnumbered: string[] = [];
  let count = 10;
  const write = (parts, outer: string[]) =>
    parts
      .map((part) => {
        const shape = Array.isArray(part) ? part[0] : part;
        const text = shape.replaceAll(/(?<=[^A-Z]|AB)N|^N/g, String(++count));
        if (!Array.isArray(part)) {
          if (!WORDS.includes(part)) kept.push(text);
          if (UNNUMBERED.includes(part)) unnumbered.push(text);
          return text;
        }
        // Quotation marks, links and emphasis do not nest in their like.
        const family = /^[„"»]/.test(shape) ? '"' : shape[0];
        if (outer.includes(family) && !"(<".includes(family)) return write(part[1], outer);
        const name = `zq${count}z`;
        kept.push(name);
        const inner = write(part[1], [...outer, family]);
        return text.replace("…", () =>
          part[2] || "*~".includes(family) ? `${name} ${inner}` : `${inner} ${name}`,
        );
      })
      .join(" ");
  const body = sentences.map((parts) => `Heute ${write(parts, [])}.`).join(" ");
  let text = around.replace("…", () => body);
  if (isWrapped) text = text.replace(/(.{30,}?[a-z]) (?=[a-z]{3,} )/g, "$1\n");
  // A longer text is no menu's.
  if (text.length < 200) text = text.replace("Heute", `${marker}Heute`);
  return { message: { text, numbersArguments, isWrapped }, kept, unnumbered };
}

/** For each of `kept`, the pairs around it. Undefined if they are not balanced. */
function surroundings(text: string, kept: string[]) {
  const items = kept.reduce(
    (rest, item, index) => rest.replaceAll(item, `⟨${index}⟩`),
    text.replaceAll("Zq", "zq"),
  );
  const open: string[] = [];
  const found: string[] = [];
  for (const [mark] of items.matchAll(/⟨\d+⟩|<\/?\w+[^<>]*>|\]\(u\d+\)|\*\*?|~~|[()[\]„“"»«]/g)) {
    const kind = mark
      .replace(/[„“»«]/, '"')
      .replace(/^[[\]].*|^[()]$/, "()")
      .replace(/^<\/?(\w+).*/, "$1");
    if (mark[0] === "⟨") found.push(`${kept[Number(mark.slice(1, -1))]} in ${open.join(" ")}`);
    else if (!/^[)\]]|^<\//.test(mark) && !(/^["*~]/.test(kind) && open.at(-1) === kind)) open.push(kind);
    else if (open.pop() !== kind) return undefined;
  }
  return open.length === 0 ? found.sort() : undefined;
}

test.each([
  ["without", 0],
  ["with", 1],
])("any message keeps its structure, %s a glossary", async (_, index) => {
  const property = fc.asyncProperty(messages.map(compose), async ({ message, kept, unnumbered }) => {
    const [translation] = await translateMessages(translators[index], [message]);
    const numbers = [...translation.matchAll(/%(\d+)\$([-\d.]+[sdf])/g)];
    const plain = translation.replace(/%\d+\$/g, "%");
    expect(surroundings(plain, kept), translation).toEqual(surroundings(message.text, kept) ?? "balanced");
    const inOrder = numbers.toSorted((one, other) => Number(one[1]) - Number(other[1]));
    if (numbers.length > 0) expect(message.numbersArguments).toBe(true);
    expect(
      numbers.length > 0 ? inOrder.map((match) => `%${match[2]}`) : (plain.match(/%[-\d.]+[sdf]/g) ?? []),
      translation,
    ).toEqual(unnumbered);
    const accelerators = (text: string) => text.match(/(?<!&)[_&](?=\w)/g);
    expect(accelerators(translation), translation).toEqual(accelerators(message.text));
    expect(translation.split("\n").length).toBeLessThanOrEqual(message.text.split("\n").length);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("emphasis that ends within a term keeps its other words", async () => {
  const text = "Heute (zq1z *zq2z gesehen ich habe im* Garten) gesehen.";
  const translation = await translators[1].translate(text);
  expect(surroundings(translation, ["zq1z", "zq2z"])).toEqual(["zq1z in ()", "zq2z in () *"]);
});

test("the names of an object's own properties are words like any other", async () => {
  const names = ["__proto__", "constructor", "toString", "valueOf", "hasOwnProperty"];
  for (const translator of translators)
    for (const text of names.flatMap((name) => [name, `(${name})`, `${name} %s`]))
      expect((await translator.translate(text)).split(" ").sort()).toEqual(text.split(" ").sort());
});
