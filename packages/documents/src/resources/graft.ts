/** Copies drafts into a target file, each after its nearest sibling in the source, and cuts out what is to go. */
import { FileError } from "@phrasemill/runtime/portable";
import type { Output } from "../document.js";
import { stemOfName } from "./entry-matching.js";
import { FileLayout } from "./layout.js";
import { type Addition, type Edit, edited, MemberEditor } from "./member-edits.js";
import { leavesOf, type MemberTree, type Node, pathBelow } from "./member-tree.js";
import { type Copy, MemberWriter } from "./member-writer.js";
import { type Member, textOf } from "./outline.js";

export class Graft {
  /** These nodes of the target are cut or rewritten, with all that is below them. */
  readonly touched: Set<Node> = new Set();
  private readonly removed = new Set<Member>();
  private readonly additions = new Map<Node, Addition[]>();
  private readonly edits: Edit[] = [];
  private readonly layout: FileLayout;
  private readonly editor: MemberEditor;
  private readonly writer: MemberWriter;

  constructor(
    private readonly source: MemberTree,
    private readonly target: MemberTree,
    private readonly output: Output | undefined,
  ) {
    this.layout = new FileLayout(target.outline, source.outline);
    this.editor = new MemberEditor(target.outline, this.layout);
    this.writer = new MemberWriter(source, target, this.layout, output);
  }

  /** An earlier member of the same name goes too, since it would count again, and so does ARB's `@name`. */
  remove(node: Node): void {
    const { name } = node.member;
    this.touched.add(node);
    const note = this.target.byPath.get(pathBelow(node.parent, `@${name}`));
    if (note?.member.role === "note") this.remove(note);
    const siblings = node.parent?.member.children ?? [];
    if (siblings.length === node.parent?.children.length) this.removed.add(node.member);
    else for (const sibling of siblings) if (sibling.name === name) this.removed.add(sibling);
  }

  add(place: Node, copy: Copy): void {
    this.writer.add(place, copy);
  }

  /** Gives a value of the target another text, in the value's own quotes. */
  rewrite(node: Node, text: string): boolean {
    const { value } = node.member;
    const { syntax, style } = this.target.outline;
    if (value === undefined || !syntax.hasPlainValues) return false;
    const written = value.write(text, this.output, { isEscaped: style?.isEscaped });
    this.edits.push({
      start: value.start,
      end: value.end,
      text: written.replace(/\r?\n/g, this.layout.lineEnd),
    });
    this.touched.add(node);
    return true;
  }

  result(): string {
    const { source, target } = this;
    this.prune(target.root);
    this.place(source.root, target.root);
    this.edit(target.root);
    const text = edited(target.outline.text, this.edits);
    return (
      target.outline.syntax.declare?.(text, this.writer.written, source.outline.text, target.file) ?? text
    );
  }

  /** Removes the parents that are left empty, unless they hold a comment or are about to get a draft. */
  private prune(node: Node): void {
    const { member, children } = node;
    for (const child of children) if (child.member.children) this.prune(child);
    const isGone = (child: Node): boolean => this.removed.has(child.member);
    const isSpare = ({ member }: Node): boolean => member.role !== undefined || member.start === member.end;
    if (!node.parent || !children.some(isGone) || !children.every((child) => isGone(child) || isSpare(child)))
      return;
    const own = this.source.byPath.get(node.path);
    const isRefilled = own?.member.children !== undefined && this.writer.copies.has(own);
    if (!isRefilled && (member.isList || !this.editor.hasComments(member))) this.remove(node);
  }

  private place(from: Node, into: Node): void {
    const additions: Addition[] = [];
    const following = new Map(into.children.map((child, index) => [child, into.children[index + 1]]));
    // Headers and `@@locale` stay at the top.
    const firstOther = into.children.findIndex(({ member }) => !member.role && !member.isOwnText);
    let previous = into.children
      .slice(0, firstOther < 0 ? undefined : firstOther)
      .findLast(({ member }) => !this.removed.has(member));
    const pass = (node: Node | undefined): void => {
      if (node !== undefined && !this.removed.has(node.member)) previous = node;
    };
    for (const child of from.children) {
      const copies = this.writer.copies.get(child);
      if (copies === undefined && child.member.role === undefined) pass(this.target.byPath.get(child.path));
      for (const copy of copies ?? []) {
        const present = this.target.byPath.get(pathBelow(into, copy.name));
        if (present !== undefined) {
          this.merge(copy, present, into);
          pass(present);
          continue;
        }
        // A neighbour keeps its metadata and its further forms beside it.
        for (let next = previous && following.get(previous); next; next = following.get(next)) {
          const [name, nextName] = [previous?.member.name ?? "", next.member.name];
          const isForm =
            stemOfName(name) === stemOfName(nextName) && stemOfName(name) !== stemOfName(copy.name);
          if (nextName !== `@${name}` && !(isForm && !this.source.byPath.has(next.path))) break;
          pass(next);
        }
        additions.push({
          after: previous?.member,
          write: (layout) => this.writer.member(copy, layout, into.member),
        });
      }
    }
    this.additions.set(into, additions);
  }

  private merge(copy: Copy, present: Node, into: Node): void {
    const [from, to] = [copy.node.member, present.member];
    const wasRemoved = this.removed.delete(to);
    const isList = from.isList && !copy.node.children.some(({ member }) => member.value?.plural);
    const hasRoom = to.children?.length || this.editor.hasComments(to);
    if (from.children && to.children && hasRoom && !wasRemoved && !isList) this.place(copy.node, present);
    else this.overwrite(copy, present, into, wasRemoved);
  }

  private overwrite(copy: Copy, present: Node, into: Node, wasRemoved: boolean): void {
    const [from, to] = [copy.node.member, present.member];
    const isTaken = leavesOf(present).some((leaf) => textOf(leaf.member) !== "");
    if (!wasRemoved && isTaken && (from.children || to.children)) {
      const shape = to.inherits ? "an alias" : to.children ? "a group of entries" : "a single value";
      const reason = `has ${shape} for "${present.key}", where ${this.source.file} has ${from.children ? "a group of entries" : "a text"}; remove or rename it`;
      throw new FileError(this.target.file, reason, this.target.lineOf(present));
    }
    if (copy.text !== undefined && this.rewrite(present, copy.text)) return;
    const layout = this.layout.within(into.member, to);
    const isFollowed = /^[ \t]*\S/.test(this.target.outline.text.slice(to.end, to.end + 200));
    const [span, text] =
      from.body && to.body
        ? [
            to.body,
            this.writer.span(
              copy,
              from.body,
              layout.indent === undefined || to.isOwnText ? { ...layout, indent: "" } : layout,
            ),
          ]
        : [
            to,
            this.writer.member(
              copy,
              layout,
              into.member,
              isFollowed && this.target.outline.syntax.isLineBased,
            ),
          ];
    this.edits.push({ start: span.start, end: span.end, text });
    this.touched.add(present);
  }

  private edit(node: Node): void {
    const additions = this.additions.get(node) ?? [];
    if (additions.length > 0 || node.member.children?.some((child) => this.removed.has(child)))
      for (const edit of this.editor.edits(node.member, this.removed, additions)) this.edits.push(edit);
    for (const child of node.children)
      if (child.member.children && !this.touched.has(child)) this.edit(child);
  }
}
