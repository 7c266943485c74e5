/** Matches the branches of a plural in one language with the categories of another. */
import { categoryOf, needsCounts, pluralCategories } from "./plural-categories.js";
import {
  argumentsIn,
  type Branch,
  branchFor,
  defaultBranch,
  type Select,
  type SelectHead,
  shows,
} from "./select-tree.js";

export interface SelectLanguages {
  source?: string;
  target?: string;
}

/** The branch that a select in `language` takes for a number, not counting exact matches. */
export function branchForNumber(select: Select, number: number, language: string | undefined): Branch {
  const { type } = select.head;
  const categories = type === "select" ? undefined : pluralCategories(language, type);
  const category = categories ? categoryOf(categories, number) : number === 1 ? "one" : undefined;
  return branchFor(select, category) ?? defaultBranch(select);
}

/** The `count` of a branch in the target language. */
export function countFor(
  { type, offset }: Pick<SelectHead, "type" | "offset">,
  key: string,
  language: string | undefined,
): number | undefined {
  const categories = pluralCategories(language);
  if (type !== "cardinal" || !needsCounts(categories)) return undefined;
  const category = key[0] === "=" ? categoryOf(categories, Number(key.slice(1)) - offset) : key;
  // Catalogues have no form for fractions to learn from. That for 2 is the nearest.
  return categories?.get(category ?? "")?.[0] ?? (categories?.has(key) ? 2 : undefined);
}

/** The branches that the target language needs, each with the source text to make it from. */
export function targetBranches(select: Select, languages: SelectLanguages): Branch[] {
  const { head, branches } = select;
  const categories = head.type === "select" ? undefined : pluralCategories(languages.target, head.type);
  if (head.type === "select" || categories === undefined) return branches;
  // English has no `two`, so `[one]`, `[two]` and `[other]` are just three choices.
  const own = pluralCategories(languages.source ?? "en", head.type);
  if (head.isGuessed && branches.some(({ key }) => !/^=|^zero$/.test(key) && own?.has(key) === false))
    return branches;
  const other = defaultBranch(select);
  const rekeyed = (key: string, { nodes }: Branch): Branch => {
    const isDefault = key === "other";
    const alike = branches.filter((branch) => branch.isDefault === isDefault);
    const layout = alike.find((branch) => branch.key === key) ?? alike.at(-1) ?? other;
    return { ...layout, key, isDefault, nodes };
  };
  // Dart and others take `zero` for exactly 0, in a language that has no such category.
  const isZeroExact = !categories.has("zero") && !pluralCategories(languages.source, head.type)?.has("zero");
  const exact = branches
    .filter(
      ({ key }) =>
        key[0] === "=" || (key === "zero" && isZeroExact) || (head.isGuessed && !categories.has(key)),
    )
    .map((branch) => rekeyed(branch.key, branch));
  const exactKey = (number: number): string => `=${number + head.offset}`;

  const plural = [...categories].map(([category, numbers]) => {
    // In Polish and Russian, `other` is only for fractions.
    if (category === "other" || numbers.length === 0)
      return rekeyed(
        category,
        head.type === "ordinal" ? other : branchForNumber(select, 100, languages.source),
      );
    let branch = branchForNumber(select, numbers[0], languages.source);
    if (numbers[0] !== 1 || head.type === "ordinal") return rekeyed(category, branch);
    const exactlyOne = branchFor(select, exactKey(1));
    if (branch === other) branch = exactlyOne ?? other;
    const servesOthers = numbers.some((number) => number !== 1 && !branchFor(select, exactKey(number)));
    if (!servesOthers || suitsAnyNumber(branch, other, head.variable)) return rekeyed(category, branch);
    // "A file" would be wrong for 21 in Russian, and for 0 in French.
    if (exactlyOne === undefined) exact.push(rekeyed(exactKey(1), branch));
    return rekeyed(category, other);
  });
  return [...exact, ...plural];
}

/** Whether a singular also serves 21. The number may stand under another name, as Angular's always does. */
function suitsAnyNumber({ key, nodes }: Branch, other: Branch, variable: string): boolean {
  if (shows(nodes, variable)) return true;
  const [own, all] = [nodes, other.nodes].map(argumentsIn);
  if (shows(other.nodes, variable) || all.some((written) => !own.includes(written))) return false;
  return key[0] !== "=" || all.length > 0;
}
