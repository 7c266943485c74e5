/**
 * An aligned pair as a sequence of operations, after Durrani, Schmid and Fraser (2011): its minimal translation
 * units in target order, with a jump between two that are not adjacent in the source. Training no longer makes this model, but old ones score with it.
 */
import { linkSource, linkTarget } from "@phrasemill/alignment/portable";
import { FIRST_WORD } from "@phrasemill/corpus/portable";
import { DamagedData, hashPair, IntList } from "@phrasemill/runtime/portable";
import type { UnitTable } from "./unit-table.js";

export const NO_JUMP = -1;
const FORWARD = FIRST_WORD;
const BACK = FIRST_WORD + 2;
/** A rare unit is known only by how many words it has on each side: 0, 1, 2 or more. */
const FIRST_SHAPE = FIRST_WORD + 4;

/** The jump from after source word `from` − 1 to word `to`; `overGap` if it passes an untranslated word. */
export function jumpToken(from: number, to: number, overGap: boolean): number {
  return from === to ? NO_JUMP : (to > from ? FORWARD : BACK) + Number(overGap);
}

const NO_UNIT = -1;

export class OperationGenerator {
  readonly tokens: IntList = new IntList();
  /** How many tokens precede the first unit with source words, and where that unit starts. */
  leadingTokens = 0;
  entry = 0;
  /** One past the source word at which the sequence ends. */
  exit = 0;
  /** For each word, the first target position of its unit, or NO_UNIT. */
  private sourceUnits: Int32Array = new Int32Array(0);
  private targetUnits: Int32Array = new Int32Array(0);
  private generated: Uint8Array = new Uint8Array(0);
  private source: Int32Array = new Int32Array(0);
  private firstHash = 0;
  private secondHash = 0;

  constructor(private readonly units: UnitTable) {}

  generate(
    source: Int32Array,
    target: Int32Array,
    targetLength: number,
    links: Int32Array,
    linkCount: number,
  ): void {
    this.source = source;
    this.findUnits(source.length, targetLength, links, linkCount);
    const { sourceUnits, targetUnits, generated, tokens } = this;
    tokens.length = 0;
    this.entry = NO_UNIT;
    this.exit = 0;
    if (sourceUnits[0] === NO_UNIT) {
      this.moveTo(0);
      this.passUnitAndUnlinked(NO_UNIT);
    }
    for (let unit = 0; unit < targetLength; unit++) {
      if (targetUnits[unit] !== unit && targetUnits[unit] !== NO_UNIT) continue;
      let sourceWords = 0;
      let targetWords = 0;
      this.firstHash = this.secondHash = 0;
      for (let position = 0; position < source.length; position++) {
        if (sourceUnits[position] !== unit) continue;
        if (sourceWords++ === 0) this.moveTo(position);
        this.hashWord(source[position]);
        generated[position] = 1;
      }
      for (let position = unit; position < targetLength; position++) {
        if (position !== unit && targetUnits[position] !== unit) continue;
        this.hashWord(~target[position]);
        targetWords++;
      }
      this.pushUnit(sourceWords, targetWords);
      if (sourceWords > 0) this.passUnitAndUnlinked(unit);
    }
  }

  /** Labels the connected groups of links. */
  private findUnits(sourceLength: number, targetLength: number, links: Int32Array, linkCount: number): void {
    if (Math.max(sourceLength, targetLength) > this.generated.length) {
      this.generated = new Uint8Array(2 * Math.max(sourceLength, targetLength));
      this.sourceUnits = new Int32Array(this.generated.length);
      this.targetUnits = new Int32Array(this.generated.length);
    }
    const { sourceUnits, targetUnits } = this;
    for (let position = 0; position < sourceLength; position++) {
      sourceUnits[position] = NO_UNIT;
      this.generated[position] = 0;
    }
    for (let position = 0; position < targetLength; position++) targetUnits[position] = NO_UNIT;
    for (let changed = true; changed; ) {
      changed = false;
      for (let index = 0; index < linkCount; index++) {
        const source = linkSource(links[index]);
        const target = linkTarget(links[index]);
        let unit = targetUnits[target] === NO_UNIT ? target : targetUnits[target];
        if (sourceUnits[source] !== NO_UNIT) unit = Math.min(unit, sourceUnits[source]);
        if (!(unit >= 0)) throw new DamagedData("a word link points outside its phrase");
        changed ||= sourceUnits[source] !== unit || targetUnits[target] !== unit;
        sourceUnits[source] = targetUnits[target] = unit;
      }
    }
  }

  private moveTo(position: number): void {
    const { exit, generated } = this;
    this.exit = position;
    if (this.entry === NO_UNIT) {
      this.entry = position;
      this.leadingTokens = this.tokens.length;
    } else if (position !== exit) {
      let overGap = false;
      for (let at = Math.min(exit, position + 1); at < Math.max(exit, position); at++) {
        overGap ||= generated[at] === 0 && this.sourceUnits[at] !== this.sourceUnits[position];
      }
      this.tokens.push(jumpToken(exit, position, overGap));
    }
  }

  /** Moves on over the words of `unit`, generating each unlinked word that follows one as a unit of its own. */
  private passUnitAndUnlinked(unit: number): void {
    const { source, sourceUnits, generated } = this;
    let isAdjacent = true;
    for (let position = this.exit, follows = true; position < source.length; position++) {
      follows = sourceUnits[position] === unit || (follows && sourceUnits[position] === NO_UNIT);
      isAdjacent &&= follows;
      if (unit === NO_UNIT && !isAdjacent) return;
      if (isAdjacent) this.exit = position + 1;
      if (!follows || sourceUnits[position] !== NO_UNIT) continue;
      this.firstHash = this.secondHash = 0;
      this.hashWord(source[position]);
      this.pushUnit(1, 0);
      generated[position] = 1;
    }
  }

  private hashWord(word: number): void {
    this.firstHash = hashPair(this.firstHash + 1, word);
    this.secondHash = hashPair(word, this.secondHash ^ 0x5bd1e995);
  }

  private pushUnit(sourceWords: number, targetWords: number): void {
    const shape = FIRST_SHAPE + 4 * Math.min(sourceWords, 3) + Math.min(targetWords, 3);
    this.tokens.push(this.units.tokenFor(this.firstHash, this.secondHash, shape));
  }
}
