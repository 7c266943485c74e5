/** Cuts the rest of a completion into the pieces that one key or tap takes. */

const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;
/** A tag or a placeholder may hold spaces. */
const CODE = String.raw`<[^<>]*>|\{+[^{}]*\}+`;
const PIECE = new RegExp(String.raw`\s*(?:${CODE}|\S)+\s*|\s+`, "gu");
const UNIT = new RegExp(String.raw`(${CODE}|%[\w$.()]+)`, "u");

let segmenter: Intl.Segmenter | undefined;

export function hasUnspacedScript(text: string): boolean {
  return UNSPACED.test(text);
}

/** Each piece ends with the space after it, so that typing goes on with the next word. Together they are the text. */
export function piecesOf(rest: string): string[] {
  return (rest.match(PIECE) ?? []).flatMap((piece) =>
    UNSPACED.test(piece) ? dictionaryWords(piece) : piece,
  );
}

function dictionaryWords(run: string): string[] {
  segmenter ??= new Intl.Segmenter("und", { granularity: "word" });
  const units = run
    .split(UNIT)
    .flatMap((part, at) =>
      at % 2 === 1 ? part : Array.from(segmenter?.segment(part) ?? [], ({ segment }) => segment),
    );
  const words: string[] = [];
  for (const unit of units) {
    const joins = words.length > 0 && (unit.trim() === "" || words[words.length - 1].trim() === "");
    words.push(joins ? words.pop() + unit : unit);
  }
  return words;
}

/** A piece's button shows its whole word. Tags would crowd out the letters in which the choices differ. */
export function labelOf(prefix: string, piece: string): string {
  const begunTag = /^[^<>]*>/.test(piece) ? /<[^<>]*$/.exec(prefix)?.[0] : undefined;
  const whole = (begunTag ?? begunWord(prefix, piece)) + piece.trim();
  const bare = whole.replace(/<[^<>]*>/g, "");
  return /[\p{L}\p{N}]/u.test(bare) ? bare : whole;
}

function begunWord(prefix: string, piece: string): string {
  return /^\s/.test(piece) || UNSPACED.test(piece)
    ? ""
    : (/[\p{L}\p{M}\p{N}'’-]*$/u.exec(prefix.slice(-60))?.[0] ?? "");
}
