/** Defines the tables of the translation memory, which holds the training pairs as they were written. */

export interface ApprovedText {
  source: string;
  target: string;
  context?: string;
  count?: number;
  branch?: string;
}

/** An entry is one approved text with its context. Its repeats are only counted. */
export interface MemoryEntries {
  /** Each entry has here how often it occurred, and the number of its last occurrence. */
  frequencies: Int32Array;
  lastSeen: Int32Array;
  /** Each entry has here the hash of its source. */
  sourceHashes: Int32Array;
  /** The entries are sorted here by the hash of their source's skeleton, with those hashes beside them. */
  bySkeleton: Int32Array;
  skeletonHashes: Int32Array;
  /** Each pair of the training corpus has its entry here. */
  entryOfPair: Int32Array;
  /** Each final punctuation mark maps to its usual translation. */
  endings: Record<
    string,
    string
  > /** The pairs from here on are a background's. They serve as fuzzy matches alone, so only `entryOfPair` lists them. */;
  firstBackgroundPair?: number;
}

/** The tables form an inverted index over the source side of the corpus. */
export interface IndexTables {
  /** Each word's id leads to that of the first word that differs from it only in case. */
  folded: Int32Array;
  /** The sentences are listed here, shortest first. A sentence's place in the list is its rank. */
  byLength: Int32Array;
  /** Each length leads to the rank of the first sentence that has at least so many words. */
  firstOfLength: Int32Array;
  /** The ranks of the sentences that hold a folded word lie, ascending, from its offset up to the next word's. */
  offsets: Int32Array;
  /** A host may put off reading the postings until they are asked for. */
  postings: Pick<Int32Array, "subarray">;
}

export interface MemoryTables {
  entries: MemoryEntries;
  index: IndexTables;
  textAt(entry: number): ApprovedText;
  /** Returns the word ids of one side of a training pair, or its packed links. */
  pairAt(pair: number, part: "source" | "target" | "links"): ArrayLike<number>;
}
