/** Sets a template's entries beside those of one language's catalogue. */

import type { FormatString } from "@phrasemill/text/dialects";
import { byIdentity, keyMaker } from "../catalogue-checks.js";
import { defaultForms } from "./plural-forms.js";
import { type Catalogue, lineOf, obstacleOf } from "./po-catalogue.js";
import { formsToFill } from "./po-forms.js";
import { isHeader, type PoEntry } from "./po-syntax.js";

export interface PoMatch {
  key: string;
  source: PoEntry;
  target: PoEntry | undefined;
}

export interface PoMatching {
  sourceText: string;
  targetText: string;
  catalogue: Catalogue;
  matches: PoMatch[];
  lost: { key: string; target: PoEntry }[];
}

/** gettext itself joins the two with EOT, which neither may hold. */
export function identityOf({ context, id }: PoEntry): string {
  return `${context ? `${context.text}\x04` : ""}${id?.text}`;
}

export function messagesIn({ entries }: Catalogue, file: string): Map<string, PoEntry> {
  return byIdentity(
    entries.filter((entry) => !isHeader(entry)),
    identityOf,
    lineOf,
    file,
  );
}

export function matchMessages(
  sources: ReadonlyMap<string, PoEntry>,
  targets: ReadonlyMap<string, PoEntry>,
): Pick<PoMatching, "matches" | "lost"> {
  const newKey = keyMaker();
  const keyOf = (identity: string): string => newKey(identity.replace("\x04", "|"));
  // Sorting settles which of two entries that look alike gets the plain key, wherever they stand.
  const keys = new Map([...sources.keys()].sort().map((identity) => [identity, keyOf(identity)]));
  return {
    matches: [...sources].flatMap(([identity, source]) =>
      source.id?.text.trim()
        ? { key: keys.get(identity) as string, source, target: targets.get(identity) }
        : [],
    ),
    lost: [...targets].flatMap(([identity, target]) =>
      sources.has(identity) ? [] : { key: keyOf(identity), target },
    ),
  };
}

export function textsOf(entry: PoEntry): string[] {
  return entry.translations.map(({ text }) => text);
}

export function isStale({ source, target }: PoMatch): boolean {
  return target !== undefined && source.plural?.text !== target.plural?.text;
}

/** A draft obeys the format flags of both files: msgfmt checks the target's now, and the source's after a merge. */
export function draftForms({ source, target }: PoMatch, { plurals, dialect }: Catalogue): FormatString[] {
  if (obstacleOf(source, plurals) !== undefined) return [];
  const flags = [...new Set([...source.flags, ...(target?.flags ?? [])])];
  const size = (target?.plural ? target : source).translations.length;
  return formsToFill({ ...source, flags }, plurals.rule?.forms ?? defaultForms(size), dialect);
}
