/** A message with selects, in a shape that ICU MessageFormat and Fluent share. */

export type SelectNode = string | Argument | Select;

/** Anything that is written back as it stands. */
export interface Argument {
  written: string;
  variable?: string;
  isNumber?: boolean;
  /** For ICU's `#`: the head of the plural whose number it shows. */
  owner?: SelectHead;
}

export interface SelectHead {
  variable: string;
  type: Intl.PluralRuleType | "select";
  /** Only its keys make it look like a plural, so none of its branches may be dropped. */
  isGuessed?: boolean;
  /** What is taken off the number before its category is found. */
  offset: number;
  /** The syntax before the first branch and after the last. */
  before: string;
  after: string;
}

export interface Select {
  head: SelectHead;
  branches: Branch[];
}

export interface Branch {
  /** An exact number is spelt `=1`. */
  key: string;
  isDefault: boolean;
  /** The white space before and after the key. */
  indent: string;
  gap: string;
  nodes: SelectNode[];
}

/** One parsed message, and the way to write another like it. */
export interface ParsedMessage {
  nodes: SelectNode[];
  /** `within` is the innermost select around the text. */
  escape(text: string, within: SelectHead | undefined): string;
  /** The syntax before and after a branch's text. */
  around(branch: Branch): [string, string];
}

/** Gives nothing for a text that is not well formed. */
export type SelectParser = (text: string) => ParsedMessage | undefined;

/** Selects side by side multiply. Past this many sentences, a message is translated in fragments. */
const MOST_SENTENCES = 200;

export function isSelect(node: SelectNode): node is Select {
  return typeof node !== "string" && "head" in node;
}

export function isArgument(node: SelectNode): node is Argument {
  return typeof node !== "string" && "written" in node;
}

export function branchFor({ branches }: Select, key: string | undefined): Branch | undefined {
  return branches.find((branch) => branch.key === key);
}

export function defaultBranch(select: Select): Branch {
  return (
    branchFor(select, "other") ?? select.branches.find(({ isDefault }) => isDefault) ?? select.branches[0]
  );
}

/** Whether `hoisted` keeps the meaning, and stays small. */
export function canHoist(nodes: readonly SelectNode[]): boolean {
  return sentenceCount(nodes) <= MOST_SENTENCES && !movesOffsetNumber(nodes, false);
}

function sentenceCount(nodes: readonly SelectNode[]): number {
  return nodes
    .filter(isSelect)
    .map(({ branches }) => branches.reduce((sum, branch) => sum + sentenceCount(branch.nodes), 0))
    .reduce((product, count) => product * count, 1);
}

/** Within another select, no syntax can show a number less its offset. */
function movesOffsetNumber(nodes: readonly SelectNode[], isBeforeSelect: boolean): boolean {
  const last = nodes.findLastIndex(isSelect);
  return nodes.some((node, index) =>
    isSelect(node)
      ? node.branches.some((branch) => movesOffsetNumber(branch.nodes, isBeforeSelect || index < last))
      : isArgument(node) && Boolean(node.owner?.offset) && (isBeforeSelect || last >= 0),
  );
}

/** Moves the text around each select into its branches, so that each innermost branch is a whole sentence. */
export function hoisted(nodes: readonly SelectNode[]): SelectNode[] {
  const index = nodes.findIndex(isSelect);
  if (index < 0) return [...nodes];
  const { head, branches } = nodes[index] as Select;
  const whole = (branch: Branch): Branch => ({
    ...branch,
    nodes: hoisted(nodes.toSpliced(index, 1, ...branch.nodes)),
  });
  return [{ head, branches: branches.map(whole) }];
}

/** Gives the spellings of a text's own arguments. */
export function argumentsIn(nodes: readonly SelectNode[]): string[] {
  return nodes.filter(isArgument).map(({ written }) => written);
}

/** Whether the text shows the value of a variable. */
export function shows(nodes: readonly SelectNode[], variable: string): boolean {
  return nodes.some((node) =>
    isSelect(node)
      ? node.branches.some((branch) => shows(branch.nodes, variable))
      : isArgument(node) && node.variable === variable,
  );
}
