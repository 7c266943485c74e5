import { withCapacity } from "@phrasemill/runtime/portable";
import type { Side } from "../side.js";
import type { Lexicon } from "./lexicon.js";

/** Match n says that the tokens `sources[n]` and `targets[n]` are the two terms of the lexicon's `entries[n]`. */
export class Matches {
  size = 0;
  sources: Int32Array = new Int32Array(256);
  targets: Int32Array = new Int32Array(256);
  entries: Int32Array = new Int32Array(256);

  add(source: number, target: number, entry: number): void {
    if (this.size === this.sources.length) {
      this.sources = withCapacity(this.sources, this.size + 1);
      this.targets = withCapacity(this.targets, this.size + 1);
      this.entries = withCapacity(this.entries, this.size + 1);
    }
    this.sources[this.size] = source;
    this.targets[this.size] = target;
    this.entries[this.size++] = entry;
  }
}

/** Finds the tokens of target sentences that may translate those of some source sentences. */
export class Matcher {
  /** A chain through `wanted` for each target term: `first` by term, and `next` by item. −1 ends it. */
  private readonly first: Int32Array;
  private next: Int32Array = new Int32Array(256);
  /** Here `targets` holds terms, since no token is known yet. */
  private readonly wanted = new Matches();

  constructor(
    private readonly source: Side,
    private readonly target: Side,
    private readonly lexicon: Lexicon,
  ) {
    this.first = new Int32Array(target.termCount).fill(-1);
  }

  setSource(start: number, end: number): void {
    const { first, wanted } = this;
    const { tokens, offsets } = this.source;
    const { starts, targets } = this.lexicon;
    for (let item = 0; item < wanted.size; item++) first[wanted.targets[item]] = -1;
    wanted.size = 0;
    for (let token = offsets[start]; token < offsets[end]; token++) {
      const term = tokens[token];
      for (let entry = starts[term]; entry < starts[term + 1]; entry++)
        wanted.add(token, targets[entry], entry);
    }
    this.next = withCapacity(this.next, wanted.size);
    for (let item = 0; item < wanted.size; item++) {
      this.next[item] = first[wanted.targets[item]];
      first[wanted.targets[item]] = item;
    }
  }

  /** Adds the matches in these target sentences. */
  find(start: number, end: number, matches: Matches): void {
    const { first, next } = this;
    const { sources, entries } = this.wanted;
    const { tokens, offsets } = this.target;
    for (let token = offsets[start]; token < offsets[end]; token++)
      for (let item = first[tokens[token]]; item >= 0; item = next[item])
        matches.add(sources[item], token, entries[item]);
  }
}
