import { type Arranged, type Piece, partners } from "./pieces.js";

const LONGEST_SPELLING = 300;

/** The translator sees plain characters, and short tags in place of markup, which it moves with their words. */
export class StandIns<Own extends Piece> {
  readonly text: string;
  /** In the order of the source. Atoms or marks in a row share one tag. */
  private readonly markup = new Map<string, Own[]>();
  private readonly pattern: RegExp;

  constructor(pieces: readonly Own[]) {
    const name = unusedName(pieces.map(({ text }) => text ?? "").join(""));
    const pairs = partners(pieces);
    let group: Own[] = [];
    const written = pieces.map((piece, index) => {
      const { kind } = piece;
      if (kind === "text") return piece.text;
      if (!pairs.has(index) && pieces[index - 1]?.kind === kind) {
        group.push(piece);
        return "";
      }
      const ending = kind === "mark" ? ' order="kept"/' : kind === "atom" ? "/" : "";
      const tag = kind === "close" ? `</${name}${pairs.get(index)}>` : `<${name}${index}${ending}>`;
      group = [piece];
      this.markup.set(tag, group);
      return tag;
    });
    this.text = written.join("");
    this.pattern = new RegExp(`(</?${name}\\d+(?:\\s+order="kept")?/?>)`);
  }

  /** Says how the file spells each tag, unless there is none, or one that no person would have typed into a translation. */
  spellings(): Record<string, string> | undefined {
    const spelt = Array.from(this.markup, ([tag, pieces]) => [
      tag,
      pieces.map(({ source }) => source).join(""),
    ]);
    const isTyped = spelt.every(([, source]) => source !== "" && source.length <= LONGEST_SPELLING);
    return spelt.length > 0 && isTyped ? Object.fromEntries(spelt) : undefined;
  }

  /** Should a translation have lost, repeated or tangled its tags, the markup follows its words, in the old order. */
  arrange(translation: string): Arranged<Own> {
    const cut = translation.split(this.pattern);
    const tags = cut.filter((_, index) => index % 2 === 1).map((tag) => tag.replace(/\s+/, " "));
    if (this.nesting(tags) !== this.nesting([...this.markup.keys()]))
      return [cut.filter((_, index) => index % 2 === 0).join(""), ...[...this.markup.values()].flat()];
    return cut.flatMap(
      (text, index): Arranged<Own> =>
        index % 2 === 0 ? [text] : (this.markup.get(tags[(index - 1) / 2]) ?? []),
    );
  }

  /** What must not change: the pair that each pair lies in, the set of atoms, and the order of the marks. */
  private nesting(tags: readonly string[]): string {
    const unclosed: string[] = [];
    let marks = 0;
    const facts = tags.map((tag) => {
      const kind = this.markup.get(tag)?.[0].kind;
      if (kind === "close") return tag + unclosed.pop();
      if (kind !== "open") return kind === "mark" ? tag + marks++ : tag;
      unclosed.push(tag);
      return tag + unclosed.at(-2);
    });
    return facts.sort().join();
  }
}

/** A name for stand-ins that nothing in the text can be taken for. */
function unusedName(text: string): string {
  const taken = new Set(Array.from(text.matchAll(/<\/?(t\d+-)/gi), ([, name]) => name.toLowerCase()));
  let number = 0;
  while (taken.has(`t${number}-`)) number++;
  return `t${number}-`;
}
