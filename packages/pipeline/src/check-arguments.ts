/** Checks the options of `train` and `Translator`. Ranges and choices are checked where the value is used. */
import {
  checkArgument,
  either,
  type Kind,
  listOf,
  OBJECT,
  type OptionKinds,
  PATH,
  pickOptions,
  type RunOptions,
  TEXT,
  TEXTS,
} from "@phrasemill/runtime/portable";
import { closest } from "fastest-levenshtein";

export * from "@phrasemill/runtime/portable";

export const TEXT_OR_TEXTS: Kind = either(TEXT, TEXTS);
export const PATHS: Kind = either(PATH, listOf("a list of them", PATH));

/** Returns the known options, if their types are right. An unknown one only warns, so that old programs run on. */
export function checkOptions<Options extends object>(
  call: string,
  kinds: OptionKinds<Options>,
  given: Options,
  onWarning?: RunOptions["onWarning"],
): Options {
  checkArgument(`the options of ${call}`, OBJECT, given);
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
