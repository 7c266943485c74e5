import type { LinkedPair, SpanVerdict } from "@phrasemill/phrase-table/portable";
import { TEXTBOOK_LIMITS } from "@phrasemill/pipeline/textbook";
import type { Child } from "../../ui/dom.js";
import { joined, words } from "../parts/words.js";

/** Says why a span is a phrase, or is none. */
export function reason(
  { source, target }: LinkedPair,
  { sourceSpan, targetSpan = [0, 0], fault, leavingLinks }: SpanVerdict,
): Child[] {
  const subject = words(source.slice(...sourceSpan).join(" "), "source");
  const box = words(target.slice(...targetSpan).join(" "), "target");
  if (fault === undefined) return ["The links of ", subject, " and ", box, " all stay inside the box."];
  if (fault === "no-link") return [subject, " has no link, so nothing says what it translates to."];
  if (fault === "too-long")
    return [
      subject,
      " and ",
      box,
      ` are consistent, but a phrase has at most ${TEXTBOOK_LIMITS.longestPhrase} words.`,
    ];
  const strays = leavingLinks.map(([from, to]) => [
    words(target[to], "target"),
    " is linked to ",
    words(source[from], "source"),
  ]);
  return [
    "The links of ",
    subject,
    " span ",
    box,
    ", but ",
    ...joined(strays, " and "),
    ", outside the box.",
  ];
}
