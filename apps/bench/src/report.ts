import { renameSync, writeFileSync } from "node:fs";
import { cpus, loadavg, totalmem } from "node:os";

/** Each heading with the way to get its cell from a row. */
export type Columns<Row> = Record<string, (row: Row) => string>;

export function formatNumber(value: number | undefined, digits = 2): string {
  return value !== undefined && Number.isFinite(value) ? value.toFixed(digits) : "–";
}

export function formatSeconds(seconds: number | undefined): string {
  return seconds === undefined || Number.isNaN(seconds)
    ? "–"
    : `${seconds.toFixed(seconds < 10 ? 2 : seconds < 100 ? 1 : 0)} s`;
}

export function formatBytes(bytes: number | undefined): string {
  if (!bytes) return "–";
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

function markdownTable([headings, ...rows]: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

function replaceFile(path: string, text: string): void {
  writeFileSync(`${path}.partial`, text);
  renameSync(`${path}.partial`, path);
}

/** A run's results. Every addition rewrites `stem`.json and `stem`.md, so a run cut short keeps them. */
export class Report {
  private readonly tables: { title: string; rows: object[]; cells: string[][] }[] = [];
  private readonly notes: string[] = [];
  private readonly setting = {
    command: `npm run bench -- ${process.argv.slice(2).join(" ")}`,
    machine: `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
    node: process.version,
    started: new Date().toISOString(),
    loadAtStart: loadavg()[0],
  };

  constructor(readonly stem: string) {}

  /** Starts a table, and returns the function that adds a row to it. */
  table<Row extends object>(title: string, columns: Columns<Row>): (row: Row) => void {
    const table = { title, rows: [] as Row[], cells: [Object.keys(columns)] };
    this.tables.push(table);
    return (row: Row): void => {
      const cells = Object.values(columns).map((cellOf) => cellOf(row));
      table.rows.push(row);
      table.cells.push(cells);
      this.save(cells.join("  "));
    };
  }

  note(text: string): void {
    this.notes.push(text);
    this.save(text);
  }

  /** Runs one part of a suite. A failure is noted and fails the run, but the other parts go on. */
  async attempt<Result>(label: string, part: () => Promise<Result>): Promise<Result | undefined> {
    process.stderr.write(`${new Date().toTimeString().slice(0, 8)} ${label}\n`);
    try {
      return await part();
    } catch (error) {
      process.exitCode = 1;
      this.note(`FAILED, ${label}: ${error instanceof Error ? error.message : error}`);
      return undefined;
    }
  }

  markdown(): string {
    const { command, machine, node, loadAtStart } = this.setting;
    const sections = [
      `\`${command}\``,
      `${machine}, Node.js ${node}; load ${loadAtStart.toFixed(2)} at the start.`,
      ...this.notes,
      ...this.tables
        .filter(({ rows }) => rows.length > 0)
        .map(({ title, cells }) => `### ${title}\n\n${markdownTable(cells)}`),
    ];
    return `${sections.join("\n\n")}\n`;
  }

  private save(news: string): void {
    process.stderr.write(`  ${news}\n`);
    const tables = Object.fromEntries(this.tables.map(({ title, rows }) => [title, rows]));
    replaceFile(`${this.stem}.json`, JSON.stringify({ ...this.setting, notes: this.notes, tables }, null, 2));
    replaceFile(`${this.stem}.md`, this.markdown());
  }
}
