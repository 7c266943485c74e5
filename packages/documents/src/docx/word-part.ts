/** The paragraphs of one XML part. A translated paragraph gets new runs, and any other stays as it was. */
import type { Document } from "../document.js";
import { rewrite, type Span, splice } from "../markup/combine.js";
import { type Arranged, isTranslated } from "../markup/pieces.js";
import { runningText } from "../markup/running-text.js";
import { allText, childrenNamed, descendants, type XmlElement } from "../xml/xml.js";
import { escapeXml } from "../xml/xml-escape.js";
import { type Group, paired, type RunFormat, type WordPiece } from "./word-pieces.js";

/** Word works these out again. */
const DROPPED = /^(proofErr|lastRenderedPageBreak|softHyphen|rPr)$/;
const PROOFING = /^(lang|noProof)$/;
const CONTAINERS = /^(hyperlink|ins|moveTo|smartTag|customXml|dir|bdo|sdt|sdtContent|fldSimple)$/;
const MARKS = /^(del|moveFrom|commentReference|\w+(Start|End))$/;
const BOUNDARIES =
  /^(pPr|tab|ptab|br|cr|footnoteRef|endnoteRef|annotationRef|instrText|fldChar|m:oMathPara)$/;
/** Content controls whose text comes from elsewhere. */
const COMPUTED = /^(dataBinding|date|dropDownList|citation|showingPlcHdr)$/;
const LINK_FIELD = /^\s*HYPERLINK\b/i;

/** A child of a run, or of a paragraph. */
interface Leaf {
  element: XmlElement;
  run?: XmlElement;
}

export class WordPart {
  constructor(
    private readonly xml: string,
    private readonly movesTags: boolean,
  ) {}

  document(paragraphs: readonly XmlElement[], whole?: Span): Document {
    const spans = paragraphs.map((element) => ({ ...this.span(element), document: this.paragraph(element) }));
    return splice(this.xml, spans, whole);
  }

  private paragraph(element: XmlElement): Document {
    const pieces = this.container(element);
    const source = this.source(element);
    const inners = new Set(pieces.flatMap(({ inner, source }) => (inner ? [source] : [])));
    return rewrite(runningText(pieces, this.movesTags), (arranged) => {
      const hasNewBox = (item: WordPiece | string): boolean =>
        typeof item !== "string" && item.inner !== undefined && !inners.has(item.source);
      return isTranslated(arranged) || arranged.some(hasNewBox)
        ? written(arranged, this.prefix(element))
        : source;
    });
  }

  private container(element: XmlElement): Group {
    const { start, end } = this.span(element);
    const children = childElements(element);
    const content = children.filter(({ name }) => !name.endsWith("Pr"));
    const open = this.xml.slice(start, content.length === 0 ? end : this.span(content[0]).start);
    const leaves = children
      .slice(children.indexOf(content[0]))
      .flatMap((child): Leaf[] =>
        child.name === "r"
          ? childElements(child).map((leaf) => ({ element: leaf, run: child }))
          : [{ element: child }],
      );
    if (content.length === 0) return [{ kind: "mark", source: open }];
    const close = this.xml.slice(children[children.length - 1].end, end);
    return paired(open, this.groups(leaves.filter((leaf) => !DROPPED.test(leaf.element.name))), close);
  }

  private groups(leaves: readonly Leaf[]): Group[] {
    const groups: Group[] = [];
    const joined = (first: number, last: number): string =>
      leaves
        .slice(first, last + 1)
        .map((leaf) => this.leafSource(leaf))
        .join("");
    for (let index = 0; index < leaves.length; index++) {
      const field = fieldAt(leaves, index);
      if (field === undefined) {
        groups.push(this.group(leaves[index]));
        continue;
      }
      const { separator, end, instruction } = field;
      // Word fills in the result of any other field, such as a page number.
      if (separator !== undefined && LINK_FIELD.test(instruction))
        groups.push(
          paired(joined(index, separator), this.groups(leaves.slice(separator + 1, end)), joined(end, end)),
        );
      else groups.push([{ kind: separator === undefined ? "mark" : "atom", source: joined(index, end) }]);
      index = end;
    }
    return groups;
  }

