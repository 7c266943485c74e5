/** How a file lays out its members, so that new ones look like the old. */
import { lineEndOf, type Member, type Outline } from "./outline.js";

/** How the members of one parent stand. */
export interface Layout {
  /** Members that share a line have none. */
  indent?: string;
  /** This follows a comma within a line. */
  space: string;
  colon?: string;
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** Gives nothing if more than white space stands before `offset` on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || /[\r\n]/.test(text[start - 1]) ? text.slice(start, offset) : undefined;
}

export function indentOfLine(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

function firstBelow<Found>(
  parent: Member,
  pick: (child: Member, parent: Member) => Found,
): Found | undefined {
  for (const child of parent.children ?? []) {
    const found = pick(child, parent) ?? firstBelow(child, pick);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A colon with a comment, a line break or spaces for alignment is no model for others. */
function colonOf(text: string, { colon }: Member): string | undefined {
  const written = colon && text.slice(colon.start, colon.end);
  return written && /^[ \t]?[:=][ \t]?$/.test(written) ? written : undefined;
}

function stepOf({ text, root }: Outline): string | undefined {
  return firstBelow(root, (child, parent) => {
    const indent = parent.inside && indentAt(text, child.start);
    return indent?.slice(indentOfLine(text, parent.start).length) || undefined;
  });
}

/** The target's habits, and the source's where the target shows none yet. */
export class FileLayout {
  readonly lineEnd: string;
  /** Each level is indented by this much more. */
  readonly step: string;
  private readonly colon: string | undefined;
  private readonly isOneLine: boolean;

  constructor(
    private readonly target: Outline,
    source: Outline,
  ) {
    this.lineEnd = lineEndOf(target.text) ?? lineEndOf(source.text) ?? "\n";
    this.step = stepOf(target) ?? stepOf(source) ?? "  ";
    const model = target.root.children?.length ? target : source;
    this.colon = firstBelow(model.root, (child) => colonOf(model.text, child));
    this.isOneLine = !/[\r\n]/.test(model.text.slice(model.root.start, model.root.end));
  }

  within(parent: Member, neighbour: Member | undefined = parent.children?.[0]): Layout {
    const { text, syntax, root } = this.target;
    const colon = (neighbour && colonOf(text, neighbour)) ?? this.colon;
    const space = (colon?.endsWith(" ") ?? (parent.hasCommas || syntax.isLineBased)) ? " " : "";
    const needsLines = syntax.isLineBased && !parent.hasCommas;
    const own = neighbour && indentAt(text, neighbour.start);
    if (own !== undefined || (!needsLines && (neighbour || this.isOneLine)))
      return { indent: own, space, colon };
    const isTop = parent === root && root.inside === undefined;
    return { indent: isTop ? "" : indentOfLine(text, parent.start) + this.step, space, colon };
  }
}
