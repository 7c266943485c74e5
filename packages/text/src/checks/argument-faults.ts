import { argumentNames } from "../structure/arguments.js";
import { PLACEHOLDER } from "../tokenizing/token-patterns.js";
import type { PairFault } from "./fault.js";

const ANY_PLACEHOLDER = new RegExp(`%%|${PLACEHOLDER}`, "gu");
const PRINTF = /^%(?![({<]|L?\d+$|[\w.]{3,}%$)/;
/** printf has no such conversions, so the text is a date pattern, whose fields a translator chooses. */
const DATE_FIELD = /^%[-_0^]?[bBDHIjklmMrRTUVwWyYzZ]$/;
/** A form for up to so many may leave its number out, as "one file" does. */
const LARGEST_SPELT_COUNT = 2;

/** Each argument maps to the way that the text writes it. */
type Arguments = Map<string, string>;

export function argumentFaults(source: string, target: string, count: number | undefined): PairFault[] {
  const own = placeholdersIn(source);
  const isDate = own.some((placeholder) => DATE_FIELD.test(placeholder));
  // Where the program formats nothing, "%50" and "100%ig" are plain text.
  const formats = (sign: string): boolean =>
    sign === "{" || own.some((placeholder) => placeholder[0] === sign);
  const [wanted, found] = [own, placeholdersIn(target)].map((all) =>
    argumentsOf(
      all.filter(
        (one) =>
          !(isDate && PRINTF.test(one)) && (formats(one[0]) || (count !== undefined && one[0] === "%")),
      ),
    ),
  );
  const without = (one: Arguments, other: Arguments, text: string, otherText: string): string[] =>
    [...one].flatMap(([name, written]) =>
      other.has(name) || isProse(written, text, otherText) ? [] : [written],
    );
  const [lost, added] = [without(wanted, found, source, target), without(found, wanted, target, source)];
  // One form of a plural may show the number, although the source's form for it does not, or the other way round.
  if (
    count !== undefined &&
    lost.length + added.length === 1 &&
    (added.length === 1 || count <= LARGEST_SPELT_COUNT)
  )
    return []; // "$5" may be money, which a translator spells out.
  const fault = (written: string, problem: string): PairFault => ({
    kind: "placeholders",
    isBreaking: !/^\$\d$/.test(written),
    problem,
  });
  return [
    ...lost.map((written) => fault(written, `lacks ${written}`)),
    ...added.map((written) => fault(written, `has ${written}, which its source lacks`)),
  ];
}

/** Hungarian writes "10%-os" and Turkish "%50", and an address has escapes such as "%20". */
function isProse(written: string, text: string, otherText: string): boolean {
  const before = text.slice(0, text.indexOf(written));
  if (/^[%$]\d+$/.test(written) && new RegExp(`(?<![\\d%$])${written.slice(1)}(?!\\d)`).test(otherText))
    return true;
  return (
    written[0] === "%" &&
    (/(?<![%$\d])\d+$/.test(before) || (/^%\d[\dA-F]/.test(written) && /:\/\/\S*$/.test(before)))
  );
}

/** A mention, a hash tag and a shell's variable are kept in a draft, but a person may translate them. */
function placeholdersIn(text: string): string[] {
  return (text.match(ANY_PLACEHOLDER) ?? []).filter((found) =>
    /^(?:%[^%]|[$#]?\{|<%|\$(?:\d|t?\(|\w+\$$))/.test(found),
  );
}

/** An argument is known by its name or number, and for printf also by its type. Its format may differ. */
function argumentsOf(placeholders: readonly string[]): Arguments {
  const names = argumentNames(placeholders);
  return new Map(
    placeholders.map((written, at) => {
      if (PRINTF.test(written)) return [`${names[at]} ${typeOf(written)}`, written];
      const name = names[at].replace(/(?<=\{[^:!,]*)[:!,].*|\s|\}|(?<=^%)L/g, "");
      return [name.startsWith("$") && name.endsWith("$") ? name.toLowerCase() : name, written];
    }),
  );
}

function typeOf(directive: string): string {
  const conversion = directive.at(-1) as string;
  return /[diuoxX>]/.test(conversion)
    ? "integer"
    : /[eEfFgGaA]/.test(conversion)
      ? "float"
      : conversion.toLowerCase();
}
