/** Fluent's patterns, with selects on several lines or on one: `{ $n -> [one] a file *[other] { $n } files }`. */
import { FluentParser, type Pattern, type SelectExpression, type SyntaxNode } from "@fluent/syntax";
import { CATEGORY_NAMES } from "./plural-categories.js";
import { type Branch, type ParsedMessage, type Select, type SelectNode, shows } from "./select-tree.js";

const parser = new FluentParser({ withSpans: true });

const COUNT_NAME = /^n$|count|num|total/i;

export function parseFluent(text: string): ParsedMessage | undefined {
  const { resource, offsets } = asResource(text);
  let pattern: Pattern | null;
  try {
    const [entry, ...others] = parser.parse(resource).body;
    if (entry.type !== "Message" || others.length > 0 || entry.attributes.length > 0) return undefined;
    pattern = entry.value;
  } catch {
    // Nested too deeply for the stack.
    return undefined;
  }
  if (pattern === null) return undefined;
  return {
    nodes: new PatternReader(text, offsets).nodes(pattern, 0, text.length),
    // A select may begin a line without an indent, but the text that takes its place may not.
    escape: (plain) => plain.replace(/[{}]|(?<=\n *)[[*.]/g, '{"$&"}').replace(/\n(?=[^\s]|$)/g, "\n    "),
    around: ({ indent, isDefault, key, gap }) => [
      `${indent}${isDefault ? "*" : ""}[${key.replace("=", "")}]${gap}`,
      "",
    ],
  };
}

/** The text as a message of a file, where each variant has its own line, and the text's offset for each of the file's. */
function asResource(text: string): { resource: string; offsets: number[] } {
  const isOneLine = !/->[ \t]*[\r\n]/.test(text);
  let resource = "m = ";
  const offsets = [0, 0, 0, 0];
  /** For each open brace, whether it is a select's. */
  const open: boolean[] = [];
  for (const { 0: piece, index } of text.matchAll(
    /\{\s*"(?:[^"\\\n]|\\.)*"\s*\}|->(?=\s*\*?\[)|\*?\[ *[\w.-]+ *\]|./gs,
  )) {
    if (piece === "{") open.push(false);
    if (piece === "->" && open.length > 0) open[open.length - 1] = true;
    const startsLine = piece === "}" ? open.pop() : open.at(-1) && /^\*?\[./.test(piece);
    const added =
      startsLine && isOneLine ? "\n " : text[index - 1] === "\n" && !/[\r\n]/.test(piece) ? " " : "";
    resource += added + piece;
    for (let offset = -added.length; offset < piece.length; offset++)
      offsets.push(index + Math.max(0, offset));
  }
  offsets.push(text.length);
  return { resource, offsets };
}

/** Takes the structure from the parser, and all text from the original, so that its layout is kept. */
class PatternReader {
  constructor(
    private readonly text: string,
    private readonly offsets: readonly number[],
  ) {}

  nodes(pattern: Pattern, from: number, to: number): SelectNode[] {
    const nodes: SelectNode[] = [];
    let position = from;
    for (const element of pattern.elements) {
      if (element.type !== "Placeable") continue;
      const [start, end] = this.spanOf(element);
      const written = this.text.slice(start, end);
      nodes.push(
        this.text.slice(position, start),
        element.expression.type === "SelectExpression"
          ? this.select(element.expression, start, end)
          : { written, variable: variableIn(written), isNumber: /^\{\s*NUMBER\(/.test(written) },
      );
      position = end;
    }
    return [...nodes, this.text.slice(position, to)];
  }

  private select({ variants }: SelectExpression, start: number, end: number): Select {
    const { text } = this;
    const starts = [...variants.map((variant) => this.spanOf(variant)[0]), end - 1];
    const before = text.slice(start, starts[0]).trimEnd();
    let position = start + before.length;
    const branches = variants.map(({ key, value, default: isDefault }, index): Branch => {
      const indent = text.slice(position, starts[index]);
      const keyEnd = text.indexOf("]", starts[index]) + 1;
      const content = text.slice(keyEnd, starts[index + 1]).trimEnd();
      const gap = content.slice(0, content.length - content.trimStart().length);
      position = keyEnd + content.length;
      const nodes = this.nodes(value, keyEnd + gap.length, position);
      return { key: key.type === "Identifier" ? key.name : `=${key.value}`, isDefault, indent, gap, nodes };
    });
    const variable = variableIn(before);
    const keys = branches.map(({ key }) => key).filter((key) => key !== "other");
    const isPlural =
      variable !== undefined &&
      keys.every((key) => key[0] === "=" || CATEGORY_NAMES.includes(key)) &&
      (keys.length > 0 || before.includes("NUMBER("));
    const type = !isPlural ? "select" : before.includes('"ordinal"') ? "ordinal" : "cardinal";
    const isCount =
      before.includes("NUMBER(") ||
      COUNT_NAME.test(variable ?? "") ||
      branches.some(({ key, nodes }) => key[0] === "=" || shows(nodes, variable ?? ""));
    return {
      head: {
        isGuessed: !isCount,
        variable: variable ?? before.replace(/\s/g, ""),
        type,
        offset: 0,
        before,
        after: text.slice(position, end),
      },
      branches,
    };
  }

  private spanOf({ span }: SyntaxNode): [number, number] {
    return [this.offsets[span?.start ?? 0], this.offsets[(span?.end ?? 1) - 1] + 1];
  }
}

function variableIn(placeable: string): string | undefined {
  return /^\{\s*(?:NUMBER\(\s*)?\$([\w-]+)/.exec(placeable)?.[1];
}
