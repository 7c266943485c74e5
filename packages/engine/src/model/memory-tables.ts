/** These are the tables of the translation memory, which holds the training pairs as they were written. */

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
  /** These list the entries in the order of the hashes of their sources' skeletons, and those hashes. */
  bySkeleton: Int32Array;
  skeletonHashes: Int32Array;
  /** Each pair of the training corpus has its entry here. */
  entryOfPair: Int32Array;
  /** This gives the usual translation of each final punctuation mark. */
  endings: Record<string, string>;
}

/** This is an inverted index over the source side of the corpus. */
export interface IndexTables {
  /** Each word's id leads to that of the first word that differs from it only in case. */
  folded: Int32Array;
  /** This lists the sentences, shortest first. A sentence's place in it is its rank. */
  byLength: Int32Array;
  /** Each length leads to the rank of the first sentence that has at least so many words. */
  firstOfLength: Int32Array;
  /** The ranks of the sentences that hold a folded word lie, ascending, from its offset up to the next word's. */
  offsets: Int32Array;
  /** A host may read them only as they are asked for. */
  postings: Pick<Int32Array, "subarray">;
}

export interface MemoryTables {
  entries: MemoryEntries;
  index: IndexTables;
  textAt(entry: number): ApprovedText;
  /** Returns the word ids of one side of a training pair, or its packed links. */
  pairAt(pair: number, part: "source" | "target" | "links"): ArrayLike<number>;
}
