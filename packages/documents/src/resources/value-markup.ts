/** Short tags that stand for a value's own markup while it is translated. */
export class ValueMarkup {
  private readonly originals = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly suffix: string;

  /** No stand-in will look like anything in `text`. */
  constructor(text: string) {
    const lengths = (text.match(/[a-z]-*(?=\d+\/?(?:>|&gt;))/g) ?? []).map(({ length }) => length);
    this.suffix = "-".repeat(lengths.reduce((most, length) => Math.max(most, length), 0));
  }

  single(original: string, name = "x"): string {
    return this.add(`<${this.nextName(name)}/>`, original);
  }

  /** Pairs are counted by `name`, so that a text and its translation mostly get the same stand-ins. */
  pair(name: string, open: string, close: string): [string, string] {
    const tag = this.nextName(name.toLowerCase().replace(/[^a-z]/g, "") || "g");
    return [this.add(`<${tag}>`, open), this.add(`</${tag}>`, close)];
  }

  /** Whether a translation has each stand-in once, and the pairs well nested. */
  areKeptIn(translation: string): boolean {
    const tags = this.split(translation).filter((piece) => this.originals.has(piece));
    const open: string[] = [];
    const isNested = tags.every((tag) => {
      if (tag.startsWith("</")) return open.pop() === tag.replace("/", "");
      if (!tag.endsWith("/>")) open.push(tag);
      return true;
    });
    return isNested && tags.length === this.originals.size && new Set(tags).size === tags.length;
  }

  /** Puts the markup back, and gives the text around it to `write`. */
  restore(translation: string, write: (text: string) => string): string {
    return this.split(translation)
      .map((piece) => this.originals.get(piece) ?? write(piece))
      .join("");
  }

  private split(text: string): string[] {
    return this.originals.size === 0
      ? [text]
      : text.split(new RegExp(`(${[...this.originals.keys()].join("|")})`));
  }

  private nextName(name: string): string {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return `${name}${this.suffix}${count}`;
  }

  private add(tag: string, original: string): string {
    this.originals.set(tag, original);
    return tag;
  }
}
