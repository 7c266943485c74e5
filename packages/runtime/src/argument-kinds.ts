/** What a library caller passes may come from plain JavaScript, so its types are checked when it runs. */
import { PhrasemillError, UsageError } from "./errors.js";
import type { RunOptions } from "./progress.js";

/** A type, and what an error calls it. */
export interface Kind {
  name: string;
  accepts(value: unknown): boolean;
}

/** A kind for every option, so that one added to `Options` alone does not compile. */
export type OptionKinds<Options> = Record<keyof Options, Kind>;

export const TEXT: Kind = { name: "a string", accepts: (value) => typeof value === "string" };
export const PATH: Kind = {
  name: "a file's name",
  accepts: (value) => typeof value === "string" && /^[^\0]+$/.test(value),
};
export const NUMBER: Kind = {
  name: "a number",
  accepts: (value) => typeof value === "number" && !Number.isNaN(value),
};
export const SEED: Kind = {
  name: "a whole number from 0 to 2147483647",
  accepts: (value) => typeof value === "number" && value >= 0 && (value | 0) === value,
};
export const BOOLEAN: Kind = { name: "true or false", accepts: (value) => typeof value === "boolean" };
export const FUNCTION: Kind = { name: "a function", accepts: (value) => typeof value === "function" };
export const LIST: Kind = { name: "a list", accepts: Array.isArray };
export const TEXTS: Kind = listOf("a list of strings", TEXT);
export const OBJECT: Kind = {
  name: "an object",
  accepts: (value) => isObject(value) && !Array.isArray(value),
};
/** A string is none, though it can be iterated over. */
export const ITERABLE: Kind = {
  name: "a list or another iterable",
  accepts: (value) => isObject(value) && (Symbol.iterator in value || Symbol.asyncIterator in value),
};

export const RUN_OPTIONS: OptionKinds<RunOptions> = {
  threads: NUMBER,
  signal: {
    name: "an AbortSignal",
    accepts: (value) =>
      isObject(value) && BOOLEAN.accepts(value.aborted) && FUNCTION.accepts(value.throwIfAborted),
  },
  onProgress: FUNCTION,
  onWarning: FUNCTION,
};

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

export function listOf(name: string, item: Kind): Kind {
  // Unlike `every`, this visits the holes of a sparse array.
  return {
    name,
    accepts: (value) => Array.isArray(value) && value.findIndex((each) => !item.accepts(each)) < 0,
  };
}

export function either(first: Kind, second: Kind): Kind {
  return {
    name: `${first.name} or ${second.name}`,
    accepts: (value) => first.accepts(value) || second.accepts(value),
  };
}

export function oneOf(choices: readonly unknown[]): Kind {
  return { name: `one of ${choices.join(", ")}`, accepts: (value) => choices.includes(value) };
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

export function checkArgument(name: string, kind: Kind, value: unknown): void {
  if (!kind.accepts(value)) throw new UsageError(`${name} must be ${kind.name}, not ${shown(value)}`);
}

/** The error names the first wrong item. */
export function checkList(name: string, item: Kind, list: readonly unknown[]): void {
  checkArgument(name, LIST, list);
  for (const [index, value] of list.entries()) checkArgument(`${name}[${index}]`, item, value);
}

/** Yields the items of a caller's iterable as they come, and stops at the first of the wrong kind. */
export async function* checkedItems<Item>(
  name: string,
  kind: Kind,
  items: Iterable<Item> | AsyncIterable<Item>,
): AsyncGenerator<Item> {
  checkArgument(name, ITERABLE, items);
  let index = 0;
  try {
    for await (const item of items) {
      checkArgument(`${name}[${index}]`, kind, item);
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

/** The options among an object's fields. One that is null counts as absent. */
export function pickOptions<Options>(kinds: OptionKinds<Options>, fields: NoInfer<Options>): Options {
  const entries = Object.keys(kinds).map((name) => [name, fields[name as keyof Options] ?? undefined]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Returns the options, if all are known and of the right kind. */
export function strictOptions<Options extends object>(
  call: string,
  kinds: OptionKinds<Options>,
  given: Options,
): Options {
  checkArgument(`the options of ${call}`, OBJECT, given);
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || Object.hasOwn(kinds, name)) continue;
    throw new UsageError(`${call} has no option "${name}"; it takes ${Object.keys(kinds).join(", ")}`);
  }
  const options = pickOptions<Options>(kinds, given);
  for (const [name, value] of Object.entries(options))
    checkArgument(name, kinds[name as keyof Options], value);
  return options;
}
