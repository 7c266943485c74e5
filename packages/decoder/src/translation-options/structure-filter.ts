/** Which phrase pairs respect a sentence's structure. Search then only has to put them in a permitted order. */
import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import type { PhrasePair } from "@phrasemill/phrase-table/portable";
import { bracketKind, closes, isApostrophe, markKind, type Structure, type Zone } from "@phrasemill/text";
import type { OptionFilter } from "./option-filter.js";

const FREE = 1;
const ORDERED = 2;

export class StructureFilter implements OptionFilter {
  /** By position: 0 for a plain word. */
  private readonly markTypes: Uint8Array;

  constructor(
    private readonly structure: Structure,
    private readonly words: readonly string[],
    private readonly targetWords: readonly string[],
  ) {
    this.markTypes = new Uint8Array(words.length);
    for (const { position, isOrdered } of structure.marks)
      this.markTypes[position] = isOrdered ? ORDERED : FREE;
  }

  isMark(position: number): boolean {
    return this.markTypes[position] !== 0;
  }

  /** A span that crosses a wall or a zone's border has no options. */
  keyOf(start: number, end: number): string | undefined {
    const { zones, walls } = this.structure;
    if (walls.some((wall) => start < wall && wall < end)) return undefined;
    let key = "\n";
    for (let position = start; position < end; position++) key += this.markTypes[position];
    for (const zone of zones) {
      if (zone.end <= start || zone.start >= end) continue;
      if (zone.start >= start && zone.end <= end)
        key += ` ${zone.start - start}${zone.isBracketed ? "(" : "<"}${zone.end - start}`;
      else if (zone.start > start || zone.end < end) return undefined;
      else if (zone.isBracketed) key += zone.start === start ? "(" : zone.end === end ? ")" : "";
    }
    return key;
  }

  accepts(start: number, end: number, pair: PhrasePair): boolean {
    const target = Array.from(pair.target.view(), (word) => this.targetWords[word] ?? "");
    const links = pair.links.view();
    const places = this.placeMarks(start, end, target, links);
    if (places === undefined) return false;
    for (const zone of this.structure.zones) {
      if (zone.end <= start || zone.start >= end) continue;
      const [first, last] = [places.get(zone.start), places.get(zone.end - 1)];
      if (zone.start >= start && zone.end <= end) {
        if (!this.staysTogether(zone, start, links, zone.isBracketed ? [first ?? 0, last ?? 0] : undefined))
          return false;
      } else if (zone.isBracketed && ((first ?? 0) > 0 || (last ?? target.length - 1) < target.length - 1)) {
        return false;
      }
    }
    return addsOnlyPairs(target, new Set(places.values()));
  }

  /** For each of the span's marks, the target position of its one translation, in order where they must be. */
  private placeMarks(
    start: number,
    end: number,
    target: readonly string[],
    links: Int32Array,
  ): Map<number, number> | undefined {
    const places = new Map<number, number>();
    let lastOrdered = -1;
    for (let position = start; position < end; position++) {
      if (!this.isMark(position)) continue;
      const word = this.words[position];
      const own = links.filter(
        (link) =>
          linkSource(link) === position - start &&
          (markKind(target[linkTarget(link)]) ?? target[linkTarget(link)]) === (markKind(word) ?? word),
      );
      const place = linkTarget(own[0]);
      if (own.length !== 1 || [...places.values()].includes(place)) return undefined;
      if (this.markTypes[position] === ORDERED) {
        if (place < lastOrdered) return undefined;
        lastOrdered = place;
      }
      places.set(position, place);
    }
    return places;
  }

  /** Whether a zone within the span is consistent with a run of target words, which lies between its `brackets`. */
  private staysTogether(
    zone: Zone,
    start: number,
    links: Int32Array,
    brackets: [number, number] | undefined,
  ): boolean {
    const isInside = (link: number): boolean =>
      start + linkSource(link) >= zone.start && start + linkSource(link) < zone.end;
    const inside = Array.from(links.filter(isInside), linkTarget);
    const [first, last] = brackets ?? [Math.min(...inside), Math.max(...inside)];
    if (first > last || (brackets && last - first === 1 && zone.end - zone.start > 2)) return false;
    return links.every((link) => isInside(link) === (linkTarget(link) >= first && linkTarget(link) <= last));
  }
}

/** A translation may bring brackets or quotes of its own if they pair up around plain words. */
function addsOnlyPairs(target: readonly string[], kept: ReadonlySet<number>): boolean {
  const open: string[] = [];
  for (const [position, word] of target.entries()) {
    if (markKind(word) === undefined) continue;
    // Some corpora set the apostrophe within a word apart.
    const isInWord =
      isApostrophe(word) && [-1, 1].every((side) => /^\p{L}/u.test(target[position + side] ?? ""));
    if (isInWord && open.length === 0 && !kept.has(position)) continue;
    if (kept.has(position)) {
      if (open.length > 0) return false;
    } else if (bracketKind(word) === undefined) {
      return false;
    } else if (open.length > 0 && closes(word, open[open.length - 1])) {
      open.pop();
    } else {
      open.push(word);
    }
  }
  return open.length === 0;
}
