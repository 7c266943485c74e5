/** Documents with gold links: reading them, making them from a corpus, and scoring links against them. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readLines } from "@phrasemill/corpus";
import type { Corpus } from "../corpora.js";

export interface GoldLink {
  source: number[];
  target: number[];
}

export interface GoldDocument {
  name: string;
  source: string[];
  target: string[];
  links: GoldLink[];
}

export interface LinkScores {
  /** Strict, as Sennrich and Volk (2011) define it. */
  f1: number;
  /** The share of gold links that no link crosses or merges. */
  kept: number;
}

/** The folder has source/, target/ and gold/. A gold line reads `[3, 4]:[5]`. */
export async function readGold(folder: string): Promise<GoldDocument[]> {
  const documents: GoldDocument[] = [];
  for (const name of readdirSync(join(folder, "gold"))) {
    const [source, target, gold] = await Promise.all(
      ["source", "target", "gold"].map((part) => readLines(join(folder, part, name))),
    );
    const links = gold.filter(Boolean).map((line) => line.split(":", 2).map((side) => JSON.parse(side)));
    documents.push({
      name,
      source,
      target,
      links: links.map(([own, other]) => ({ source: own, target: other })),
    });
  }
  return documents;
}

export function repeated({ name, source, target, links }: GoldDocument, times: number): GoldDocument {
  const copies = [...Array(times).keys()];
  return {
    name,
    source: copies.flatMap(() => source),
    target: copies.flatMap(() => target),
    links: copies.flatMap((copy) =>
      links.map((link) => ({
        source: link.source.map((at) => at + copy * source.length),
        target: link.target.map((at) => at + copy * target.length),
      })),
    ),
  };
}

export interface Damage {
  pairs?: number;
  /** The chance that a side lacks a sentence, and that it has two as one. */
  removed: number;
  merged: number;
  /** The target lacks this share of the text in one piece. */
  missing: number;
}

/** A corpus's training text as a document with known links. */
export async function damaged(
  corpus: Corpus,
  { pairs, removed, merged, missing }: Damage,
): Promise<GoldDocument> {
  const lines = (
    await Promise.all([corpus.train.source, corpus.train.target].map((path) => readLines(path)))
  ).map((all) => all.slice(0, pairs));
  let state = 1;
  // Park and Miller's generator.
  const random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const sides: string[][] = [[], []];
  const links: GoldLink[] = [];
  const count = lines[0].length;
  for (let at = 0; at < count; ) {
    const merging = [0, 1].find(() => random() < merged);
    const isMissing = at >= count / 2 && at < count * (0.5 + missing);
    const end = at + (merging === undefined || isMissing ? 1 : 2);
    const [source, target] = lines.map((all, side) => {
      const texts = side === merging ? [all.slice(at, end).join(" ")] : all.slice(at, end);
      const isLeftOut = (random() < removed && merging === undefined) || (isMissing && side === 1);
      return isLeftOut ? [] : texts.map((text) => sides[side].push(text) - 1);
    });
    if (source.length + target.length > 0) links.push({ source, target });
    at = end;
  }
  return { name: "text.txt", source: sides[0], target: sides[1], links };
}

/** `found` goes by document, in the order of `documents`. */
export function scoreLinks(documents: readonly GoldDocument[], found: readonly GoldLink[][]): LinkScores {
  const [gold, own] = [documents.map(({ links }) => links), found].map((all) =>
    all.flatMap((links, document) => links.map((link) => ({ ...link, document }))),
  );
  const [goldPairs, ownPairs] = [gold, own].map((links) =>
    links.filter(({ source, target }) => source.length > 0 && target.length > 0),
  );
  type Key = (link: (typeof gold)[number]) => string;
  const shareIn = (links: typeof gold, others: typeof gold, ...keys: Key[]): number => {
    const sets = keys.map((key) => new Set(others.map(key)));
    return links.filter((link) => keys.every((key, at) => sets[at].has(key(link)))).length / links.length;
  };
  const whole: Key = ({ document, source, target }) => `${document} ${source} ${target}`;
  const edges = [0, -1].map(
    (edge): Key =>
      ({ document, source, target }) =>
        `${document} ${source.at(edge)} ${target.at(edge)}`,
  );
  const [precision, recall] = [shareIn(own, gold, whole), shareIn(goldPairs, ownPairs, whole)];
  return {
    f1: (2 * precision * recall) / (precision + recall || 1),
    kept: shareIn(goldPairs, ownPairs, ...edges),
  };
}
