/** Keeps a resource file translated, in any format that has an outline. */
import type { Localisation, Localise } from "../localisation.js";
import { writeChanges } from "./entry-changes.js";
import { type Matching, matchEntries, textUnits, type Unit } from "./entry-matching.js";
import { ResourceEntry } from "./entry-reading.js";
import { MemberTree } from "./member-tree.js";
import type { OutlineReader } from "./outline.js";
import { localeOf } from "./resource.js";

interface Source {
  tree: MemberTree;
  units: Unit[];
  language: string | undefined;
}

/** One source is set beside each language in turn, so it is parsed only once. */
const lastSources = new WeakMap<OutlineReader, Source>();

export function localiser(read: OutlineReader): Localise {
  return async (sourceText, targetText, options): Promise<Localisation> => {
    const { file, sourceLang, targetFile, targetLang, onWarning } = options;
    let source = lastSources.get(read);
    if (
      source?.tree.outline.text !== sourceText ||
      source.tree.file !== file ||
      source.language !== sourceLang
    ) {
      const tree = new MemberTree(read(sourceText, options), file);
      source = { tree, units: textUnits(tree, sourceLang), language: sourceLang };
      lastSources.set(read, source);
    }
    const { tree, units } = source;
    const match = (text: string): Matching => {
      const outline = read(text, { ...options, file: targetFile, sourceLang: targetLang }, tree.outline);
      const refusal = tree.outline.refusal ?? outline.refusal;
      if (refusal !== undefined) throw refusal;
      return matchEntries(tree, units, new MemberTree(outline, targetFile), targetLang);
    };
    const start = targetText?.trim() ? targetText : tree.outline.skeleton(localeOf(targetLang));
    const matching = match(start);
    for (const node of tree.byPath.values())
      if (node.member.inherits && !node.member.children && !matching.target.counterpart(node))
        onWarning?.(
          `${file}, line ${tree.lineOf(node)}: "${node.key}" is an alias, which ${targetFile} must get by hand`,
        );
    return {
      entries: matching.matches.map((entry) => new ResourceEntry(entry, matching, options)),
      lost: matching.lost.map(({ key, holder, leaves }) => ({
        key,
        line: matching.target.lineOf(holder ?? leaves[0]),
      })),
      write: (changes, output) =>
        writeChanges(matching, changes, match, options, output) ?? targetText ?? start,
    };
  };
}
