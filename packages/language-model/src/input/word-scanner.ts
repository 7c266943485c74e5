import { FIRST_WORD, UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { withCapacity } from "@phrasemill/runtime/portable";

const SPACE = 0x20;
const TAB = 0x09;
const RETURN = 0x0d;
const SLOT_CELLS = 4;
const HASH = 0;
const ID = 1;
const SPELLING = 2;
const LENGTH = 3;

/** Steps through a line's words, parted by spaces, tabs or CRs, and finds their ids without making strings. */
export class WordScanner {
  line = "";
  /** The present word is the line from `start` up to `end`. */
  start = 0;
  end = 0;
  private hash = 0;
  /** Open addressing over [hash, id, start in `spellings`, length]; the length of an unused slot is 0. */
  private slots: Int32Array = new Int32Array(1024 * SLOT_CELLS);
  private spellings: Uint16Array = new Uint16Array(1024);
  private spellingsLength = 0;
  private size = 0;

  /** A scanner that has the vocabulary's words. */
  static of(vocabulary: Vocabulary): WordScanner {
    const scanner = new WordScanner();
    for (let id = FIRST_WORD; id < vocabulary.size; id++) {
      scanner.open(vocabulary.words[id]);
      if (scanner.next() && scanner.end - scanner.start === scanner.line.length) scanner.remember(id);
    }
    return scanner;
  }

  open(line: string): void {
    this.line = line;
    this.end = 0;
  }

  /** Moves to the next word, if there is one. */
  next(): boolean {
    const { line } = this;
    let start = this.end;
    let end = start;
    let hash = 0;
    for (; end < line.length; end++) {
      const code = line.charCodeAt(end);
      if (code > SPACE || (code !== SPACE && code !== TAB && code !== RETURN))
        hash = Math.imul(hash + code, 0x2c1b3c6d);
      else if (end === start) start++;
      else break;
    }
    this.start = start;
    this.end = end;
    this.hash = hash ^ (hash >> 15);
    return end > start;
  }

  word(): string {
    return this.line.slice(this.start, this.end);
  }

  /** The id remembered for the present word, or UNKNOWN_WORD. */
  id(): number {
    const { slots, hash } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 2) & mask; slots[slot + LENGTH] !== 0; slot = (slot + SLOT_CELLS) & mask) {
      if (slots[slot + HASH] === hash && this.isSpelt(slots[slot + SPELLING], slots[slot + LENGTH])) {
        return slots[slot + ID];
      }
    }
    return UNKNOWN_WORD;
  }

  /** Gives the present word, which has none yet, an id. */
  remember(id: number): number {
    const length = this.end - this.start;
    const spelling = this.spellingsLength;
    this.spellingsLength += length;
    this.spellings = withCapacity(this.spellings, this.spellingsLength);
    for (let index = 0; index < length; index++)
      this.spellings[spelling + index] = this.line.charCodeAt(this.start + index);
    this.insert(this.hash, id, spelling, length);
    if (2 * SLOT_CELLS * ++this.size > this.slots.length) this.grow();
    return id;
  }

  private isSpelt(spelling: number, length: number): boolean {
    const { line, start, spellings } = this;
    if (length !== this.end - start) return false;
    for (let index = 0; index < length; index++) {
      if (spellings[spelling + index] !== line.charCodeAt(start + index)) return false;
    }
    return true;
  }

  private insert(hash: number, id: number, spelling: number, length: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 2) & mask;
    while (slots[slot + LENGTH] !== 0) slot = (slot + SLOT_CELLS) & mask;
    slots[slot + HASH] = hash;
    slots[slot + ID] = id;
    slots[slot + SPELLING] = spelling;
    slots[slot + LENGTH] = length;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += SLOT_CELLS) {
      if (old[slot + LENGTH] !== 0)
        this.insert(old[slot + HASH], old[slot + ID], old[slot + SPELLING], old[slot + LENGTH]);
    }
  }
}
