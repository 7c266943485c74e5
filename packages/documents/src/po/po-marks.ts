/** What tells a reviewer how far to trust a filled entry. */
import { type Assessments, assessEntry, isApproved, noteOf } from "../assessment.js";
import type { Marks } from "./po-lines.js";
import type { PoEntry } from "./po-syntax.js";

/** `parts` are those of the entry's messages, and `formCount` its number of `msgstr`. */
export function marksOf({ plural }: PoEntry, formCount: number, parts: Assessments): Marks {
  const whole = assessEntry(parts);
  if (whole === undefined) return { isFuzzy: true, previous: [] };
  if (whole.isConfirmed) return { isFuzzy: false, previous: [] };
  const marks: Marks = { isFuzzy: !isApproved(whole), note: noteOf(whole), previous: [] };
  // Where a form was translated in pieces, no match is a whole earlier msgid.
  if (whole.match === undefined || !marks.isFuzzy || parts.length !== formCount) return marks;
  // gettext ends a string at NUL, and refuses EOT in one.
  const sources = parts.map((part) =>
    (part?.match?.source ?? "").replaceAll("\0", " ").replaceAll("\x04", " "),
  );
  marks.previous.push(["msgid", sources[0]]);
  if (plural !== undefined) marks.previous.push(["msgid_plural", sources[sources.length - 1]]);
  return marks;
}
