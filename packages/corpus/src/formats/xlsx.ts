import { posix } from "node:path";
import { allText, childrenNamed, descendants, readRecords, type XmlElement } from "@phrasemill/documents";
import { FileError, LARGEST_WHOLE_FILE, PhrasemillError, TOO_LARGE } from "@phrasemill/runtime";
import type { Entry, ZipFile } from "yauzl";
import type { RawPair } from "../corpus-input.js";
import { FileDecoder } from "../files/text-decoder.js";
import { ForeignFile, type ReadContext } from "./reader.js";
import { pairsOfRows, type Row } from "./table.js";
import { openZip } from "./zip-archive.js";

/** Columns further right are not read. */
const MOST_COLUMNS = 1000;

/** Excel workbooks. Each visible sheet is a table; one that holds no corpus is passed over if another does. */
export async function* read(bytes: Buffer, context: ReadContext): AsyncGenerator<RawPair[]> {
  const { file } = context;
  const workbook = await Workbook.open(bytes, file);
  const strings = await workbook.sharedStrings();
  const faults: [string, FileError][] = [];
  let hasPairs = false;
  for (const { name, part } of await workbook.sheets()) {
    let isStarted = false;
    try {
      for await (const pairs of pairsOfRows(rowsOf(workbook.records(part, "row"), strings), context)) {
        hasPairs = isStarted = true;
        yield pairs;
      }
    } catch (error) {
      if (isStarted || !(error instanceof FileError)) throw error;
      faults.push([name, error]);
    }
  }
  if (!hasPairs && faults.length > 0)
    throw (faults.find(([, fault]) => !(fault instanceof ForeignFile)) ?? faults[0])[1];
  for (const [name, { reason }] of faults)
    context.onWarning?.(`${file}: passed over the sheet "${name}", which ${reason}`);
}

class Workbook {
  private constructor(
    private readonly archive: ZipFile,
    private readonly parts: Map<string, Entry>,
    private readonly file: string,
  ) {}

  static async open(bytes: Buffer, file: string): Promise<Workbook> {
    const { zip, entries } = await openZip(bytes, file);
    const parts = new Map(entries.map((entry) => [entry.fileName.toLowerCase(), entry]));
    if (!parts.has("xl/workbook.xml")) {
      throw new ForeignFile(
        file,
        "is a zip archive but no xlsx workbook; unpack it, or save it as xlsx or CSV",
      );
    }
    return new Workbook(zip, parts, file);
  }

  async *records(part: string, name: string): AsyncGenerator<XmlElement[]> {
    const entry = this.parts.get(part.toLowerCase());
    if (entry === undefined) return;
    try {
      const texts = new FileDecoder(this.file, {}).decode(await this.archive.openReadStreamPromise(entry));
      yield* readRecords(texts, this.file, [name]);
    } catch (error) {
      throw error instanceof PhrasemillError
        ? error
        : new FileError(this.file, `${part} in the workbook is damaged`);
    }
  }

  async sharedStrings(): Promise<string[]> {
    const part = "xl/sharedstrings.xml";
    if ((this.parts.get(part)?.uncompressedSize ?? 0) > LARGEST_WHOLE_FILE)
      throw new FileError(this.file, TOO_LARGE);
    const strings: string[] = [];
    for await (const items of this.records(part, "si"))
      for (const item of items) strings.push(richText(item));
    return strings;
  }

  async sheets(): Promise<{ name: string; part: string }[]> {
    const targets = new Map<string | undefined, string>();
    for await (const relations of this.records("xl/_rels/workbook.xml.rels", "Relationship")) {
      for (const { attributes } of relations)
        targets.set(attributes.Id, posix.resolve("/xl", attributes.Target ?? "").slice(1));
    }
    const sheets = new Map<string, string>();
    for await (const elements of this.records("xl/workbook.xml", "sheet")) {
      for (const { attributes } of elements) {
        const part = targets.get(Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1]);
        if (part !== undefined && !/hidden/i.test(attributes.state ?? ""))
          sheets.set(part, attributes.name ?? "");
      }
    }
    return [...sheets].map(([part, name]) => ({ name, part }));
  }
}

/** Without the phonetic guides of Japanese, and with Excel's own escapes undone. */
function richText(element: XmlElement | undefined): string {
  return descendants(element, ({ name }) => name === "t" || name === "rPh")
    .map((piece) => (piece.name === "t" ? allText(piece) : ""))
    .join("")
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

async function* rowsOf(
  batches: AsyncIterable<XmlElement[]>,
  strings: readonly string[],
): AsyncGenerator<Row[]> {
  let line = 0;
  for await (const rows of batches) {
    yield rows.map((row) => {
      line = Number(row.attributes.r) || line + 1;
      const cells: string[] = [];
      let column = -1;
      for (const cell of childrenNamed(row, "c")) {
        const letters = /^[A-Z]+/.exec(cell.attributes.r ?? "")?.[0];
        column = letters
          ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
          : column + 1;
        const text = cellText(cell, strings).trim();
        if (text !== "" && column < MOST_COLUMNS) cells[column] = text;
      }
      return { cells: Array.from(cells, (text) => text ?? ""), line };
    });
  }
}

function cellText(cell: XmlElement, strings: readonly string[]): string {
  const value = allText(childrenNamed(cell, "v")[0]);
  if (cell.attributes.t === "s") return value === "" ? "" : (strings[Number(value)] ?? "");
  if (cell.attributes.t === "inlineStr") return richText(cell);
  return cell.attributes.t === "e" ? "" : value;
}
