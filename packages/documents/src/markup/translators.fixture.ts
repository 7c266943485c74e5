import fc from "fast-check";

export const OPTIONS = { file: "sample", movesTags: true };

/** Translates with a function of each message's text. `left` collects the lines that were left untranslated. */
export function translated(document, translate, left = []) {
  const output = { canEncode: () => true, switchToUtf8() {}, leftUntranslated: (line) => left.push(line) };
  return document.assemble(
    document.messages.map(({ text }) => translate(text)),
    output,
  );
}

export const textsOf = (document) => document.messages.map(({ text }) => text);
export const copy = (text) => text;
export const shout = (text) =>
  text.replace(/<\/?t\d+-[^>]*>|\p{L}+/gu, (word) => (word[0] === "<" ? word : word.toUpperCase()));

const JUNK =
  String.raw`* ** _ __ ~~ ${"`"} [ ] ( ) [x] [help] [^1] ! # > - + 1. 2) | \ & &amp; < <b> </p> <!-- --> " ' : = --- $ {{ {% {\an8} www.a.org http://a.org a@b.org 「 」 。 漢字 é 😀`.split(
    " ",
  );

/** Keeps to the contract of `Message` and to nothing else: it shuffles words and pairs, glues them, and writes markup. */
export function hostile(seed) {
  const numbers = fc.sample(fc.nat(9999), { seed, numRuns: 251 });
  let next = 0;
  const below = (limit) => numbers[next++ % numbers.length] % limit;
  const scramble = (tokens) => {
    const words = [];
    while (tokens.length > 0 && !tokens[0].startsWith("</t0-")) {
      const token = tokens.shift();
      const isOpen = /^<t0-\d+>/.test(token);
      words.push(
        isOpen
          ? token + scramble(tokens) + tokens.shift()
          : token.startsWith("<t0-")
            ? token
            : token.toUpperCase(),
      );
      if (below(3) === 0) words.push(JUNK[below(JUNK.length)]);
    }
    const isKept = (word) => word.includes("kept");
    const shuffled = [];
    for (const word of words)
      shuffled.splice(isKept(word) ? shuffled.length : below(shuffled.length + 1), 0, word);
    return (
      shuffled.map((word) => [" ", " ", "", " ", "", "\n\n"][below(6)] + word).join("") + ["", " "][below(2)]
    );
  };
  return (text) => scramble(text.match(/<\/?t0-[^>]*>|(?:(?!<\/?t0-)\S)+/g));
}

export const word = fc.constantFrom(
  "open",
  "the",
  "file",
  "Fenster",
  "größe",
  "文件",
  "now,",
  "(old)",
  "12",
  "it's",
);
export const joined = (item, separator, maxLength = 4) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));
export const words = joined(word, " ");

/** What every format promises. `structureOf` is an independent reading of all that is not text. */
export function checkFormat(expect, sources, read, structureOf, numRuns = 200) {
  let changed = 0;
  const property = fc.asyncProperty(sources, fc.nat(), fc.boolean(), async (source, seed, isPlain) => {
    const document = await read(source, { ...OPTIONS, movesTags: !isPlain || seed % 2 === 0 });
    expect(translated(document, copy)).toEqual(source);
    const left = [];
    const result = translated(document, hostile(seed), left);
    expect(await structureOf(result), String(result)).toEqual(await structureOf(source));
    if (left.length === 0 && !Buffer.from(result).equals(Buffer.from(source))) changed++;
  });
  return fc.assert(property, { seed: 1, numRuns }).then(() => expect(changed).toBeGreaterThan(0.8 * numRuns));
}
