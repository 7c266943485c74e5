/** Which source text each text of a translation stands for, both when it is drafted and when it is learnt. */
import { countFor, type DialectName, type Message, pluralCategories } from "@phrasemill/text";
import { DIALECTS, type FormatString, PRINTF } from "@phrasemill/text/dialects";
import { withDetails } from "../catalogue/catalogue.js";
import { catalogueString } from "../file-dialect.js";
import type { LocalisedPair } from "../localisation.js";
import { directivesOf } from "../po/format-directives.js";
import { FRACTION } from "../resources/plural-keys.js";
import type { Json } from "./json-edits.js";
import { unitsOf, type Wording } from "./xcstrings-file.js";

const SUBSTITUTION = /#@\w+@/g;

export interface Place {
  key: string;
  targetLang: string;
  /** The user's choice, in place of printf. */
  dialect?: DialectName;
  /** These are the cases that lead here, by their kind of variation. */
  cases?: Readonly<Record<string, string>>;
  /** Within a substitution, `%arg` is shown as this, which the model knows from other texts. */
  argument?: string;
}

const within = (place: Place, kind: string, name: string): Place => ({
  ...place,
  cases: { ...place.cases, [kind]: name },
});
const substituting = (place: Place, { formatSpecifier = "lld" }: Wording): Place => ({
  ...place,
  argument: `%${formatSpecifier}`,
});
const shown = (text: string, { argument }: Place): string =>
  text.replaceAll("%arg", () => argument ?? "%arg");
const argumentCount = (text: string): number => directivesOf(text, PRINTF).length;

/** Each language varies as it likes, so a case that the source lacks falls back on `other`. */
function textAt(wording: Wording | undefined, place: Place): string {
  if (wording?.variation === undefined) return shown(wording?.unit?.text ?? "", place);
  const { kind, cases } = wording.variation;
  return textAt(cases.get(place.cases?.[kind] ?? "other") ?? cases.get("other"), place);
}

function numbersAt({ cases }: Place, language: string): readonly number[] | undefined {
  return pluralCategories(language)?.get(cases?.plural ?? "");
}

function detailsAt(source: Wording, place: Place): Pick<Message, "context" | "count" | "isSingular"> {
  const { key: context, cases, targetLang } = place;
  const [category, numbers] = [cases?.plural, numbersAt(place, targetLang)];
  if (category === undefined || numbers === undefined || pluralCategories(targetLang)?.size === 1)
    return { context };
  const isSingular = numbers[0] === 1;
  // Where both forms translate one text, only a count tells them apart.
  const [one, other] = ["one", "other"].map((name) => textAt(source, within(place, "plural", name)));
  const count =
    countFor({ type: "cardinal", offset: 0 }, category, targetLang) ??
    (one === other ? (isSingular ? 1 : 2) : undefined);
  return {
    context,
    count: count !== undefined && numbers.length === 0 ? FRACTION : count,
    ...(isSingular && { isSingular }),
  };
}

export function pairsOf(source: Wording, target: Wording, place: Place): LocalisedPair[] {
  const { unit, variation, substitutions } = target;
  return [
    ...(unit?.text && !variation ? pairAt(source, shown(unit.text, place), place) : []),
    ...[...(variation?.cases ?? [])].flatMap(([name, wording]) =>
      pairsOf(source, wording, within(place, variation?.kind ?? "", name)),
    ),
    ...[...substitutions].flatMap(([name, wording]) => {
      const original = substitutionOf(source, name, place);
      return original ? pairsOf(original, wording, substituting(place, original)) : [];
    }),
  ];
}

function substitutionOf(wording: Wording | undefined, name: string, place: Place): Wording | undefined {
  const { kind = "", cases } = wording?.variation ?? {};
  const below = cases?.get(place.cases?.[kind] ?? "other") ?? cases?.get("other");
  return wording?.substitutions.get(name) ?? (below && substitutionOf(below, name, place));
}

