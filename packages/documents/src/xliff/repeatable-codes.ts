/** The codes within a plural or select, which a translation repeats in each branch that it adds. */
export class RepeatableCodes {
  /** By stand-in: the XML of each of its places in the source. */
  private readonly originals = new Map<string, string[]>();
  private readonly names = new Map<string, string>();

  constructor(private readonly stem: string) {}

  /** Codes with the same identity print the same value. A name that ends in a letter lets the selects be reshaped. */
  nameOf(identity: string): string {
    if (!this.names.has(identity)) this.names.set(identity, `${this.stem}${this.names.size}r`);
    return this.names.get(identity) as string;
  }

  add(standIn: string, xml: string): string {
    this.originals.set(standIn, [...(this.originals.get(standIn) ?? []), xml]);
    return standIn;
  }

  /** Gives a function that puts the codes back into the pieces of one translation, whose other text `write` spells. */
  restorer(write: (text: string) => string): (text: string) => string {
    const uses = new Map<string, number>();
    const restore = (standIn: string, originals: readonly string[]): string => {
      const use = uses.get(standIn) ?? 0;
      uses.set(standIn, use + 1);
      // In XLIFF 2, each code has an id of its own.
      return (
        originals[use] ??
        originals[0].replace(/(?<=^<[\w:]*p[hc]\s(?:[^>]*\s)?)id="([^"]*)"/, `id="$1-${use}" copyOf="$1"`)
      );
    };
    const pattern = new RegExp(String.raw`((?:\{|<\/?)${this.stem}\d+r[}>])`);
    return (text) =>
      text
        .split(pattern)
        .map((piece) =>
          this.originals.has(piece) ? restore(piece, this.originals.get(piece) as string[]) : write(piece),
        )
        .join("");
  }
}
