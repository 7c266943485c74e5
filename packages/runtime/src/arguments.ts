/**
 * A library caller may be plain JavaScript, so arguments are checked when the call runs. A schema's message says what a
 * value must be, and the error puts the value's name before it.
 */
import { closest } from "fastest-levenshtein";
import * as v from "valibot";
import { PhrasemillError, UsageError } from "./errors.js";
import type { RunOptions } from "./progress.js";

export type Schema = v.GenericSchema<unknown>;

/** It has a schema for every option, so that an option which is added to the type alone does not compile. */
export type OptionsSchema<Options> = Record<keyof Options, Schema>;

export const TEXT: Schema = v.string("a string");
export const TEXTS: Schema = v.array(TEXT, "a list of strings");
export const PATH: Schema = v.message(v.pipe(v.string(), v.regex(/^[^\0]+$/)), "a file's name");
export const NUMBER: Schema = v.number("a number");
export const BOOLEAN: Schema = v.boolean("true or false");
export const FUNCTION: Schema = v.function("a function");
export const OBJECT: Schema = v.custom((value) => isObject(value) && !Array.isArray(value), "an object");
/** A string does not count, although it can be iterated over. */
export const ITERABLE: Schema = v.custom(
  (value) => isObject(value) && (Symbol.iterator in value || Symbol.asyncIterator in value),
  "a list or another iterable",
);

export function wholeNumber(least: number, most: number = 2 ** 31 - 1): Schema {
  const inRange = v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
  return v.message(inRange, `a whole number from ${least} to ${most}`);
}

export function oneOf(choices: readonly (string | number)[]): Schema {
  return v.picklist(choices, `one of ${choices.join(", ")}`);
}

export const RUN_OPTIONS: OptionsSchema<RunOptions> = {
  threads: NUMBER,
  signal: v.custom(
    (value) => isObject(value) && v.is(BOOLEAN, value.aborted) && v.is(FUNCTION, value.throwIfAborted),
    "an AbortSignal",
  ),
  onProgress: FUNCTION,
  onWarning: FUNCTION,
};

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

function shown(value: unknown, isNested = false): string {
  if (typeof value === "string") return JSON.stringify(value.length > 30 ? `${value.slice(0, 30)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (!isObject(value)) return String(value);
  const isList = Array.isArray(value);
  const type = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (!isList && type !== "Object") return `an instance of ${type}`;
  if (isNested) return isList ? "[…]" : "{…}";
  const parts = isList
    ? Array.from(value.slice(0, 4), (item) => shown(item, true))
    : Object.entries(value).map(([key, field]) => `${key.slice(0, 30)}: ${shown(field, true)}`);
  const first = (parts.length > 3 ? [...parts.slice(0, 3), "…"] : parts).join(", ");
  return isList ? `[${first}]` : `{${first}}`;
}

/** Throws a UsageError that names the first wrong part of the value, such as `pairs[2].source`. */
export function checkArgument(name: string, schema: Schema, value: unknown): void {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (issue === undefined) return;
  const path = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const field = `${name}${path.join("")}`;
  const isMissing = issue.path?.at(-1)?.origin === "key";
  throw new UsageError(
    isMissing ? `${field} is missing` : `${field} must be ${issue.message}, not ${shown(issue.input)}`,
  );
}

/** Yields the items of a caller's iterable as they come, and stops at the first of the wrong kind. */
export async function* checkedItems<Item>(
  name: string,
  schema: Schema,
  items: Iterable<Item> | AsyncIterable<Item>,
): AsyncGenerator<Item> {
  checkArgument(name, ITERABLE, items);
  let index = 0;
  try {
    for await (const item of items) {
      checkArgument(`${name}[${index}]`, schema, item);
      yield item;
      index++;
    }
  } catch (cause) {
    if (cause instanceof PhrasemillError || (cause as Error | null)?.name === "AbortError") throw cause;
    // Left as it is, a system error would be taken for one of the file that is being written.
    const reason = cause instanceof Error ? cause.message : shown(cause);
    throw new PhrasemillError(`${name}[${index}] could not be read: ${reason}`, { cause });
  }
}

/** Returns the options among an object's fields. One that is null counts as absent. */
export function pickOptions<Options>(schema: OptionsSchema<Options>, fields: NoInfer<Options>): Options {
  const entries = Object.keys(schema).map((name) => [name, fields[name as keyof Options] ?? undefined]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * Returns the known options, once they are checked. An unknown one is an error, unless there is an `onUnknown` to
 * warn: the calls that once ignored such options must go on working.
 */
export function checkOptions<Options extends object>(
  call: string,
  schema: OptionsSchema<Options>,
  given: Options,
  onUnknown?: (message: string) => void,
): Options {
  checkArgument(`the options of ${call}`, OBJECT, given);
  const options = pickOptions<Options>(schema, given);
  for (const [name, value] of Object.entries(options))
    checkArgument(name, schema[name as keyof Options], value);
  const known = Object.keys(schema);
  const fold = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    if (onUnknown === undefined)
      throw new UsageError(`${call} has no option "${name}"; it takes ${known.join(", ")}`);
    const nearest = known[known.map(fold).indexOf(closest(fold(name), known.map(fold)))];
    const warn = (options as RunOptions).onWarning ?? onUnknown;
    warn(`${call} ignores the unknown option "${name}"; the nearest is "${nearest}"`);
  }
  return options;
}