function pairAt(source: Wording, target: string, place: Place): LocalisedPair[] {
  const [own, plural] = [place, within(place, "plural", "other")].map((at) => textAt(source, at));
  const [shows, fewer, all] = [target, own, plural].map(argumentCount);
  // Where the form for 1 also serves 21, it shows a number that "One file" lacks.
  const text = shows === all && fewer < all ? plural : own;
  const [ours, theirs] = [text, target].map((side) => String(side.match(SUBSTITUTION)?.sort()));
  // A translator may add a form such as "No files", or cut a text into other substitutions. Those translate no source text.
  const isAddition = place.cases?.plural === "zero" && own === plural && shows < all;
  return text === "" || isAddition || ours !== theirs
    ? []
    : [{ source: text, target, ...detailsAt(source, place) }];
}

/** Forms for fractions or millions alone are not demanded, except `other`, on which all others fall back. */
export function missingForms({ variation, substitutions }: Wording, language: string): string[] {
  const lacking = [...((variation?.kind === "plural" && pluralCategories(language)) || [])]
    .filter(([name, numbers]) => name === "other" || numbers.length > 0)
    .flatMap(([name]) => (unitsOf(variation?.cases.get(name)).length > 0 ? [] : name));
  const below = [...(variation?.cases.values() ?? []), ...substitutions.values()];
  return [...new Set([...lacking, ...below.flatMap((wording) => missingForms(wording, language))])];
}

/** Builds a translation in the source's shape, with the target's plural forms. `unitFor` gives each `stringUnit`. */
export function drafted(source: Wording, place: Place, unitFor: (form: FormatString) => Json): Json {
  const { variation, substitutions, argNum, formatSpecifier } = source;
  const each = (names: Iterable<string>, build: (name: string) => Json): Json =>
    Object.fromEntries(Array.from(names, (name) => [name, build(name)]));
  const caseOf = (name: string): Json => {
    const { kind, cases } = variation as NonNullable<Wording["variation"]>;
    const [inner, own] = [within(place, kind, name), cases.get(name) ?? cases.get("other")];
    return kind !== "plural" || own?.variation || own?.substitutions.size
      ? drafted(own as Wording, inner, unitFor)
      : { stringUnit: unitFor(formAt(source, inner)) };
  };
  const substituted = (name: string): Json => {
    const wording = substitutions.get(name) as Wording;
    return drafted(wording, substituting(place, wording), unitFor);
  };
  return {
    argNum,
    formatSpecifier,
    stringUnit: variation ? undefined : unitFor(formAt(source, place)),
    substitutions: substitutions.size > 0 ? each(substitutions.keys(), substituted) : undefined,
    variations: variation && { [variation.kind]: each(casesToFill(variation, place), caseOf) },
  };
}

/** Apple takes `zero` for 0 in any language, so it stays. */
function casesToFill({ kind, cases }: NonNullable<Wording["variation"]>, place: Place): Iterable<string> {
  const categories = kind === "plural" ? pluralCategories(place.targetLang) : undefined;
  return categories ? new Set([...(cases.has("zero") ? ["zero"] : []), ...categories.keys()]) : cases.keys();
}

function formAt(source: Wording, place: Place): FormatString {
  const numbers = numbersAt(place, place.targetLang);
  const [own, plural] = [place, within(place, "plural", "other")].map((at) => textAt(source, at));
  // "One file" cannot serve Russian's first form, which is also that of 21.
  const text = (numbers?.length ?? 0) > 1 && argumentCount(own) < argumentCount(plural) ? plural : own;
  if (text.trim() === "") return { messages: [], write: () => text };
  const { messages, write } = withDetails(
    catalogueString(text, { stated: place.dialect }, DIALECTS.printf),
    detailsAt(source, place),
  );
  const { argument } = place;
  return {
    messages: argument ? messages.map((message) => ({ ...message, numbersArguments: false })) : messages,
    write([translation]: readonly string[]): string | undefined {
      const isSpeltOut = String(numbers) === "1" && argumentCount(text) === 1 && !/%|<x+\d/.test(translation);
      const written = isSpeltOut ? translation : write([translation]);
      return argument ? written?.replaceAll(argument, "%arg") : written;
    },
  };
}
