import { DamagedData, fromUtf8, type SqlDatabase, toUtf8 } from "@phrasemill/runtime/portable";
import { type BlockReader, blockReader } from "./block-reader.js";
import { type Block, blockTable, type Finding } from "./phrase-block.js";
import type { PhraseRow, PhraseTable, TableLayout } from "./phrase-pair.js";
import { RowCode } from "./row-code.js";

const ENCODER = new TextEncoder();

function isBefore(one: Uint8Array, other: Uint8Array): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return (one[at] ?? -1) < (other[at] ?? -1);
}

/** Reads the table `phrase_blocks`. A block is believed only if its checksum is right and its range holds the phrase. */
export class PhraseStore implements PhraseTable {
  private readonly blockOf: BlockReader;
  private readonly code: RowCode;
  /** The last one read, which mostly holds the same phrase with one more word too. */
  private block: Block | undefined;
  /** The UTF-8 of the phrase that is being looked up. */
  private wanted = new Uint8Array(256);

  constructor(
    private readonly database: SqlDatabase,
    readonly layout: TableLayout,
  ) {
    this.blockOf = blockReader(database, blockTable(layout));
    this.code = new RowCode(layout);
  }

  row(source: string): Uint8Array | null | undefined {
    const finding = this.find(source);
    if (finding !== "row") return finding === "longer phrases" ? null : undefined;
    const { view, rowStart, rowEnd } = this.block as Block;
    return this.code.decode(view, rowStart, rowEnd);
  }

  *rows(start = ""): Generator<PhraseRow> {
    const first = toUtf8(start);
    for (let next: string | undefined = start; next !== undefined; ) {
      this.find(next);
      const block = this.block as Block;
      next = undefined;
      for (const { key, start, end } of block.entries()) {
        if (start === end) next = key.length > 0 ? fromUtf8(key) : undefined;
        else if (!isBefore(key, first))
          yield { source: fromUtf8(key), pairs: this.code.decode(block.view, start, end) };
      }
    }
  }

  count(): number {
    const sum = `SELECT total(phrases) FROM ${blockTable(this.layout)}`;
    return this.database.prepare(sum).pluck().get() as number;
  }

  /** Turns to the block whose range holds `source`. */
  private find(source: string): Finding {
    const length = this.encodeWanted(source);
    let finding = this.block?.find(this.wanted, length) ?? "other block";
    if (finding !== "other block") return finding;
    // SQLite must search for the same bytes, and would encode half a surrogate pair otherwise.
    const key = length === source.length ? source : source.replace(/\p{Surrogate}/gu, "\ufffd");
    this.block = this.blockOf(key);
    // A damaged page of the index leads to a sound block, but to the wrong one.
    finding = this.block?.find(this.wanted, length) ?? "other block";
    if (finding !== "other block") return finding;
    throw new DamagedData(`the phrases near ${JSON.stringify(source.slice(0, 40))} fail their checksum`);
  }

  private encodeWanted(source: string): number {
    if (3 * source.length > this.wanted.length) this.wanted = new Uint8Array(3 * source.length);
    for (let at = 0; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code >= 0x80) return ENCODER.encodeInto(source, this.wanted).written;
      this.wanted[at] = code;
    }
    return source.length;
  }
}
