/** What training reads from a resource file and its translation, which may be in another format. */
import type { DocumentOptions } from "../document.js";
import type { LocalisedEntry } from "../localisation.js";
import { matchEntries, textUnits } from "./entry-matching.js";
import { type Pairing, pairingsOf, ResourceEntry } from "./entry-reading.js";
import { MemberTree } from "./member-tree.js";
import { flatOutline, type Outline } from "./outline.js";
import { holdsText, valueMessages } from "./resource.js";

export interface ResourcePairs {
  entries: { entry: LocalisedEntry; pairings: Pairing[] }[];
  /** Each of the target's messages that has no partner gives its line. */
  unpairedLines: number[];
}

const ABSENT = flatOutline("", { comment: /#/ }, [], []);

export function pairResources(
  sourceOutline: Outline | undefined,
  targetOutline: Outline | undefined,
  options: DocumentOptions,
): ResourcePairs {
  const [source, target] = [sourceOutline, targetOutline].map(
    (outline) => new MemberTree(outline ?? ABSENT, options.file),
  );
  const matching = matchEntries(source, textUnits(source, options.sourceLang), target, options.targetLang);
  const entries = matching.matches.map((match) => ({
    entry: new ResourceEntry(match, matching, options),
    pairings: pairingsOf(match, source, options),
  }));
  const partners = new Set(entries.flatMap(({ pairings }) => pairings.map(({ partner }) => partner)));
  const unpairedLines = [...target.byPath.values()].flatMap((node) => {
    const { value, role } = node.member;
    if (value === undefined || role !== undefined || partners.has(node) || !holdsText(value)) return [];
    return valueMessages(value, options).messages.map(() => target.lineAt(value.start));
  });
  return { entries, unpairedLines };
}
