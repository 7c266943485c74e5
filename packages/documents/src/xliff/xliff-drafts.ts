/** How XLIFF and its dialects say that no person has vouched for a target. */
import type { XmlElement } from "../xml/xml.js";
import { type Segment, tradosSegment } from "./xliff-segments.js";

const DRAFT_STATE = /^(?:x-)?(?:new$|initial$|needs-|rejected|fuzzy|draft)/i;
const REVIEWED_STATE = /^(?:reviewed|signed-off|final)$/;
/** In XLIFF 1.2's `state-qualifier` and XLIFF 2's `subState`. They may stay on after a review. */
const DRAFT_ORIGIN = /(?:^|[-:_])(?:fuzzy|rejected|mt|draft|needs?-?review|tm-suggestion)/i;

export function isDraft(unit: XmlElement, segment: Segment): boolean {
  const trados = tradosSegment(unit, segment)?.attributes;
  // One target holds all of a unit's segments, so Trados' status of each says more than the target's state.
  if (trados?.conf !== undefined) return /^(?:Draft|Rejected)/.test(trados.conf);
  if (/^(?:n?mt|adaptive-mt|source)$/.test(trados?.origin ?? "")) return true;
  if (trados?.origin === "tm" && Number(trados.percent) < 100) return true;

  const { "mq:status": memoq = "", "mq:percent": match, approved } = unit.attributes;
  if (/Confirmed|Proofread/.test(memoq)) return false;
  if (/^(?:NotStarted|Rejected|MachineTranslated|AssembledFromFragments)/.test(memoq)) return true;
  if (memoq === "PreTranslated" && !(Number(match) >= 100)) return true;

  const { state = "", "state-qualifier": qualifier, subState } = segment.stateHolder?.attributes ?? {};
  if (DRAFT_STATE.test(state)) return true;
  return approved !== "yes" && !REVIEWED_STATE.test(state) && DRAFT_ORIGIN.test(qualifier ?? subState ?? "");
}
