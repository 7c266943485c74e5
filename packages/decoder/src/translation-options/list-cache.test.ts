import { Random } from "@phrasemill/statistics";
import { expect, test, vi } from "vitest";
import { Decoder } from "../decoder.js";
import { modelOf } from "../models.fixture.js";
import { ListCache } from "./list-cache.js";

test("once the cache is full, only the commoner half of its phrases is let in again", () => {
  const cache = new ListCache();
  for (const count of [1, 2, 30, 40]) cache.set(`seen ${count}`, count, count);
  cache.set("unknown", -1, 0);
  cache.clear();
  expect([1, 2, 30, 40].filter((count) => cache.admits(count))).toEqual([30, 40]);
  expect([cache.get("seen 40"), cache.get("unknown")]).toEqual([undefined, -1]);
});

test("a decoder whose cache has overflowed translates as a new one does", () => {
  const random = new Random(1);
  const word = () => `s${random.below(1500)}`;
  const entries = Array.from({ length: 60_000 }, (_, index) => ({
    source: index % 4 === 0 ? [word(), "s0"] : [word()],
    target: Array.from({ length: 40 }, () => `t${random.below(50)}`),
    scores: [-random.below(6400) / 64],
    count: 1 + random.below(100),
  }));
  const model = modelOf(entries, { scoreNames: ["score"], longestSource: 2 });
  const settings = { weights: { score: 1 }, beam: 2, tableLimit: 100, distortionLimit: 0, repairs: "none" };
  const best = (decoder, words) =>
    decoder.decode(words).map(({ score, phrases }) => [score, phrases.map((phrase) => phrase.words)]);
  const clear = vi.spyOn(ListCache.prototype, "clear");
  const used = new Decoder(model, settings);
  for (let sentence = 0; sentence < 200; sentence++) {
    const words = Array.from({ length: 15 }, () => [word(), "s0"]).flat();
    const found = best(used, [...words, "new"]);
    if (sentence % 10 === 9) expect(found).toEqual(best(new Decoder(model, settings), [...words, "new"]));
  }
  expect(clear).toHaveBeenCalled();
});
