import { SentencesBuilder } from "@phrasemill/corpus";
import { describe, expect, it } from "vitest";
import { alignCorpus } from "./align-corpus.js";
import { cipherCorpus, corpusOf, linkLines, overlap } from "./cipher.fixture.js";
import { packLink } from "./index.js";
import { TrainedAligner } from "./joint/trained-aligner.js";
import { formatLinks } from "./links/pharaoh.js";
import { LINK_DECODINGS } from "./symmetrization/link-decoding.js";

const { lines, gold } = cipherCorpus(300);
const corpus = corpusOf(lines);
const wordsOf = (line) => line.split(" ||| ").map((side) => side.split(" "));

describe("the one-way models", () => {
  it("never lower the likelihood, and need no memory for their index", async () => {
    const run = (memoryBytes) => alignCorpus(corpus, { schedule: "ibm1:4,hmm:6", threads: 1, memoryBytes });
    const [whole, partial] = [await run(2 ** 30), await run(20_000)];
    for (const [index, { iteration, logLikelihood }] of whole.iterations.entries()) {
      if (iteration > 1) expect(logLikelihood).toBeGreaterThan(whole.iterations[index - 1].logLikelihood);
    }
    expect(overlap(linkLines(whole.links), gold)).toBeGreaterThan(0.95);
    expect(linkLines(partial.links)).toEqual(linkLines(whole.links));
    expect(formatLinks(new TrainedAligner(await whole.parameters()).align(...wordsOf(lines[0])).links)).toBe(
      gold[0],
    );
  });
});

describe("joint", () => {
  it.each(LINK_DECODINGS)("deciphers a made-up language, decoded by %s", async (symmetrization) => {
    const { links } = await alignCorpus(corpus, { symmetrization, threads: 1 });
    expect(overlap(linkLines(links), gold)).toBeGreaterThan(0.98);
    expect(links.weights.every((weight) => weight >= 0 && weight <= 1)).toBe(true);
  });

  it("mends rough links in a few passes", async () => {
    // The diagonal is wrong for the two words of each pair that have changed places.
    const roughLinks = new SentencesBuilder();
    for (const _ of lines) roughLinks.add(Array.from({ length: 8 }, (_, at) => packLink(at, at)));
    const { links, iterations } = await alignCorpus(corpus, { roughLinks: roughLinks.build(), threads: 1 });
    expect(overlap(linkLines(links), gold)).toBeGreaterThan(0.98);
    expect(iterations.map(({ model }) => model)).not.toContain("ibm1");
  });

  it("widens its sample to a larger corpus, with the same result on any number of threads", async () => {
    const large = cipherCorpus(10_200, 10);
    const [one, two] = await Promise.all(
      [1, 2].map((threads) => alignCorpus(corpusOf(large.lines), { threads })),
    );
    expect(new Set(one.iterations.map(({ pairs }) => pairs))).toEqual(new Set([3400, 10_200]));
    expect(overlap(linkLines(one.links), large.gold)).toBeGreaterThan(0.98);
    expect(linkLines(two.links)).toEqual(linkLines(one.links));
    expect(two.iterations).toEqual(one.iterations);
  });

  it("aligns new pairs from its parameters, by stem and spelling where a word is new", async () => {
    const aligner = new TrainedAligner(await (await alignCorpus(corpus, { threads: 1 })).parameters());
    const [source, target] = wordsOf(lines[0]);
    const inflected = source.map((word) => `${word.toUpperCase()}en`);
    expect(formatLinks(aligner.align(inflected, target).links)).toBe(gold[0]);
    expect(formatLinks(aligner.align(["Amsterdam", "1848"], ["1848", "Амстердаме"]).links)).toBe("0-1 1-0");
    expect(aligner.align(source, target).score).toBeGreaterThan(0);
    expect(aligner.align(source, wordsOf(lines[1])[1]).score).toBeLessThan(0);
    expect(aligner.align(source, [])).toMatchObject({ links: { length: 0 }, score: undefined });
  });

  it("aligns a 1,000-word pair to its end", async () => {
    const long = cipherCorpus(1, 1000);
    const { links } = await alignCorpus(corpusOf([...long.lines, ...lines]), { threads: 1 });
    expect(overlap(linkLines(links).slice(0, 1), long.gold)).toBeGreaterThan(0.98);
  });

  it("stops when it is told to", async () => {
    const control = new AbortController();
    const run = alignCorpus(corpus, {
      threads: 1,
      signal: control.signal,
      onProgress: () => control.abort(),
    });
    await expect(run).rejects.toThrow("aborted");
  });
});
