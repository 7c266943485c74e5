/** Short tags that take the place of syntax which a translator would read as words. */
export class StandIns {
  private readonly originals = new Map<string, string>();
  private name = "x";

  constructor(text: string) {
    while (text.includes(`<${this.name}`)) this.name += "x";
  }

  add(original: string, isMovable: boolean): string {
    const tag = `<${this.name}${this.originals.size + 1}${isMovable ? "" : ' order="kept"'}/>`;
    this.originals.set(tag, original);
    return tag;
  }

  /** Gives nothing unless each tag is there once. */
  restore(
    translation: string,
    writeText: (text: string) => string = String,
    writeOriginal: (original: string) => string = String,
  ): string | undefined {
    const pieces = translation.split(new RegExp(`(<${this.name}\\d[^<>]*>)`));
    const unplaced = new Map(this.originals);
    let written = "";
    for (const [index, piece] of pieces.entries()) {
      const original = unplaced.get(piece);
      if (index % 2 === 0) written += writeText(piece);
      else if (original === undefined) return undefined;
      else written += writeOriginal(original);
      unplaced.delete(piece);
    }
    return unplaced.size === 0 ? written : undefined;
  }
}
