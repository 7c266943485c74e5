/** Imposes what the corpus' translators always left alone. */
import { keyParts, type TextCodec, type Untranslated } from "@phrasemill/text";
import type { LineConstraint } from "../line-pieces.js";

const SPAN_LENGTHS: readonly number[] = [3, 2];

export class UntranslatedText {
  private readonly keyParts: ReadonlySet<string>;
  private readonly spans: ReadonlySet<string>;

  constructor(
    learnt: Untranslated | undefined,
    private readonly codec: TextCodec,
  ) {
    this.keyParts = new Set(learnt?.keyParts);
    this.spans = new Set(learnt?.spans);
  }

  isKeptKey(key: string | undefined): boolean {
    return (
      key !== undefined && this.keyParts.size > 0 && keyParts(key).some((part) => this.keyParts.has(part))
    );
  }

  /** The constraints may overlap, and the earlier or longer comes first. */
  spansIn(written: readonly string[]): LineConstraint[] {
    if (this.spans.size === 0) return [];
    return written.flatMap((_, start) =>
      SPAN_LENGTHS.flatMap((length): LineConstraint[] => {
        const [end, text] = [start + length, written.slice(start, start + length).join(" ")];
        if (end > written.length || !this.spans.has(text)) return [];
        return [
          { start, end, words: this.codec.targetWords(text), text, allowsLonger: true, origin: "table" },
        ];
      }),
    );
  }
}
