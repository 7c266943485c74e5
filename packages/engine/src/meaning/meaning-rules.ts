/** Turns what a sentence must keep, whatever the weights say, into constraints and zones for its search. */
import type { Structure, Zone } from "@phrasemill/text";
import { type LineConstraint, overlap } from "../line-pieces.js";
import { findAmounts } from "./amounts.js";
import { nameConstraints } from "./names.js";
import type { Knowledge, ReadSentence } from "./sentence.js";

/** Adds to `constraints` where they leave room, and returns the structure with the new zones. */
export function keepMeaning(
  sentence: ReadSentence,
  knowledge: Knowledge,
  constraints: LineConstraint[],
  structure: Structure | undefined,
): Structure | undefined {
  const amounts = findAmounts(sentence, knowledge);
  const zones = amounts.zones.filter(
    (zone, at) =>
      !constraints.some((other) => overlap(other, zone)) &&
      !amounts.zones.slice(0, at).some((other) => overlap(other, zone)) &&
      !structure?.walls.some((wall) => zone.start < wall && wall < zone.end) &&
      !structure?.zones.some((other) => crosses(other, zone)),
  );
  for (const constraint of [...amounts.constraints, ...nameConstraints(sentence, knowledge)])
    if (!constraints.some((other) => overlap(other, constraint))) constraints.push(constraint);
  if (zones.length === 0) return structure;
  const { walls = [], marks = [], zones: given = [] } = structure ?? {};
  return {
    walls,
    marks,
    zones: [...given, ...zones].sort((one, other) => one.start - other.start || other.end - one.end),
  };
}

function crosses(outer: Zone, inner: Zone): boolean {
  return overlap(outer, inner) && (outer.start > inner.start || outer.end < inner.end);
}
