import { UsageError } from "@phrasemill/runtime";

/** Returns a library caller's option if it is absent or a whole number within the range. */
export function checkRange(
  name: string,
  value: number | undefined,
  least: number,
  most: number,
): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
  throw new UsageError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}