  private group(leaf: Leaf): Group {
    const { element, run } = leaf;
    const { name } = element;
    const source = this.leafSource(leaf);
    const text = name === "t" ? allText(element) : name === "noBreakHyphen" ? "\u2011" : undefined;
    // A run of blanks may be a line to write on.
    if (text !== undefined)
      return [
        /^\s{3,}$/.test(text)
          ? { kind: "boundary", source }
          : { kind: "text", source, text, format: this.format(run) },
      ];
    if (CONTAINERS.test(name) && !isComputed(element)) return this.container(element);
    if (MARKS.test(name) || BOUNDARIES.test(name))
      return [{ kind: MARKS.test(name) ? "mark" : "boundary", source }];
    const boxed = descendants(element, (other) => other.name === "p");
    const inner =
      boxed.length === 0
        ? undefined
        : rewrite(this.document(boxed, this.span(element)), (xml) => this.leafSource(leaf, xml));
    return [{ kind: "atom", source, inner }];
  }

  private format(run: XmlElement | undefined): RunFormat {
    const [properties] = childrenNamed(run, "rPr");
    if (properties === undefined) return { xml: "", look: "" };
    const visible = childElements(properties).filter(({ name }) => !PROOFING.test(name));
    return {
      xml: this.source(properties),
      look: visible
        .map((element) => this.source(element))
        .sort()
        .join(""),
    };
  }

  /** The child of a run gets a run of its own. */
  private leafSource({ element, run }: Leaf, xml: string = this.source(element)): string {
    if (run === undefined) return xml;
    const startTag = this.xml.slice(this.span(run).start, run.contentStart);
    return `${startTag}${this.format(run).xml}${xml}</${this.prefix(run)}r>`;
  }

  private prefix(element: XmlElement): string {
    return /^<([^\s/>:]+:)?/.exec(this.xml.slice(this.span(element).start, element.contentStart))?.[1] ?? "";
  }

  private span({ contentStart, end }: XmlElement): Span {
    return { start: this.xml.lastIndexOf("<", contentStart - 1), end };
  }

  private source(element: XmlElement): string {
    return this.xml.slice(this.span(element).start, element.end);
  }
}

function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== "string");
}

function attribute({ attributes }: XmlElement, name: string): string {
  return Object.entries(attributes).find(([key]) => key.endsWith(`:${name}`))?.[1] ?? "";
}

function isComputed(element: XmlElement): boolean {
  if (element.name === "fldSimple") return !LINK_FIELD.test(attribute(element, "instr"));
  return childrenNamed(element, "sdtPr")
    .flatMap(childElements)
    .some(({ name }) => COMPUTED.test(name));
}

/** A field that begins here and ends among the same leaves. A table of contents does not: its entries are text. */
function fieldAt(
  leaves: readonly Leaf[],
  start: number,
): { separator?: number; end: number; instruction: string } | undefined {
  let [depth, instruction] = [0, ""];
  let separator: number | undefined;
  for (let index = start; index < leaves.length; index++) {
    const { element } = leaves[index];
    const type = element.name === "fldChar" ? attribute(element, "fldCharType") : "";
    if (type === "begin") depth++;
    if (depth === 0) return undefined;
    if (element.name === "instrText") instruction += allText(element);
    if (type === "separate" && depth === 1) separator = index;
    if (type === "end" && --depth === 0) return { separator, end: index, instruction };
  }
  return undefined;
}

function written(arranged: Arranged<WordPiece>, prefix: string): string {
  const formats: RunFormat[] = [];
  const run = (text: string): string =>
    text &&
    `<${prefix}r>${formats.at(-1)?.xml}<${prefix}t xml:space="preserve">${escapeXml(text)}</${prefix}t></${prefix}r>`;
  const parts = arranged.map((item) => {
    if (typeof item === "string") return run(item);
    if (item.kind === "text") return run(item.text as string);
    if (item.endsFormat) formats.pop();
    else if (item.format) formats.push(item.format);
    return item.source;
  });
  return parts.join("");
}
