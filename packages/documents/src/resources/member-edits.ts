/** Turns the members that a parent gains and loses into edits of the text, with the commas and line breaks they need. */
import { type FileLayout, indentAt, indentOfLine, type Layout, lineStart } from "./layout.js";
import type { Member, Outline } from "./outline.js";
import type { Span } from "./value.js";

export interface Edit extends Span {
  text: string;
}

export interface Addition {
  /** Without one, it comes first. */
  after?: Member;
  write(layout: Layout): string;
}

/** Insertions at one place keep their order, and cuts may overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  let [result, position] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, Math.max(position, edit.start)) + edit.text;
    position = Math.max(position, edit.end);
  }
  return result + text.slice(position);
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export class MemberEditor {
  private readonly text: string;
  private readonly comma: RegExp;
  private readonly restOfLine: RegExp;
  private readonly comments: RegExp;

  constructor(
    private readonly outline: Outline,
    private readonly layout: FileLayout,
  ) {
    const comment = `(?:${outline.syntax.comment.source})`;
    this.text = outline.text;
    this.comma = new RegExp(String.raw`(?:\s|${comment})*,`, "y");
    this.restOfLine = new RegExp(String.raw`(?:[ \t,]|${comment})*(?=[\r\n]|$)`, "y");
    this.comments = new RegExp(comment, "g");
  }

  hasComments({ children = [], inside }: Member): boolean {
    const ends = [...children.map(({ start }) => start), inside?.end];
    return ends.some((end, index) => {
      const start = children[index - 1]?.end ?? inside?.start;
      return start !== undefined && this.text.slice(start, end ?? start).search(this.comments) >= 0;
    });
  }

  edits(parent: Member, removed: ReadonlySet<Member>, additions: readonly Addition[]): Edit[] {
    const children = parent.children ?? [];
    if (children.length === 0) return additions.length === 0 ? [] : [this.filling(parent, additions)];
    // The place of a Fluent message's own value stays when the value goes, and attributes follow it.
    const isPlace = (child: Member): boolean =>
      child.isOwnText === true && this.outline.syntax.isLineBased === true;
    const kept = children.filter((child) => !removed.has(child) || isPlace(child));
    const commaAfter = (child: Member): number | undefined =>
      parent.hasCommas ? this.endOf(this.comma, child.end) : undefined;
    const comma = parent.hasCommas ? "," : "";
    const endsInComma = commaAfter(children[children.length - 1]) !== undefined;
    const groups = new Map<Member | undefined, Addition[]>();
    for (const addition of additions) {
      if (!groups.has(addition.after)) groups.set(addition.after, []);
      groups.get(addition.after)?.push(addition);
    }
    const joined = (group: readonly Addition[], neighbour: Member): [string, string] => {
      const layout = this.layout.within(parent, neighbour);
      const gap = this.gapOf(layout);
      return [group.map(({ write }) => write(layout)).join(comma + gap), gap];
    };

    const edits: Edit[] = [];
    if (isPlace(children[0]) && groups.has(undefined)) {
      groups.set(children[0], [...(groups.get(undefined) ?? []), ...(groups.get(children[0]) ?? [])]);
      groups.delete(undefined);
    }
    const leading = groups.get(undefined);
    // If nothing stays, the new members take the place of the last one.
    const heir = leading && kept.length === 0 ? children.at(-1) : undefined;
    if (leading && heir) edits.push({ ...heir, text: joined(leading, heir)[0] });
    else if (leading) {
      const [text, gap] = joined(leading, kept[0]);
      edits.push(insertion(this.startWithComments(parent, kept[0]), text + comma + gap));
    }
    for (const child of kept) {
      const group = groups.get(child);
      const needsComma = child !== kept.at(-1) || endsInComma;
      const commaEnd = commaAfter(child);
      if (commaEnd === undefined && (group || needsComma)) edits.push(insertion(child.end, comma));
      if (commaEnd !== undefined && !group && !needsComma)
        edits.push({ start: commaEnd - 1, end: commaEnd, text: "" });
      if (group === undefined) continue;
      const [text, gap] = joined(group, child);
      const end = commaEnd ?? child.end;
      const at = /[\r\n]/.test(gap) ? (this.endOf(this.restOfLine, end) ?? end) : end;
      edits.push(insertion(at, gap + text + (needsComma ? comma : "")));
    }
    const firstKept = (kept[0] ?? heir)?.start ?? Number.POSITIVE_INFINITY;
    for (const child of children)
      if (removed.has(child) && child !== heir)
        edits.push(...this.cuts(child, commaAfter(child), child.start < firstKept));
    return edits;
  }

  private gapOf({ indent, space }: Layout): string {
    return indent === undefined ? space : this.layout.lineEnd + indent;
  }

  private endOf(pattern: RegExp, start: number): number | undefined {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  /** A member takes its line with it, unless something else stands there. Comments stay. */
  private cuts(child: Member, commaEnd: number | undefined, isLeading: boolean): Edit[] {
    const { text } = this;
    const ownEnd = commaEnd === child.end + 1 ? commaEnd : child.end;
    const cuts: Span[] = commaEnd === undefined ? [] : [{ start: commaEnd - 1, end: commaEnd }];
    const indent = indentAt(text, child.start);
    const spaceEnd = this.endOf(/[ \t]*/y, ownEnd) as number;
    const lineEnd = this.endOf(/\r\n?|\n|$/y, spaceEnd);
    if (indent !== undefined && lineEnd !== undefined) {
      const start = child.start - indent.length;
      // Cutting the break before the line leaves the file's end as it is, with or without a final one.
      const breakLength = text.startsWith("\r\n", start - 2) ? 2 : 1;
      cuts.push(isLeading ? { start, end: lineEnd } : { start: start - breakLength, end: spaceEnd });
    } else if (indent !== undefined || (isLeading && !child.isOwnText))
      cuts.push({ start: child.start, end: spaceEnd });
    else cuts.push({ start: child.start - Number(text[child.start - 1] === " "), end: ownEnd });
    return cuts.map((span) => ({ ...span, text: "" }));
  }

  /** A new first member must not come between the next one and its comment. */
  private startWithComments(parent: Member, child: Member): number {
    const { text, outline } = this;
    const siblings = parent.children ?? [];
    const from = siblings[siblings.indexOf(child) - 1]?.end ?? parent.inside?.start ?? 0;
    let start = child.start;
    for (const { 0: comment, index } of [...text.slice(from, start).matchAll(this.comments)].reverse()) {
      const isAttached = /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(from + index + comment.length, start));
      if (!isAttached || indentAt(text, from + index) !== indentAt(text, child.start)) break;
      start = from + index;
    }
    return lineStart(text, start) === 0 && !outline.syntax.commentsEveryEntry ? child.start : start;
  }

  private filling(parent: Member, additions: readonly Addition[]): Edit {
    const { text } = this;
    const { lineEnd } = this.layout;
    const layout = this.layout.within(parent);
    const gap = this.gapOf(layout);
    const members = additions.map(({ write }) => write(layout)).join((parent.hasCommas ? "," : "") + gap);
    if (parent.inside === undefined || (this.outline.syntax.isLineBased && !parent.hasCommas))
      return insertion(
        text.length,
        /[^\r\n]$/.test(text) ? gap + members : layout.indent + members + lineEnd,
      );
    const { start, end } = parent.inside;
    if (layout.indent === undefined) return insertion(end, members);
    const closing = lineEnd + indentOfLine(text, parent.start);
    return { start: start + text.slice(start, end).trimEnd().length, end, text: gap + members + closing };
  }
}
