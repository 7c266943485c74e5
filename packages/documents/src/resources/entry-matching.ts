/** Groups a source file's members into entries, and finds each one's translation in the target file. */
import { CATEGORY_NAMES } from "@phrasemill/text";
import { leavesOf, type MemberTree, type Node } from "./member-tree.js";
import { type PluralGroup, pluralGroups } from "./plural-keys.js";
import { holdsText } from "./resource.js";

/** One text, a list, or the forms of a plural. */
export interface Unit {
  key: string;
  /** This holds all of it. Forms such as `files_one` and `files_other` have no holder. */
  holder?: Node;
  leaves: Node[];
  plural?: PluralGroup;
}

export interface Match {
  key: string;
  unit: Unit;
  /** These are the target's leaves, by the names that `slotOf` gives. */
  found: Map<string, Node>;
}

export interface Matching {
  source: MemberTree;
  target: MemberTree;
  matches: Match[];
  lost: Unit[];
}

/** This includes the `_plural` and `_0` of older i18next files. */
const FORM_ENDING = /(?:^|_)(?:zero|one|two|few|many|other)$|_(?:plural|\d)$/;

export function stemOfName(name: string): string {
  return name.replace(FORM_ENDING, "");
}

/** Names a leaf within its entry: a form by its category, and an item by its place. */
export function slotOf({ holder, plural }: Unit, leaf: Node): string {
  return (plural && leaf.member.value?.plural?.category) ?? leaf.path.slice(holder?.path.length);
}

export function unitsOf(tree: MemberTree, language: string | undefined): Unit[] {
  const unitsIn = (parent: Node): Unit[] => {
    const nodes = parent.children.filter(({ member }) => member.role === undefined);
    const forms = nodes.flatMap(({ member: { value } }) => (value?.plural ? [value] : []));
    const plurals = new Map(
      pluralGroups(forms, language).flatMap((plural) => {
        const leaves = nodes.filter(({ member }) => plural.forms.some((form) => form === member.value));
        const isHeld = parent !== tree.root && leaves.some(({ member }) => member.name === "other");
        const key = isHeld ? parent.key : `${leaves[0].key.replace(/[a-z]+$/, "")}*`;
        const unit: Unit = { key, holder: isHeld ? parent : undefined, leaves, plural };
        return leaves.map((leaf, index): [Node, Unit[]] => [leaf, index === 0 ? [unit] : []]);
      }),
    );
    const [held] = plurals.get(nodes[0]) ?? [];
    if (parent.member.isList && held?.holder === undefined)
      return [{ key: parent.key, holder: parent, leaves: leavesOf(parent) }];
    return nodes.flatMap(
      (node) =>
        plurals.get(node) ??
        (node.member.children ? unitsIn(node) : { key: node.key, holder: node, leaves: [node] }),
    );
  };
  const units = unitsIn(tree.root);
  const counts = new Map<string, number>();
  for (const { key } of units) counts.set(key, (counts.get(key) ?? 0) + 1);
  return units.map((unit) => (counts.get(unit.key) === 1 ? unit : withExactKey(unit)));
}

/** Dots cannot tell `"a.b"` from `b` within `a`, so where a file has both, their keys list the names. */
function withExactKey(unit: Unit): Unit {
  const path = unit.holder?.path ?? `${unit.leaves[0].path.replace(/[a-z]+$/, "")}*`;
  return { ...unit, key: JSON.stringify(path.split("\0").slice(1)) };
}

export function textUnits(tree: MemberTree, language: string | undefined): Unit[] {
  return unitsOf(tree, language).filter(({ leaves }) =>
    leaves.some(({ member: { value } }) => value !== undefined && holdsText(value)),
  );
}

export function matchEntries(
  source: MemberTree,
  units: readonly Unit[],
  target: MemberTree,
  targetLang: string | undefined,
): Matching {
  // A flat file may translate a nested one, and one format another.
  const strays = new Map<string, Node>();
  for (const node of target.byPath.values()) {
    const { value, role } = node.member;
    if (value && !role && !source.byPath.get(node.path)?.member.value) strays.set(value.key, node);
  }
  const matches = units.map((unit) => ({ key: unit.key, unit, found: translationOf(unit, target, strays) }));
  const claimed = new Set<Node>();
  for (const { found } of matches) for (const node of found.values()) claimed.add(node);
  let sourceKeys: Set<string> | undefined;
  const isWanted = (leaf: Node): boolean => {
    if (claimed.has(leaf) || hasPlaceIn(source, leaf)) return true;
    sourceKeys ??= new Set(
      Array.from(source.byPath.values(), ({ member, key, path }) =>
        member.children || target.byPath.has(path) ? "\0" : key,
      ),
    );
    return sourceKeys.has(leaf.key);
  };
  const unwanted = new Set(
    target.root.children.flatMap((node) =>
      claimed.has(node) || node.member.role ? [] : leavesOf(node).filter((leaf) => !isWanted(leaf)),
    ),
  );
  const keys = new Set(unwanted.size > 0 ? units.map(({ key }) => key) : []);
  const lost = (unwanted.size > 0 ? unitsOf(target, targetLang) : [])
    .filter(({ leaves }) => leaves.length > 0 && leaves.every((leaf) => unwanted.has(leaf)))
    .map((unit) => (keys.has(unit.key) ? withExactKey(unit) : unit));
  return { source, target, matches, lost };
}

function translationOf(unit: Unit, target: MemberTree, strays: ReadonlyMap<string, Node>): Map<string, Node> {
  const { holder, leaves, plural } = unit;
  const found = new Map<string, Node>();
  const held = holder && target.counterpart(holder);
  if (held !== undefined && held.member.children === undefined) return found.set("", held);
  // A language may need a plural for a plain text, or the reverse.
  const isForms = held?.children.every(({ member }) => CATEGORY_NAMES.includes(member.name));
  if (held && (isForms || held.member.isList || holder.member.isList)) {
    for (const leaf of leavesOf(held))
      found.set(plural ? leaf.member.name : leaf.path.slice(held.path.length), leaf);
  } else if (plural) {
    const stem = leaves[0].member.name.replace(/[a-z]+$/, "");
    for (const category of CATEGORY_NAMES) {
      const form = target.counterpart(leaves[0], stem + category) ?? strays.get(plural.stem + category);
      if (form && !form.member.children) found.set(category, form);
    }
  } else {
    for (const leaf of leaves) {
      const stray = leaf.member.value && strays.get(leaf.member.value.key);
      if (stray) found.set(slotOf(unit, leaf), stray);
    }
  }
  return found;
}

/** Tells whether the source has a target's leaf, be it as no text, or as a plural of which it is another form. */
function hasPlaceIn(source: MemberTree, leaf: Node): boolean {
  const { name, text, value, isOwnText, inherits } = leaf.member;
  const own = source.counterpart(leaf);
  if (own && (!own.member.children || own.member.isList || inherits || (value?.text ?? text) === ""))
    return true;
  for (let above = leaf.parent; above?.parent; above = above.parent)
    if (source.counterpart(above)?.member.isList) return true;
  if (isOwnText || !FORM_ENDING.test(name)) return false;
  const stem = stemOfName(name);
  const signs = stem === "" ? ["other"] : [`${stem}_other`, `${stem}_plural`];
  if (signs.some((sign) => source.counterpart(leaf, sign))) return true;
  return !/\d$/.test(name) && /\bcount\b/.test(source.counterpart(leaf, stem)?.member.value?.text ?? "");
}
