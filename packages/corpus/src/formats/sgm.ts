/** The SGML of NIST's and WMT's test sets: `<seg>` elements in `<doc>` elements, with little escaped. */
import { FileError, LARGEST_WHOLE_FILE, TOO_LARGE } from "@phrasemill/runtime";
import { peek, totalLength } from "../files/bytes.js";

/** What one system or translator wrote: each segment's text, by a name such as `segment 3 of "news-1"`. */
export interface SgmText {
  system: string;
  segments: Map<string, string>;
}

const OPENING_LINES = 8;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function isSgm(lines: readonly string[]): boolean {
  const start = lines.slice(0, OPENING_LINES).join("\n").slice(0, 2000);
  return /^\s*(?:<(?:[?!]|mteval)[^>]*>\s*)*<(?:(?:src|ref|tst)set[\s>]|doc\s[^>]*docid)/i.test(start);
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i")
    .exec(tag)
    ?.slice(1)
    .find((value) => value !== undefined);
}

/** A file can hold several references, or several systems' translations. */
export function parseSgm(lines: readonly string[], file: string): SgmText[] {
  const content = lines.join("\n");
  const fault = (reason: string, at: number): FileError =>
    new FileError(file, reason, content.slice(0, at).split("\n").length);
  const texts = new Map<string, SgmText>();
  let [setName, system, document] = ["", "", ""];
  let position = 0;
  let open: RegExpExecArray | undefined;
  const add = (start: RegExpExecArray, written: string): void => {
    const text = texts.get(system) ?? { system, segments: new Map() };
    texts.set(system, text);
    const name = `segment ${attribute(start[0], "id") ?? ++position} of "${document}"`;
    if (text.segments.has(name)) throw fault(`${name} comes twice`, start.index);
    const plain = written.replace(/&(amp|lt|gt|quot|apos);/g, (_, entity) => ENTITIES[entity]);
    text.segments.set(name, plain.replace(/[ \t\r\n]+/g, " ").trim());
  };
  let openSets = 0;
  for (const tag of content.matchAll(/<(\/?)(seg|doc|(?:src|ref|tst)set)(?:[\s/][^<>]*)?>/gi)) {
    const name = tag[1] + tag[2].toLowerCase();
    if (open !== undefined) {
      if (name === "seg") break;
      if (name !== "/seg") continue;
      add(open, content.slice(open.index + open[0].length, tag.index));
      open = undefined;
    } else if (name === "seg") {
      if (tag[0].endsWith("/>")) add(tag, "");
      else open = tag;
    } else if (name === "/seg") {
      throw fault("</seg> closes no segment", tag.index);
    } else if (name === "doc") {
      system = attribute(tag[0], "sysid") ?? setName;
      document = attribute(tag[0], "docid") ?? "";
      position = 0;
    } else if (name.endsWith("set")) {
      openSets += tag[1] === "" ? 1 : -1;
      system = setName = attribute(tag[0], "refid") ?? attribute(tag[0], "sysid") ?? "";
    }
  }
  if (open !== undefined) throw fault("<seg> is never closed", open.index);
  if (openSets > 0) throw new FileError(file, "is cut short: its set of documents is never closed");
  if (texts.size === 0) throw new FileError(file, "is SGML, but holds no <seg>");
  return [...texts.values()];
}

/** A text's lines in the order of another's segments, since two files need not list their documents alike. */
export function linesInOrder(text: SgmText, file: string, order: SgmText, orderFile: string): string[] {
  const extra = [...text.segments.keys()].find((name) => !order.segments.has(name));
  if (extra !== undefined) throw new FileError(file, `has ${extra}, which ${orderFile} lacks`);
  return [...order.segments.keys()].map((name) => {
    const line = text.segments.get(name);
    if (line === undefined) throw new FileError(file, `lacks ${name}, which ${orderFile} has`);
    return line;
  });
}

/** The lines of parallel files. SGML gives its segments instead, and of several references the first. */
export async function withoutSgm(
  sides: readonly AsyncGenerator<string[]>[],
  files: readonly string[],
): Promise<{ format: string; batches: AsyncGenerator<string[]> }[]> {
  const results = [];
  let order: SgmText | undefined;
  for (const [side, batches] of sides.entries()) {
    const { head, all } = await peek(
      batches,
      (read) => !/^\s*(?:<|$)/.test(read[0][0]) || totalLength(read) >= OPENING_LINES,
    );
    if (!isSgm(head.flat())) {
      results.push({ format: "plain text", batches: all });
      continue;
    }
    const [text] = parseSgm(await allLines(all, files[side]), files[side]);
    order ??= text;
    results.push({ format: "SGML", batches: once(linesInOrder(text, files[side], order, files[0])) });
  }
  return results;
}

async function allLines(batches: AsyncIterable<string[]>, file: string): Promise<string[]> {
  const all: string[][] = [];
  let size = 0;
  for await (const lines of batches) {
    size += totalLength(lines);
    if (size > LARGEST_WHOLE_FILE) throw new FileError(file, TOO_LARGE);
    all.push(lines);
  }
  return all.flat();
}

async function* once(lines: string[]): AsyncGenerator<string[]> {
  yield lines;
}
