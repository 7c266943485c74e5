/** Writes drafts and removals into a target file, and reads the result to prove that nothing else has changed. */
import { FileError } from "@phrasemill/runtime/portable";
import type { Output } from "../document.js";
import type { EntryChange, LocalisationOptions } from "../localisation.js";
import type { Match, Matching } from "./entry-matching.js";
import { piecesOf, translationIn } from "./entry-reading.js";
import { Graft } from "./graft.js";
import { leavesOf, type Node, pathBelow } from "./member-tree.js";
import type { Copy } from "./member-writer.js";
import { textOf } from "./outline.js";
import { holdsText } from "./resource.js";

interface DraftText extends Copy {
  text: string;
  slot: string;
  place: Node;
}

/** `rematch` matches the source with another text of the target. */
export function writeChanges(
  matching: Matching,
  changes: ReadonlyMap<string, EntryChange>,
  rematch: (text: string) => Matching,
  options: LocalisationOptions,
  output?: Output,
): string | undefined {
  const drafts = new Map<string, DraftText[]>();
  for (const match of matching.matches) {
    const change = changes.get(match.key);
    const texts =
      change?.kind === "draft" && draftTexts(match, change.translations, matching, options, output);
    if (texts) drafts.set(match.key, texts);
  }
  const { opened } = matching.target.outline;
  const before = drafts.size > 0 && opened !== undefined ? rematch(opened) : matching;
  const { source, target } = before;
  const graft = new Graft(source, target, output);
  const isRemoved = (key: string): boolean => changes.get(key)?.kind === "remove";
  for (const { key, holder, leaves } of before.lost)
    if (isRemoved(key)) for (const node of holder ? [holder] : leaves) graft.remove(node);
  for (const match of before.matches)
    if (isRemoved(match.key) || drafts.has(match.key))
      replace(match, drafts.get(match.key) ?? [], before, graft);
  const hasRemovals = before.matches.some(({ key, found }) => isRemoved(key) && found.size > 0);
  if (drafts.size === 0 && graft.touched.size === 0 && !hasRemovals) return undefined;

  const text = graft.result();
  let after: Matching;
  try {
    after = rematch(text);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(
      target.file,
      `cannot be changed safely, since the result ${error.reason}`,
      error.line,
    );
  }
  const refuse = (key: string, node: Node | undefined): never => {
    const reason = `cannot be changed safely, since "${key}" would not read as it should; edit it by hand`;
    throw new FileError(target.file, reason, node && target.lineOf(node));
  };
  for (const [index, match] of before.matches.entries()) {
    const result = after.matches[index];
    const expected = isRemoved(match.key) ? undefined : translationIn(match);
    const isRight =
      drafts.get(match.key)?.every(({ slot, text }) => {
        const read = result.found.get(slot)?.member.value?.text;
        return target.outline.syntax.hasPlainValues ? read?.trim() === text.trim() : read !== undefined;
      }) ?? translationIn(result) === expected;
    if (!isRight) refuse(match.key, [...match.found.values()][0]);
  }
  const check = (node: Node): void => {
    if (graft.touched.has(node)) return;
    for (const child of node.children) check(child);
    // An alias follows its anchor.
    if (node.member.children || node.member.inherits) return;
    const now = after.target.byPath.get(node.path);
    if (now === undefined || textOf(now.member) !== textOf(node.member)) refuse(node.key, node);
  };
  check(target.root);
  return text;
}

function draftTexts(
  { unit }: Match,
  translations: readonly string[],
  { source }: Matching,
  options: LocalisationOptions,
  output?: Output,
): DraftText[] | undefined {
  const rest = [...translations];
  const pieces = piecesOf(unit, source, options);
  const texts = pieces.flatMap(({ slot, leaf, place, messages, write }): DraftText[] => {
    const own = rest.splice(0, messages.length);
    const isUnclear =
      messages.length === 0 && leaf.member.value !== undefined && holdsText(leaf.member.value);
    const text = isUnclear || own.length < messages.length ? undefined : write(own);
    const name = unit.plural ? leaf.member.name.replace(/[a-z]+$/, slot) : leaf.member.name;
    return text === undefined ? [] : [{ node: leaf, name, text, slot, place }];
  });
  if (texts.length === pieces.length) return texts;
  const reason = "its translation is empty, or has other tags or arguments";
  output?.leftUntranslated(source.lineOf(unit.holder ?? unit.leaves[0]), reason, translations.length);
  return undefined;
}

/** Without texts, the translation is only removed. */
function replace(
  { unit, found }: Match,
  texts: readonly DraftText[],
  { target }: Matching,
  graft: Graft,
): void {
  const { holder, plural } = unit;
  const held = holder && target.byPath.get(holder.path);
  const old = new Set(found.values());
  for (const node of old) {
    // What an alias repeats belongs to another entry.
    const isOwn = node.path.startsWith(holder?.path ?? unit.leaves[0].parent?.path ?? "");
    if (!isOwn && target.counterpart(holder ?? unit.leaves[0]) !== held) old.delete(node);
  }
  const isSingle = holder === unit.leaves[0];
  const hasSameItems =
    !plural &&
    texts.length === found.size &&
    texts.length === unit.leaves.length &&
    texts.every(({ slot }) => found.get(slot)?.member.value);
  const isList = plural === undefined && !isSingle;
  const isInPlace = !isList || (hasSameItems && target.outline.syntax.hasPlainValues);
  for (const draft of texts) {
    const present = isInPlace ? found.get(draft.slot) : undefined;
    // The graft finds what stands at the source's own path. Items, and keys nested another way, are rewritten here.
    const isAtHome = !isList && present?.path === pathBelow(draft.node.parent, draft.name);
    const isRewritten = present && !isAtHome && old.has(present) && graft.rewrite(present, draft.text);
    if (present && (isAtHome || isRewritten)) old.delete(present);
    if (!isRewritten) graft.add(draft.place, draft);
  }
  const isWhole = held !== undefined && old.size > 0 && leavesOf(held).every((leaf) => old.has(leaf));
  for (const node of isWhole ? [held] : old) graft.remove(node);
}
