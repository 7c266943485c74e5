/** Takes a message with selects apart into whole sentences, and puts their translations into its syntax. */
import type { Message } from "../message.js";
import { BranchText, type Counted } from "./branch-text.js";
import { countFor, type SelectLanguages, targetBranches } from "./plural-branches.js";
import { FLUENT_HEAD, ICU_HEAD, parserFor } from "./select-parsers.js";
import {
  type Argument,
  canHoist,
  hoisted,
  isSelect,
  type ParsedMessage,
  type SelectHead,
  type SelectNode,
} from "./select-tree.js";

export interface SelectMessage {
  /** What is to be translated. None of them has a select. */
  branches: Message[];
  assemble(translations: readonly string[]): string;
}

type Piece = string | { message: Message; write(translation: string): string };

/** A document's stand-in tags must come out once each, so no text around them may be repeated or dropped. */
const STAND_IN = /<\/?[A-Za-z][\w-]{0,60}\d(?:\s[^<>]{0,100})?\/?>/;
/** Six categories at each of several levels would make a short message take very long. */
const MOST_BRANCHES = 2000;

/** All that may be syntax in a message that does not parse. */
const LOOSE_SYNTAX = new RegExp(
  String.raw`(${ICU_HEAD.source}(?:\s*offset:\s*\d+)?(?:\s*[^\s{}]+\s*\{)?|${FLUENT_HEAD.source}|\*?\[[\w.-]{1,60}\]|\{[^{}]{0,200}\}|\}(?:\s*[^\s{}]{1,60}\s*\{)?|[{#])`,
);

/** The message must have a select, whose parser `loadParsersFor` has loaded. */
export function selectMessage(message: Message, languages: SelectLanguages): SelectMessage {
  const parse = parserFor(message.text);
  const [before, text, after] = margins(message.text);
  const parsed = parse(text);
  const plan = (reshapes: boolean): Piece[] | undefined =>
    parsed && new BranchPlanner(parsed, message, reshapes ? languages : undefined).plan();
  const pieces = plan(!STAND_IN.test(text)) ?? plan(false) ?? loosePieces(text, message);
  return {
    branches: pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece.message])),
    assemble(translations: readonly string[]): string {
      let next = 0;
      const written = pieces
        .map((piece) => (typeof piece === "string" ? piece : piece.write(translations[next++])))
        .join("");
      return parsed && !parse(written) ? message.text : before + written + after;
    },
  };
}

function margins(text: string): [string, string, string] {
  const start = text.length - text.trimStart().length;
  const inner = text.trim();
  return [text.slice(0, start), inner, text.slice(start + inner.length)];
}

/** Translates only the words between what looks like syntax. */
function loosePieces(text: string, message: Message): Piece[] {
  return text.split(LOOSE_SYNTAX).flatMap((piece, index): Piece[] => {
    if (index % 2 === 1 || !/\p{L}/u.test(piece)) return [piece];
    const [before, inner, after] = margins(piece);
    const write = (translation: string): string => translation.replace(/[{}#]/g, "");
    return [before, { message: { ...message, text: inner, numbersArguments: false }, write }, after];
  });
}

class BranchPlanner {
  private branchCount = 0;
  /** Those of the branches that are open. */
  private readonly keys: string[] = [];

  /** Without `languages`, the message keeps its shape and its keys. */
  constructor(
    private readonly parsed: ParsedMessage,
    private readonly message: Message,
    private readonly languages: SelectLanguages | undefined,
  ) {}

  /** Nothing, if the reshaped message would be too large. */
  plan(): Piece[] | undefined {
    const { nodes } = this.parsed;
    const pieces = this.pieces(this.languages && canHoist(nodes) ? hoisted(nodes) : nodes);
    return this.branchCount > MOST_BRANCHES ? undefined : pieces;
  }

  private pieces(nodes: readonly SelectNode[], within?: SelectHead, counted?: Counted): Piece[] {
    const pieces: Piece[][] = [];
    let start = 0;
    for (const [index, node] of nodes.entries()) {
      if (!isSelect(node) || this.branchCount > MOST_BRANCHES) continue;
      const { head } = node;
      pieces.push(this.sentence(nodes.slice(start, index), within, counted), [head.before]);
      for (const branch of this.languages ? targetBranches(node, this.languages) : node.branches) {
        if (this.languages) this.branchCount++;
        const count = countFor(head, branch.key, this.languages?.target);
        const inner = head.type === "select" ? counted : { variable: head.variable, count };
        const [opening, closing] = this.parsed.around(branch);
        this.keys.push(branch.key);
        pieces.push([opening], this.pieces(branch.nodes, head, inner), [closing]);
        this.keys.pop();
      }
      pieces.push([head.after]);
      start = index + 1;
    }
    return [...pieces, this.sentence(nodes.slice(start), within, counted)].flat();
  }

  private sentence(nodes: readonly SelectNode[], within?: SelectHead, counted?: Counted): Piece[] {
    const branch = new BranchText(nodes, counted);
    const [before, text, after] = margins(branch.text);
    const writeNode = (node: string | Argument): string => {
      if (typeof node === "string") return this.parsed.escape(node, within);
      // A `#` that was moved into another select would show that one's number.
      return node.owner === undefined || node.owner === within ? node.written : `{${node.variable}, number}`;
    };
    const write = (translation: string): string =>
      branch
        .nodesOf(before + (translation.trim() || text) + after)
        .map(writeNode)
        .join("");
    if (!nodes.some((node) => typeof node === "string" && /\p{L}/u.test(node))) return [write(text)];
    const count = counted === undefined ? this.message.count : counted.count;
    const keys = this.keys.toSorted().join(" ");
    return [{ message: { ...this.message, text, count, branch: keys, numbersArguments: false }, write }];
  }
}
