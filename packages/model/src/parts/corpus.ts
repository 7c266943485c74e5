import { type CorpusLinks, linkSource, linkTarget, packLink } from "@phrasemill/alignment/portable";
import type { ParallelCorpus } from "@phrasemill/corpus/portable";
import type { LinkedPairs } from "@phrasemill/engine";
import { sharedArray } from "@phrasemill/runtime/portable";
import * as v from "valibot";
import type { ModelData } from "../file/model-data.js";
import { type InRanges, type PagedComponent, readWhole } from "../file/paged-arrays.js";

/** The corpus holds the aligned pairs. A link takes a byte for each position; ids take two bytes where they fit. */
export interface StoredCorpus {
  sourceTokens: Uint16Array | Int32Array;
  sourceOffsets: Int32Array;
  targetTokens: Uint16Array | Int32Array;
  targetOffsets: Int32Array;
  links: Uint16Array;
  linkOffsets: Int32Array;
}

const PAGED = ["sourceTokens", "targetTokens", "links"] as const;
export type CorpusInRanges = InRanges<StoredCorpus, (typeof PAGED)[number]>;

const offsets = v.instance(Int32Array);
const tokens = v.union([v.instance(Uint16Array), v.instance(Int32Array)]);
const storedCorpus: v.GenericSchema<unknown, StoredCorpus> = v.object({
  sourceTokens: tokens,
  sourceOffsets: offsets,
  targetTokens: tokens,
  targetOffsets: offsets,
  links: v.instance(Uint16Array),
  linkOffsets: offsets,
});

export function storeCorpus(file: ModelData, corpus: ParallelCorpus & LinkedPairs): void {
  const { source, target, links } = corpus;
  const narrow = (tokens: Int32Array, words: number): Uint16Array | Int32Array =>
    words <= 2 ** 16 ? new Uint16Array(tokens) : tokens;
  const stored = {
    sourceTokens: narrow(source.tokens, corpus.sourceVocabulary.size),
    sourceOffsets: source.offsets,
    targetTokens: narrow(target.tokens, corpus.targetVocabulary.size),
    targetOffsets: target.offsets,
    links: new Uint16Array(links.tokens.length),
    linkOffsets: links.offsets,
  };
  for (let at = 0; at < stored.links.length; at++) {
    stored.links[at] = (linkSource(links.tokens[at]) << 8) | linkTarget(links.tokens[at]);
  }
  file.putComponent("corpus", stored, PAGED);
}

/** An imported model has no corpus. */
export function pagedCorpus(file: ModelData): PagedComponent<StoredCorpus> | undefined {
  return file.pagedComponent("corpus", storedCorpus);
}

export function storedPairs(
  file: ModelData,
  paged: PagedComponent<StoredCorpus> | undefined = pagedCorpus(file),
): LinkedPairs | undefined {
  if (paged === undefined) return undefined;
  const stored = readWhole(file.database, paged);
  return {
    source: { tokens: new Int32Array(stored.sourceTokens), offsets: stored.sourceOffsets },
    target: { tokens: new Int32Array(stored.targetTokens), offsets: stored.targetOffsets },
    links: unpackLinks(stored),
  };
}

/** The model must have a corpus. */
export function storedLinks(file: ModelData): CorpusLinks {
  const { fields, paged } = pagedCorpus(file) as PagedComponent<StoredCorpus>;
  return unpackLinks(
    readWhole(file.database, { fields, paged: paged.filter(({ name }) => name === "links") }),
  );
}

function unpackLinks({ links, linkOffsets }: StoredCorpus): CorpusLinks {
  const tokens = sharedArray(Int32Array, links.length);
  for (let at = 0; at < links.length; at++) tokens[at] = packLink(links[at] >> 8, links[at] & 0xff);
  return { tokens, offsets: linkOffsets };
}

/** Returns one side of one pair, or its packed links. */
export function storedPairAt(
  corpus: CorpusInRanges,
  pair: number,
  part: "source" | "target" | "links",
): ArrayLike<number> {
  if (part !== "links")
    return corpus[`${part}Tokens`].subarray(
      corpus[`${part}Offsets`][pair],
      corpus[`${part}Offsets`][pair + 1],
    );
  return Array.from(corpus.links.subarray(corpus.linkOffsets[pair], corpus.linkOffsets[pair + 1]), (link) =>
    packLink(link >> 8, link & 0xff),
  );
}
