/** Completes a message with selects: its syntax comes from the draft, and the branch that is being typed is a line. */
import { type Message, type SelectMessage, Typing } from "@phrasemill/text";
import type { LineCompleter } from "./line-completer.js";
import type { Translating } from "./translating.js";

/** No text has these characters. They pass through `assemble`, and show where it puts what. */
const BORDER = "\ufdd1";
const ARGUMENT = "\ufdd2";
const STAND_IN = /%\d+\$[ds]/g;

export class SelectCompleter {
  private readonly drafts: string[];
  private readonly draft: string;
  /** Syntax and branches alternate here, as the draft has them. The first and the last part are syntax. */
  private readonly parts: string[];
  /** Each branch has its arguments, as the syntax writes them and as the branch does. */
  private readonly arguments: { written: string; standIn: string }[][];
  private latest: { branch: number; line: LineCompleter } | undefined;

  constructor(
    private readonly select: SelectMessage,
    private readonly engine: Translating,
    private readonly completerOf: (branch: Message) => LineCompleter,
  ) {
    const { branches, assemble } = select;
    const partsOf = (texts: readonly string[]): string[] =>
      assemble(texts.map((text) => BORDER + text + BORDER)).split(BORDER);
    this.drafts = branches.map((branch) => engine.draft(branch).text);
    this.draft = assemble(this.drafts);
    this.parts = partsOf(this.drafts.map((text) => text.trim()));
    const marked = partsOf(branches.map(({ text }) => text.replace(STAND_IN, `${ARGUMENT}$&${ARGUMENT}`)));
    this.arguments = branches.map(({ text }, branch) => {
      const pieces = marked[2 * branch + 1]?.split(ARGUMENT) ?? [];
      return (text.match(STAND_IN) ?? []).map((standIn, at) => ({
        standIn,
        written: pieces[2 * at + 1] ?? standIn,
      }));
    });
  }

  complete(prefix: string, count: number): string[] {
    const { parts, draft } = this;
    if (prefix === "") return [draft];
    for (let part = 0, offset = 0; parts.length === 2 * this.drafts.length + 1; part += 2) {
      const reach = matchSyntax(prefix, offset, parts[part]);
      if (reach === undefined) break;
      if (reach.rest !== "" || part === parts.length - 1)
        return [prefix + reach.rest + parts.slice(part + 1).join("")];
      const typed = this.readBranch(prefix, reach.offset, part / 2);
      if (typed === undefined) break;
      offset = typed.end;
      if (offset < prefix.length) continue;
      const texts = this.completeBranch(part / 2, typed.text, count);
      if (texts.length > 0) return texts.map((rest) => prefix + typed.restOfArgument + rest);
      break;
    }
    // The translator has written a syntax of their own, so only the likeness to the draft can help.
    return [new Typing({ text: "" }, this.engine.codec, {}).splice(prefix, draft).text];
  }

  /** Reads a branch's text up to the next syntax or the prefix's end, with stand-ins for its arguments. */
  private readBranch(
    prefix: string,
    start: number,
    branch: number,
  ): { text: string; end: number; restOfArgument: string } | undefined {
    const unused = [...this.arguments[branch]];
    const syntax = this.parts[2 * branch + 2];
    let [text, end] = ["", start];
    while (end < prefix.length) {
      const at = unused.findIndex(({ written }) =>
        written.startsWith(prefix.slice(end, end + written.length)),
      );
      if (at >= 0) {
        const [{ written, standIn }] = unused.splice(at, 1);
        text += standIn;
        if (end + written.length > prefix.length)
          return { text, end: prefix.length, restOfArgument: written.slice(prefix.length - end) };
        end += written.length;
      } else if (syntax.trim() !== "" && /\S/.test(prefix[end]) && matchSyntax(prefix, end, syntax)) break;
      else if (/[{}]/.test(prefix[end])) return undefined;
      else text += prefix[end++];
    }
    return { text: text.trimStart(), end, restOfArgument: "" };
  }

  /** Returns what may follow the typed part of a branch, up to the message's end. */
  private completeBranch(branch: number, typed: string, count: number): string[] {
    const { select, drafts } = this;
    if (this.latest?.branch !== branch)
      this.latest = { branch, line: this.completerOf(select.branches[branch]) };
    return this.latest.line
      .complete(typed, count)
      .map((text) => select.assemble(drafts.with(branch, typed + BORDER + text.slice(typed.length))))
      .flatMap((whole) => whole.split(BORDER).slice(1, 2));
  }
}

/** Follows `syntax` through the prefix, whatever their white space. `rest` is what the prefix has not reached. */
function matchSyntax(
  prefix: string,
  start: number,
  syntax: string,
): { offset: number; rest: string } | undefined {
  let [offset, at] = [start, 0];
  while (at < syntax.length && offset < prefix.length) {
    if (prefix[offset] === syntax[at]) [offset, at] = [offset + 1, at + 1];
    else if (/\s/.test(syntax[at])) at++;
    else if (/\s/.test(prefix[offset])) offset++;
    else return undefined;
  }
  return { offset, rest: syntax.slice(at) };
}
