/** Spells a source's member with its drafts, in the layout of the target. */
import { FileError } from "@phrasemill/runtime/portable";
import type { Output } from "../document.js";
import { type FileLayout, indentOfLine, type Layout } from "./layout.js";
import { type Edit, edited } from "./member-edits.js";
import { leavesOf, type MemberTree, type Node } from "./member-tree.js";
import type { Member } from "./outline.js";
import type { Span, Style } from "./value.js";

/** A member of the source as the target is to have it. A plural form may get another name. */
export interface Copy {
  node: Node;
  name: string;
  /** This is the new text of a leaf. */
  text?: string;
}

export class MemberWriter {
  /** The copies that stand where a source's member does. A parent of copies is a copy too. */
  readonly copies: Map<Node, Copy[]> = new Map();
  /** This is all that has been written so far. */
  written = "";

  constructor(
    private readonly source: MemberTree,
    private readonly target: MemberTree,
    private readonly layout: FileLayout,
    private readonly output: Output | undefined,
  ) {}

  add(place: Node, copy: Copy): void {
    this.copies.set(place, [...(this.copies.get(place) ?? []), copy]);
    const { parent } = place;
    if (parent?.parent && !this.copies.has(parent))
      this.add(parent, { node: parent, name: parent.member.name });
  }

  /** `needsQuotes` says that more follows on the line, which a YAML block would swallow. */
  member(copy: Copy, layout: Layout, holder: Member, needsQuotes = false): string {
    const { member } = copy.node;
    const { syntax, style } = this.target.outline;
    const isInFlow = syntax.isLineBased === true && holder.hasCommas === true;
    if (isInFlow && member.children && !member.hasCommas) {
      const reason = `cannot take the block "${copy.node.key}" within braces; write the braces as a block`;
      throw new FileError(this.target.file, reason, this.target.lineAt(holder.start));
    }
    if (member.children && member.inside) return this.parent(copy.node, layout);
    return this.span(copy, member, layout, isInFlow || needsQuotes ? { ...style, quotes: "double" } : style);
  }

  /** Copies a span of the source, with new texts for the values in it. */
  span(copy: Copy, { start, end }: Span, layout: Layout, style?: Style): string {
    const { text, syntax } = this.source.outline;
    const { member } = copy.node;
    const leaves = member.children
      ? leavesOf(copy.node).flatMap((leaf) => this.copies.get(leaf) ?? [])
      : [copy];
    const edits: Edit[] = leaves.flatMap(({ node, text: draft }) => {
      const { value } = node.member;
      if (value === undefined || draft === undefined) return [];
      const span = style?.quotes === "double" ? (value.block ?? value) : value;
      return { start: span.start, end: span.end, text: value.write(draft, this.output, style) };
    });
    const form = member.value?.plural;
    if (form && copy.name !== member.name) {
      const category = copy.name.slice(member.name.length - form.category.length);
      edits.push({
        start: form.categoryStart,
        end: form.categoryStart + form.category.length,
        text: category,
      });
    }
    if (member.colon && layout.colon) edits.push({ ...member.colon, text: layout.colon });
    const within = edits
      .filter((edit) => edit.start >= start && edit.end <= end)
      .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const lines = edited(text.slice(start, end), within).split(/\r\n?|\n/);
    const depth = syntax.isLineBased && lines.length > 1 ? indentOfLine(text, start).length : undefined;
    const moved = (line: string): string =>
      depth === undefined || line === ""
        ? line
        : (layout.indent ?? " ") + line.replace(new RegExp(`^ {0,${depth}}`), "");
    const result = lines.map((line, index) => (index === 0 ? line : moved(line))).join(this.layout.lineEnd);
    this.written += result;
    return result;
  }

  /** Builds it anew around its copies, which leaves out the source's comments and whatever has no draft. */
  private parent(node: Node, layout: Layout, isWhole = false): string {
    const { text, syntax, root } = this.source.outline;
    const { member } = node;
    const inside = member.inside as Span;
    const isBlock = syntax.isLineBased && !member.hasCommas;
    const spansLines = ({ start, end }: Span): boolean => /[\r\n]/.test(text.slice(start, end));
    const isShort = !spansLines(member) && (syntax.isLineBased || spansLines(root));
    const isInline = !isBlock && (layout.indent === undefined || isShort);
    const inner: Layout = { ...layout, indent: isInline ? undefined : layout.indent + this.layout.step };
    const gap = isInline ? layout.space : this.layout.lineEnd + inner.indent;
    const takesAll =
      isWhole || (member.isList === true && !node.children.some((child) => child.member.value?.plural));
    const copies = node.children.flatMap((child) => {
      const isNeeded = child.member.role === "companion" || (takesAll && child.member.role === undefined);
      return this.copies.get(child) ?? (isNeeded ? { node: child, name: child.member.name } : []);
    });
    const members = copies.map((copy, index) => {
      const { children, inside, role, isOwnText } = copy.node.member;
      if (isBlock && isOwnText) return this.member(copy, layout, member);
      const written =
        children && inside && (takesAll || role)
          ? this.parent(copy.node, inner, true)
          : this.member(copy, inner, member);
      return (index > 0 && member.hasCommas ? "," : "") + (index === 0 && isInline ? "" : gap) + written;
    });
    const head = { node: { ...node, children: [] }, name: member.name };
    const opening = this.span(head, { start: member.start, end: inside.start }, layout);
    const closing = isInline || isBlock || copies.length === 0 ? "" : this.layout.lineEnd + layout.indent;
    return opening + members.join("") + closing + text.slice(inside.end, member.end);
  }
}
