import { type Argument, isArgument, type SelectNode } from "./select-tree.js";

/** The plural that a branch lies in, and the number that the branch is for, if that is needed. */
export interface Counted {
  variable: string;
  count?: number;
}

/** Text and arguments as a model sees them: with numbered printf placeholders, which it knows and may move. */
export class BranchText {
  readonly text: string;
  private readonly standIns = new Map<string, Argument>();

  /** The arguments of a translation get the placeholders that they have in its `source`. */
  constructor(nodes: readonly SelectNode[], counted: Counted | undefined, source?: BranchText) {
    const plain = nodes.filter((node) => typeof node === "string").join("");
    let number = 0;
    const standInFor = (argument: Argument): string => {
      const known = [...(source?.standIns ?? [])].filter(
        ([, { variable }]) => variable === argument.variable,
      );
      const [same] = known.find(([standIn]) => !this.standIns.has(standIn)) ?? known[0] ?? [];
      if (same !== undefined) {
        this.standIns.set(same, argument);
        return same;
      }
      do number++;
      while ((plain + (source?.text ?? "")).includes(`%${number}$`));
      // A count applies to the first numeric placeholder, so with a count there must be no other.
      const isNumeric =
        (counted !== undefined && argument.variable === counted.variable) ||
        (argument.isNumber && counted?.count === undefined);
      const standIn = `%${number}$${isNumeric ? "d" : "s"}`;
      this.standIns.set(standIn, argument);
      return standIn;
    };
    this.text = nodes.map((node) => (isArgument(node) ? standInFor(node) : node)).join("");
  }
  namedText(): string {
    return this.text.replace(/%\d+\$[ds]/g, (found) =>
      this.standIns.has(found) ? `{${this.standIns.get(found)?.variable}}` : found,
    );
  }

  /** The nodes of a translation, or of the source if the translation lacks an argument or repeats one. */
  nodesOf(translation: string): (string | Argument)[] {
    const nodes: (string | Argument)[] = [""];
    for (const piece of translation.split(/(%\d+\$[ds])/)) {
      const argument = this.standIns.get(piece);
      if (argument === undefined) nodes[nodes.length - 1] += piece;
      else nodes.push(argument, "");
    }
    const found = nodes.filter(isArgument);
    const isWhole = found.length === this.standIns.size && new Set(found).size === found.length;
    return isWhole || translation === this.text ? nodes : this.nodesOf(this.text);
  }
}
