/** A heading's address is made from its words, so a translated one gets an invisible anchor with the old address. */
import Slugger, { slug } from "github-slugger";
import type { Piece } from "../markup/pieces.js";

const OWN_ID = /\{(?:[^{}]*[\s:])?#[^\s{}][^{}]*\}$|\[#[\w-]+\]$/;
const lettersOf = (id: string): string => id.normalize("NFD").replace(/[^\p{L}\p{N}]/gu, "");

export class HeadingAnchors {
  private readonly slugger = new Slugger();
  private readonly taken: Set<string>;
  /** The fragments that the file links to, by their letters. Generators differ in what they make of punctuation. */
  private readonly linked = new Map<string, string>();

  constructor(source: string) {
    this.taken = new Set(Array.from(source.matchAll(/<a (?:id|name)="([^"]+)"/g), ([, id]) => id));
    for (const [, id] of source.matchAll(/(?:\]\(|\]: *|href=")#([\p{L}\w.-]+)/gu))
      this.linked.set(lettersOf(id), id);
  }

  /** Takes the headings in order, since equal ones are numbered. The result gives the anchors for a translation. */
  next(source: string, pieces: readonly Piece[], isTitle: boolean): (translation: string) => string {
    if (OWN_ID.test(source)) return () => "";
    const id = this.slugger.slug(pieces.map(visibleText).join("").trim());
    // Generators copy a page's title into menus, and a link from elsewhere opens the page there without an anchor.
    if (isTitle && !this.linked.has(lettersOf(id))) return () => "";
    // GitHub keeps the hyphens on both sides of a sign, and MkDocs joins them.
    const spellings = [id, id.replace(/-+/g, "-").replace(/^-|-$/g, ""), this.linked.get(lettersOf(id))];
    const ids = new Set(spellings.filter((spelling) => spelling && !this.taken.has(spelling)) as string[]);
    for (const spelling of ids) this.taken.add(spelling);
    const anchors = Array.from(ids, (spelling) => `<a id="${spelling}"></a>`).join("");
    return (translation) => (slug(translation) === slug(source) ? "" : anchors);
  }
}

function visibleText({ kind, source, text }: Piece): string {
  return text ?? (kind === "atom" && !/^(?:[!<{]|\[\^)/.test(source) ? source : "");
}
