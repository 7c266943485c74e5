/** Turns a message with selects and its translation into pairs of whole sentences, to learn from. */
import { BranchText, type Counted } from "./branch-text.js";
import { branchForNumber, countFor, type SelectLanguages } from "./plural-branches.js";
import { pluralCategories, SAMPLE_NUMBERS } from "./plural-categories.js";
import { hasSelect, loadParsersFor, parserFor } from "./select-parsers.js";
import {
  type Branch,
  branchFor,
  canHoist,
  defaultBranch,
  hoisted,
  isSelect,
  type Select,
  type SelectNode,
  shows,
} from "./select-tree.js";

export interface BranchPair {
  source: string;
  target: string;
  count?: number;
  branch: string;
}

/** A branch that the target has taken, and for a plural a number that leads there. */
interface Choice {
  variable: string;
  key: string;
  number?: number;
}

/**
 * For a pair with a select on either side. Gives nothing if a side does not parse, or is too large. With
 * `namesArguments`, they stand as `{name}` for a person to read, and not as a model sees them.
 */
export async function branchPairs(
  source: string,
  target: string,
  languages: SelectLanguages,
  namesArguments = false,
): Promise<BranchPair[] | undefined> {
  await loadParsersFor([source, target]);
  const parse = parserFor(hasSelect(source) ? source : target);
  const [sourceNodes, targetNodes] = [source, target].map((text) => parse(text.trim())?.nodes);
  if (!sourceNodes || !targetNodes || !canHoist(targetNodes)) return undefined;

  const pairsBelow = (nodes: SelectNode[], choices: Choice[], counted?: Counted): BranchPair[] => {
    const select = nodes.find(isSelect);
    if (select === undefined) {
      const original = new BranchText(sentenceFor(sourceNodes, choices, nodes, languages.source), counted);
      const [source, target] = [original, new BranchText(nodes, counted, original)].map((side) =>
        (namesArguments ? side.namedText() : side.text).trim(),
      );
      const branch = choices
        .map(({ key }) => key)
        .sort()
        .join(" ");
      return [{ source, target, count: counted?.count, branch }];
    }
    const { head, branches } = select;
    const { variable } = head;
    return branches.flatMap((branch) => {
      const { key } = branch;
      if (head.type === "select") return pairsBelow(branch.nodes, [...choices, { variable, key }], counted);
      const number = numberFor(select, branch, languages.target);
      // A branch for fractions has no counterpart that a translation would ask for.
      if (number === undefined && pluralCategories(languages.target, head.type)?.get(key)?.length === 0)
        return [];
      const count =
        number === undefined ? undefined : countFor(head, `=${number + head.offset}`, languages.target);
      return pairsBelow(branch.nodes, [...choices, { variable, key, number }], { variable, count });
    });
  };
  return pairsBelow(hoisted(targetNodes), []);
}

function numberFor(select: Select, branch: Branch, language: string | undefined): number | undefined {
  if (branch.key[0] === "=") return Number(branch.key.slice(1)) - select.head.offset;
  const isTaken = (number: number): boolean => branchForNumber(select, number, language) === branch;
  // A form that serves all numbers is a plural.
  return branch.key === "other" && isTaken(2) ? 2 : SAMPLE_NUMBERS.find(isTaken);
}

/** The source's sentence for the choices that led to `translation`. */
function sentenceFor(
  nodes: readonly SelectNode[],
  choices: readonly Choice[],
  translation: readonly SelectNode[],
  language: string | undefined,
): SelectNode[] {
  return nodes.flatMap((node) => {
    if (!isSelect(node)) return [node];
    const { variable, offset } = node.head;
    const { key, number } = choices.findLast((choice) => choice.variable === variable) ?? {};
    const other = defaultBranch(node);
    let branch = branchFor(node, key) ?? other;
    if (number !== undefined && key !== "other" && branch.key[0] !== "=") {
      branch = branchForNumber(node, number, language);
      if (branch === other && number === 1) branch = branchFor(node, `=${1 + offset}`) ?? other;
      if (shows(translation, variable) && !shows(branch.nodes, variable)) branch = other;
    }
    return sentenceFor(branch.nodes, choices, translation, language);
  });
}
