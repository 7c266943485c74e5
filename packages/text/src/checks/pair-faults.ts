/** Compares a translation with its source, in all that can be compared without knowing either language. */
import type { Message } from "../message.js";
import { findAccelerator } from "../structure/accelerators.js";
import { PLACEHOLDER, TAG } from "../tokenizing/token-patterns.js";
import { argumentFaults } from "./argument-faults.js";
import type { PairFault } from "./fault.js";
import { tagFaults } from "./tag-faults.js";

export interface CheckedPair extends Pick<Message, "count" | "isSingular" | "branch"> {
  source: string;
  target: string;
}

const SINGULAR_BRANCH = /(?:^| )(?:zero|one|two|=\d+)(?: |$)/;
const MARKUP = new RegExp(`${TAG}|${PLACEHOLDER}`, "gu");

/** Most texts are plain words, in which there is nothing to compare. */
export function mayHaveFaults(text: string): boolean {
  return /[%{$<&_\p{Nd}]/u.test(text);
}

/** A message with selects must be taken apart first, as `messageFaults` does. */
export function pairFaults(pair: CheckedPair): PairFault[] {
  const { source, target } = pair;
  if (source === target || !mayHaveFaults(source + target)) return [];
  const count = pair.count ?? (pair.isSingular || SINGULAR_BRANCH.test(pair.branch ?? "") ? 1 : undefined);
  return [
    ...argumentFaults(source, target, count),
    ...tagFaults(source, target),
    ...numberFaults(source, target, count),
    ...acceleratorFaults(source, target),
  ];
}

/** Either side may spell a number out, so only a number in the place of another is a fault. */
function numberFaults(source: string, target: string, count: number | undefined): PairFault[] {
  if (!/\p{Nd}/u.test(source)) return [];
  const [own, other] = [source, target].map(numbersOf);
  const lacking = (one: string[], all: string[]): string[] =>
    one.filter((number) => number !== String(count) && !isAmong(number, all));
  const [[lost], [added]] = [lacking(own, other), lacking(other, own)];
  if (lost === undefined || added === undefined) return [];
  return [{ kind: "numbers", isBreaking: false, problem: `has ${added} where its source has ${lost}` }];
}

/** Languages differ in their digits and separators. A time may be given by another clock, and so is left out. */
function numbersOf(text: string): string[] {
  const plain = text
    .normalize("NFKC")
    .replace(MARKUP, " ")
    .replace(/\p{Nd}/gu, westernDigit);
  if (/\d\s?[ap]\.?m\b/i.test(plain)) return [];
  return plain.match(/\d+(?:[.,'’٫٬ ]\d+)*/g) ?? [];
}

/** Unicode keeps each script's digits in a row, from zero up. */
export function westernDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** A date may have its parts in another order, and 20,000 is "2万". So groups count alone too, and final zeros may go. */
function isAmong(number: string, others: readonly string[]): boolean {
  const groupsOf = (text: string): number[] => text.split(/\D/).map(Number);
  const digitsOf = (text: string): string => text.replace(/\D/g, "").replace(/0{3,}$/, "");
  const groups = others.flatMap(groupsOf);
  return (
    others.some((other) => digitsOf(other) === digitsOf(number)) ||
    groupsOf(number).every((group) => groups.includes(group))
  );
}

function acceleratorFaults(source: string, target: string): PairFault[] {
  const own = findAccelerator(source);
  if (own === undefined || own.doubtfulWord !== undefined || own.marker === "~") return [];
  if (target.replace(/&&|__/g, "").includes(own.marker)) return [];
  return [
    { kind: "accelerator", isBreaking: false, problem: `lacks the accelerator ${own.marker}${own.key}` },
  ];
}
