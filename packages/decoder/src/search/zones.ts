/** Zones and walls (Koehn and Haddow 2009): the orders in which a sentence with structure may be translated. */
import type { Structure, Zone } from "@phrasemill/text";
import { isCovered } from "../coverage.js";

const NONE = -1;

interface NestedZone extends Zone {
  parent: number;
  hasWall: boolean;
}

/** Every hypothesis that it allows can still be completed, so no beam is too narrow for it. */
export class ZoneRules {
  private readonly zones: NestedZone[] = [];
  /** By position: the innermost zone around it, the last wall up to it, and the last ordered mark before it. */
  private readonly innermost: Int32Array;
  private readonly lastWall: Int32Array;
  private readonly lastOrdered: Int32Array;

  constructor(
    { zones, walls, marks }: Structure,
    length: number,
    private readonly distortionLimit: number,
  ) {
    this.innermost = new Int32Array(length).fill(NONE);
    this.lastWall = new Int32Array(length + 1);
    this.lastOrdered = new Int32Array(length + 1).fill(NONE);
    for (const wall of walls.toSorted((one, other) => one - other)) this.lastWall.fill(wall, wall);
    for (const { position, isOrdered } of marks) if (isOrdered) this.lastOrdered.fill(position, position + 1);
    for (const { start, end, isBracketed } of zones) {
      const zone = {
        start,
        end,
        isBracketed,
        parent: this.innermost[start],
        hasWall: this.lastWall[end - 1] > start,
      };
      this.innermost.fill(this.zones.push(zone) - 1, start, end);
    }
  }

  /** The innermost zone that a hypothesis has begun and not finished. */
  openZone(gap: number, mask: number, lastEnd: number): number {
    const { zones } = this;
    let open = lastEnd === 0 ? NONE : this.innermost[lastEnd - 1];
    while (open !== NONE && isCovered(gap, mask, zones[open].start, zones[open].end))
      open = zones[open].parent;
    return open;
  }

  /** Whether the words from `start` up to `end`, which cross no border, may come next. */
  allows(gap: number, mask: number, open: number, start: number, end: number): boolean {
    const { zones } = this;
    if (open !== NONE && (start < zones[open].start || end > zones[open].end)) return false;
    if (gap < this.lastWall[start] || !this.keepsOrder(gap, mask, start, end)) return false;
    let isNew = true;
    for (let index = this.innermost[start]; index !== NONE; index = zones[index].parent) {
      const zone = zones[index];
      isNew &&= index !== open;
      if (start === zone.start && end >= zone.end) continue;
      if (
        zone.isBracketed &&
        ((isNew && start > zone.start) || (end === zone.end && !isCovered(gap, mask, zone.start, start)))
      )
        return false;
      // A zone entered past a gap has to be finished before the gap can be.
      if (isNew && gap < zone.start) {
        if (
          zone.hasWall ||
          zone.end - gap > this.distortionLimit ||
          !this.keepsOrder(gap, mask, zone.start, zone.end)
        )
          return false;
      }
    }
    return true;
  }

  private keepsOrder(gap: number, mask: number, start: number, end: number): boolean {
    const previous = this.lastOrdered[start];
    return (
      this.lastOrdered[end] === previous || previous === NONE || isCovered(gap, mask, previous, previous + 1)
    );
  }
}
