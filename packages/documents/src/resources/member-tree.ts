/** Finds a file's members by their paths. */
import type { Member, Outline } from "./outline.js";
import { lineFinder } from "./resource.js";

export interface Node {
  member: Member;
  parent?: Node;
  /** It tells `"a.b"` from `b` within `a`, which `key` does not. */
  path: string;
  key: string;
  /** Of two with one name the last counts, as it does for the programs that read these files. */
  children: Node[];
}

export function pathBelow(parent: Node | undefined, name: string): string {
  return `${parent?.path ?? ""}\0${name}`;
}

export function leavesOf(node: Node): Node[] {
  if (node.member.children === undefined) return [node];
  return node.children.flatMap((child) => (child.member.role === undefined ? leavesOf(child) : []));
}

export class MemberTree {
  readonly root: Node;
  readonly byPath: Map<string, Node> = new Map();
  readonly lineAt: (offset: number) => number;
  private readonly inherited = new Map<Member, Node>();

  constructor(
    readonly outline: Outline,
    readonly file: string,
  ) {
    this.lineAt = lineFinder(outline.text);
    this.root = { member: outline.root, path: "", key: "", children: [] };
    this.addChildren(this.root);
  }

  lineOf({ member }: Node): number {
    return this.lineAt(member.start);
  }

  /** Finds what stands where `other` does in its own file, or under `name` beside it, also through aliases. */
  counterpart(other: Node, name: string = other.member.name): Node | undefined {
    if (other.parent === undefined) return this.root;
    const own = this.byPath.get(name === other.member.name ? other.path : pathBelow(other.parent, name));
    if (own !== undefined || this.inherited.size === 0) return own;
    const parent = this.counterpart(other.parent);
    return [parent, ...(parent?.member.inherits ?? []).map((member) => this.inherited.get(member))]
      .map((holder) => holder && this.byPath.get(pathBelow(holder, name)))
      .find((node) => node !== undefined);
  }

  private addChildren(parent: Node): void {
    const nodes = (parent.member.children ?? []).map((member): Node => {
      const name = parent === this.root ? member.name : `${parent.key}.${member.name}`;
      const path = pathBelow(parent, member.name);
      const node: Node = { member, parent, path, key: member.isOwnText ? parent.key : name, children: [] };
      this.byPath.set(path, node);
      return node;
    });
    parent.children = nodes.filter((node) => this.byPath.get(node.path) === node);
    for (const node of parent.children) {
      if (node.member.isAnchor) this.inherited.set(node.member, node);
      if (node.member.children !== undefined) this.addChildren(node);
    }
  }
}
