/** What a library caller passes may come from plain JavaScript, so its types are checked when it runs. */
import { inspect } from "node:util";
import { type RunOptions, UsageError } from "@phrasemill/runtime";
import { closest } from "fastest-levenshtein";
import * as v from "valibot";

/** A type, and what an error calls it. Ranges and choices are checked where the value is used. */
export interface Kind {
  name: string;
  schema: v.GenericSchema;
}

/** A kind for every option, so that one added to `Options` alone does not compile. */
export type OptionKinds<Options> = Record<keyof Options, Kind>;

export const TEXT: Kind = { name: "a string", schema: v.string() };
export const TEXTS: Kind = { name: "a list of strings", schema: v.array(v.string()) };
export const TEXT_OR_TEXTS: Kind = {
  name: "a string or a list of strings",
  schema: v.union([TEXT.schema, TEXTS.schema]),
};
const path = v.pipe(v.string(), v.regex(/^[^\0]+$/));
export const PATH: Kind = { name: "a file's name", schema: path };
export const PATHS: Kind = {
  name: "a file's name or a list of them",
  schema: v.union([path, v.array(path)]),
};
export const NUMBER: Kind = { name: "a number", schema: v.number() };
export const BOOLEAN: Kind = { name: "true or false", schema: v.boolean() };
export const LIST: Kind = { name: "a list", schema: v.array(v.unknown()) };
const FUNCTION: Kind = { name: "a function", schema: v.function() };

export const RUN_OPTIONS: OptionKinds<RunOptions> = {
  threads: NUMBER,
  signal: {
    name: "an AbortSignal",
    schema: v.object({ aborted: v.boolean(), throwIfAborted: v.function() }),
  },
  onProgress: FUNCTION,
  onWarning: FUNCTION,
};

export function either(first: Kind, second: Kind): Kind {
  return { name: `${first.name} or ${second.name}`, schema: v.union([first.schema, second.schema]) };
}

function wrongType(name: string, expected: string, value: unknown): UsageError {
  const shown = inspect(value, { depth: 0, maxArrayLength: 3, maxStringLength: 30, breakLength: Infinity });
  return new UsageError(`${name} must be ${expected}, not ${shown.split("\n")[0].slice(0, 80)}`);
}

export function checkArgument(name: string, kind: Kind, value: unknown): void {
  if (!v.is(kind.schema, value)) throw wrongType(name, kind.name, value);
}

/** The options among an object's fields. One that is null counts as absent. */
export function pickOptions<Options>(kinds: OptionKinds<Options>, fields: NoInfer<Options>): Options {
  const entries = Object.keys(kinds).map((name) => [name, fields[name as keyof Options] ?? undefined]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Returns the known options, if their types are right. An unknown one only warns, so that old programs run on. */
export function checkOptions<Options extends object>(
  call: string,
  kinds: OptionKinds<Options>,
  given: Options,
  onWarning?: RunOptions["onWarning"],
): Options {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw wrongType(`the options of ${call}`, "an object", given);
  const options = pickOptions<Options>(kinds, given);
  for (const [name, value] of Object.entries(options))
    checkArgument(name, kinds[name as keyof Options], value);
  const warn =
    (options as RunOptions).onWarning ??
    onWarning ??
    ((message: string): void => process.emitWarning(message, "PhrasemillWarning"));
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || Object.hasOwn(kinds, name)) continue;
    warn(
      `${call} ignores the unknown option "${name}"; the nearest is "${nearest(name, Object.keys(kinds))}"`,
    );
  }
  return options;
}

function nearest(name: string, known: readonly string[]): string {
  const fold = (text: string): string => text.toLowerCase().replace(/[-_]/g, "");
  const folded = known.map(fold);
  return known[folded.indexOf(closest(fold(name), folded))];
}
