import type { RunOptions } from "@phrasemill/runtime/portable";
import type { Box } from "./links.js";
import { SentenceAligner } from "./sentence-aligner.js";
import { type Segment, Side } from "./side.js";
import { knownPairs, type WordListEntry } from "./words/known-pairs.js";

/** Sentences that translate each other, by their positions from 0. If one has no partner, the other list is empty. */
export interface SentenceLink {
  source: number[];
  target: number[];
  /** How likely it is that just these sentences belong together, from 0 to 1. */
  probability: number;
}

export interface DocumentPair {
  source: readonly Segment[];
  target: readonly Segment[];
}

/** A sentence that is not blank, with its position in its document. */
type Filled = Segment & { position: number };

/** Gives each document's links in order, with every sentence in one of them. What one document teaches helps all. */
export async function alignDocuments(
  documents: readonly DocumentPair[],
  options: RunOptions & { wordList?: Iterable<WordListEntry> } = {},
): Promise<SentenceLink[][]> {
  const sources: Filled[] = [];
  const targets: Filled[] = [];
  const boxes = documents.map((pair): Box => {
    const [sourceStart, targetStart] = [sources.length, targets.length];
    addFilled(pair.source, sources);
    addFilled(pair.target, targets);
    return { sourceStart, sourceEnd: sources.length, targetStart, targetEnd: targets.length };
  });
  const [source, target] = [new Side(sources), new Side(targets)];
  const aligner = new SentenceAligner(
    source,
    target,
    boxes,
    knownPairs(source, target, options.wordList ?? []),
  );
  return (await aligner.align(options)).map((links, index) =>
    withBlanks(
      links.map((link) => ({
        source: sources.slice(link.sourceStart, link.sourceEnd).map(({ position }) => position),
        target: targets.slice(link.targetStart, link.targetEnd).map(({ position }) => position),
        probability: link.probability,
      })),
      documents[index],
    ),
  );
}

/** A blank sentence only says that a paragraph ends. */
function addFilled(segments: readonly Segment[], filled: Filled[]): void {
  let afterBlank: string | undefined;
  for (const [position, { text, opening }] of segments.entries()) {
    const isBlank = text.trim() === "";
    if (!isBlank) filled.push({ text, opening: opening ?? afterBlank, position });
    afterBlank = isBlank ? "" : undefined;
  }
}

function withBlanks(links: readonly SentenceLink[], document: DocumentPair): SentenceLink[] {
  const all: SentenceLink[] = [];
  const next = { source: 0, target: 0 };
  const addBlanks = (side: keyof DocumentPair, end: number): void => {
    for (; next[side] < end; next[side]++)
      if (document[side][next[side]].text.trim() === "")
        all.push({ source: [], target: [], [side]: [next[side]], probability: 1 });
  };
  for (const link of links) {
    addBlanks("source", link.source[0] ?? 0);
    addBlanks("target", link.target[0] ?? 0);
    all.push(link);
  }
  addBlanks("source", document.source.length);
  addBlanks("target", document.target.length);
  return all;
}
