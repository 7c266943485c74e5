import { formatCount } from "@phrasemill/training";

const SHOWN_IN_FULL = 20;
const MOST_LISTED = 1000;

/** Plain lines have no place for a flag, so a line that has lost a word is named on standard error. */
export class OmissionWarnings {
  private count = 0;
  private readonly laterLines: number[] = [];

  constructor(private readonly warn: (message: string) => void) {}

  add(line: number, words: readonly string[]): void {
    if (++this.count <= SHOWN_IN_FULL)
      this.warn(`line ${line}: the translation lacks ${words.map((word) => `"${word}"`).join(", ")}`);
    else if (this.laterLines.length < MOST_LISTED) this.laterLines.push(line);
  }

  finish(): void {
    const more = this.count - SHOWN_IN_FULL;
    if (more <= 0) return;
    const lines = this.laterLines.join(", ") + (more > MOST_LISTED ? "…" : "");
    this.warn(
      `${formatCount(more)} more ${more === 1 ? "line lacks" : "lines lack"} a word, which --json names: ${lines}`,
    );
  }
}
