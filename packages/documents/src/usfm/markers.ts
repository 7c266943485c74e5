/** What the markers of USFM 2 and 3 mean for translating. A name comes without its backslash, `+` and level. */

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(" "));

/** Footnotes, endnotes and cross-references. */
export const NOTES: ReadonlySet<string> = setOf("f fe ef x ex");
/** These begin the parts of a note, and need no closing marker. */
export const NOTE_PARTS: ReadonlySet<string> = setOf(
  "fr ft fq fqa fk fl fw fp fdc xo xk xq xt xta xop xot xnt xdc",
);
/** What follows these is a code, a remark, a reference or an abbreviation, and no text. */
export const NO_TEXT: ReadonlySet<string> = setOf(
  "id ide usfm sts rem restore periph toc3 toca3 r mr sr cp ca va vp rq ior ref cat fr fv fm xo xt xop xot xnt xdc pro ndx",
);
/** Words of another language, which belong to their sentence but are not translated. */
export const QUOTED_WORDS: ReadonlySet<string> = setOf("tl wg wh wa");
/** These only style words, so even one that is never closed starts no paragraph. */
export const STYLES: ReadonlySet<string> = setOf(
  "add bd bdit bk dc em it jmp k nd no ord pn png qac qs qt rb sc sig sls sup w wj",
);
/** A sentence may go on past these lines of poetry. */
export const POETRY: ReadonlySet<string> = setOf("q qc qm qr");
/** Titles, headings and other paragraphs that are no part of a verse. So are all that start with `i`, for the introduction. */
export const HEADINGS: ReadonlySet<string> = setOf("h toc toca mt mte ms s sd sp d cl cd qa qd lit");

export function hasMeaning(names: ReadonlySet<string>, name: string): boolean {
  return names.has(name) || names.has(name.replace(/\d+$/, ""));
}
