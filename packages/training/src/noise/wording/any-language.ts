import type { OwnWords } from "./own-words.js";
import { scriptOf } from "./scripts.js";

/** Stands for any language at all: it knows only how common each letter is within its own script. */
export class AnyLanguage {
  private readonly letterCounts = new Int32Array(0x10000);
  private readonly scriptCounts = new Int32Array(0x10000);
  private readonly cache: number[] = [];

  constructor(private readonly spellings: readonly string[]) {
    for (const spelling of spellings) {
      for (let at = 0; at < spelling.length; at++) {
        this.letterCounts[spelling.charCodeAt(at)]++;
        this.scriptCounts[scriptOf(spelling.charCodeAt(at)).first]++;
      }
    }
  }

  logProbabilities({ words }: OwnWords): number[] {
    return words.map((word) => {
      this.cache[word] ??= this.logSpelling(this.spellings[word]);
      return this.cache[word];
    });
  }

  private logSpelling(spelling: string): number {
    let sum = 0;
    for (let at = 0; at < spelling.length; at++) {
      const code = spelling.charCodeAt(at);
      const { first, size, wordLength } = scriptOf(code);
      const common = (this.letterCounts[code] + 1) / (this.scriptCounts[first] + size);
      const goesOn = at + 1 < spelling.length ? 1 - 1 / wordLength : 1 / wordLength;
      sum += Math.log((0.8 * common + 0.2 / size) * goesOn);
    }
    return sum;
  }
}
