import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../page/how-it-works/work/examples.js";
import { followEdit, linksSetOn, withLinks } from "../page/how-it-works/work/hand-links.js";
import { packWork, unpackWork } from "../page/how-it-works/work/packed-work.js";
import { Shelf } from "../page/how-it-works/work/shelf.js";
import { checkedPairs, wholePairs } from "../page/how-it-works/work/typed-text.js";

const { work } = EXAMPLES.get("textbook");
const numbered = (count, prefix) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`).join(" ");

describe("typed pairs", () => {
  test.each([
    ["un cafe\u0301 ||| a coffee", ["un", "café"]],
    ["猫\u3000が｜｜｜a coffee", ["猫", "が"]],
    ["\ufeffun\u00a0café\ta coffee\t\r\n\u3000\n", ["un", "café"]],
    ["\u200fקפה חם\u200e ||| a coffee", ["קפה", "חם"]],
    ["กาแฟ\u200bร้อน ||| a\tcoffee", ["กาแฟ", "ร้อน"]],
    ["می\u200cروم ||| a coffee", ["می\u200cروم"]],
  ])("%j has the words that one sees", (text, source) => {
    expect(checkedPairs(text)).toEqual([{ source, target: ["a", "coffee"] }]);
  });

  test.each([
    ["a ||| b\n\na ||| b ||| c", "Line 3 needs"],
    [`\na ||| ${numbered(31, "w")}`, "The target on line 2 has 31 words, and the limit is 30."],
    [`${"猫".repeat(101)} ||| a`, "Put spaces between its words."],
    ["a ||| b\n".repeat(51), "There are 51 pairs, and the limit is 50."],
    [
      [..."abcdefghijklmn"].map((letter) => `${numbered(30, letter)} ||| a`).join("\n"),
      "420 different words",
    ],
  ])("a refusal names its cause (%#)", (text, message) => {
    expect(() => checkedPairs(text)).toThrow(message);
  });
});

describe("links that were set by hand", () => {
  const [LINKED, OTHER] = ["le chat noir ||| the black cat", "le chat ||| the cat"];

  /** Types each text in turn, and gives the linked words of the last one's pairs. */
  function linksAfter(...texts) {
    let before = `${LINKED}\n${OTHER}`;
    // biome-ignore format: one list of links
    let handLinks = withLinks([], wholePairs(LINKED)[0], [[0, 0], [1, 2], [2, 1]]);
    for (const text of texts) [handLinks, before] = [followEdit(handLinks, before, text), text];
    return wholePairs(before).map((pair) =>
      linksSetOn(pair, handLinks)
        ?.map(([from, to]) => `${pair.source[from]}-${pair.target[to]}`)
        .join(" "),
    );
  }

  test.each([
    ["a word is added", ["le gros chat noir ||| the big black cat"], "le-the chat-cat noir-black"],
    ["a word is respelt", ["le chats noir ||| the black cats"], "le-the chats-cats noir-black"],
    ["a word is moved", ["le noir chat ||| the black cat"], "le-the chat-cat noir-black"],
    ["a word is deleted", ["le noir ||| the black cat"], "le-the noir-black"],
    ["a word is typed again", ["le noir ||| the black cat", LINKED], "le-the chat-cat noir-black"],
    ["the line is broken for a while", ["le chat noir || the", "", LINKED], "le-the chat-cat noir-black"],
    ["the pair is replaced", ["un chien blanc ||| a white dog"], undefined],
  ])("follow their words when %s", (_, texts, links) => {
    expect(linksAfter(...texts.map((text) => `${OTHER}\n${text}`))).toEqual([undefined, links]);
  });

  test("do not pass to a similar pair when theirs is deleted", () => {
    expect(linksAfter(OTHER)).toEqual([undefined]);
  });

  test("always lie within their pair, and never double", () => {
    const side = fc.array(fc.constantFrom(..."abc"), { minLength: 1, maxLength: 6 });
    const pair = fc.record({ source: side, target: side });
    const property = fc.property(pair, pair, (old, now) => {
      const all = old.source.flatMap((_, from) => old.target.map((_, to) => [from, to]));
      const [{ follows }] = withLinks([], now, []);
      const links = linksSetOn(now, [{ ...old, links: all, follows }]);
      expect(links.every(([from, to]) => from in now.source && to in now.target)).toBe(true);
      expect(new Set(links.map(String)).size).toBe(links.length);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("a shared link", () => {
  const packed = (fields) =>
    deflateSync(JSON.stringify({ version: 1, ...work, ...fields })).toString("base64url");
  const linked = (pair, links) => ({ handLinks: withLinks([], wholePairs(pair)[0], links) });

  test("holds the work, but nothing of a pair that was deleted", async () => {
    const own = { ...work, ...linked("das haus ||| the house", [[0, 1]]), ownTranslation: "בית 🏠" };
    const handLinks = [...own.handLinks, ...linked("a secret ||| ein geheimnis", []).handLinks];
    expect(await unpackWork(await packWork({ ...own, handLinks }))).toEqual(own);
  });

  test("of version 1 opens", async () => {
    expect(
      await unpackWork(
        "eJxVjrEOgzAMRH8F3ZyhdMzereoPIIZQDEQNSeUkBRX49zpVl26-892zN7yIow0eulZ4GssRGqbqqn3fqxUKi03TLTsHnTiTwmS4v8zQg3HxK31_tf4htWZDDJnvJCOMVDu0CsnwSKlYa5Hul21qdWpFD8G5sPwfPcSP5BP5whKMfMbZWz9Cb5gpTaEX_547klW0b0mdDwWmgbiUCk4wHyEER4A",
      ),
    ).toEqual({
      pairs: "a b ||| x",
      withNull: true,
      hardEm: false,
      handLinks: [{ source: ["a", "b"], target: ["x"], links: [[1, 0]], follows: "a b ||| x" }],
      sentence: "b",
      pruning: { method: "cube", size: 2 },
      references: "x",
    });
  });

  test.each([
    ["is cut short", packed({}).slice(0, -3)],
    ["is empty", ""],
    ["has a field of the wrong kind", packed({ pairs: ["a ||| b"] })],
    ["asks for a huge search", packed({ pruning: { method: "histogram", size: 1e9 } })],
    ["links words that are not there", packed(linked("a ||| b", [[0, 1]]))],
    ["unpacks to megabytes", packed({ sentence: "a".repeat(5e6) })],
  ])("is refused if it %s", async (_, text) => {
    await expect(unpackWork(text)).rejects.toThrow("cut short or damaged");
  });

  test("of a newer version says so", async () => {
    await expect(unpackWork(packed({ version: 2, pairs: [] }))).rejects.toThrow("newer version");
  });
});

describe("the shelf", () => {
  function storage() {
    const items = new Map();
    return {
      get length() {
        return items.size;
      },
      key: (at) => [...items.keys()][at],
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => items.set(key, text),
    };
  }
  const sentences = (shelf) =>
    shelf
      .sheets()
      .map(({ work }) => work.sentence)
      .sort();

  test("keeps both versions of a sheet that two tabs change", () => {
    const shared = storage();
    const [one, other] = [new Shelf(() => shared), new Shelf(() => shared)];
    const id = one.save(work);
    other.open(id);
    expect(one.save({ ...work, sentence: "one" }, id)).toBe(id);
    other.save({ ...work, sentence: "other" }, id);
    expect(sentences(new Shelf(() => shared))).toEqual(["one", "other"]);
  });

  test("leaves alone what it cannot read", () => {
    const shared = storage();
    shared.setItem("phrasemill-lesson-newer", '{"version":2}');
    const shelf = new Shelf(() => shared);
    expect(shelf.open("newer")).toBeUndefined();
    shelf.save(work, "newer");
    expect(shared.getItem("phrasemill-lesson-newer")).toBe('{"version":2}');
    expect(sentences(shelf)).toEqual([work.sentence]);
  });

  test("holds work in memory while storage is full, and says so", () => {
    const shared = storage();
    const shelf = new Shelf(() => shared);
    const id = shelf.save(work);
    const { setItem } = shared;
    shared.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
    shelf.save({ ...work, sentence: "later" }, id);
    expect([shelf.hasUnsaved, sentences(shelf)]).toEqual([true, ["later"]]);
    shared.setItem = setItem;
    shelf.save({ ...work, sentence: "last" }, id);
    expect([shelf.hasUnsaved, sentences(new Shelf(() => shared))]).toEqual([false, ["last"]]);
  });
});
