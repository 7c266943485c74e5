/** How far one client that sends the largest requests allowed delays clients that send sentences. */
import { applyLoad, jsonRequest, percentile, uploadRequest } from "../http-load.js";
import { type Columns, formatNumber } from "../report.js";
import type { startReport } from "../suite.js";

const CLIENTS = 8;
const SECONDS_FOR_EACH = 3;
/** A large request that is still unanswered by then is given up. */
const MOST_SECONDS_FOR_EACH = 7;
const MOST_REQUESTS_FOR_EACH = 10_000;
/** The server's default limits. */
const CHARACTERS = 50_000;
const TEXTS = 1000;
const EXPLAINED_CHARACTERS = 2000;
const FILE_BYTES = 2 * 2 ** 20;

interface Row {
  beside: string;
  sentences: number;
  large: number;
  failures: number;
  percentile99: number;
  ratio: number;
}

const COLUMNS: Columns<Row> = {
  "Beside them": (row) => row.beside,
  Sentences: (row) => formatNumber(row.sentences, 0),
  "Large ones answered": (row) => formatNumber(row.large, 0),
  "Not 200": (row) => formatNumber(row.failures, 0),
  "99% within": (row) => `${formatNumber(row.percentile99, 1)} ms`,
  "÷ alone": (row) => formatNumber(row.ratio, 1),
};

export async function measureFairness(
  report: ReturnType<typeof startReport>,
  url: URL,
  sentences: readonly string[],
  languages: object,
): Promise<void> {
  const request = (fields: object): Buffer => jsonRequest(url, { ...languages, ...fields });
  const longest = (separator: string): string => "".padEnd(CHARACTERS, sentences.join(separator) + separator);
  const line = longest(" ");
  const texts = Array.from({ length: TEXTS }, (_, index) =>
    line.slice((index * CHARACTERS) / TEXTS, ((index + 1) * CHARACTERS) / TEXTS),
  );
  const explained = { q: line.slice(0, EXPLAINED_CHARACTERS), nbest: 100 };
  const markdown = Buffer.alloc(FILE_BYTES, " ");
  // Numbered, since a file's repeated paragraphs are translated once.
  for (let [index, offset] = [0, 0]; offset < FILE_BYTES; index++)
    offset += markdown.write(`**${index}** ${sentences[index % sentences.length]}\n\n`, offset) || 1;
  const upload = await uploadRequest(
    new URL("/translate_file", url),
    new File([markdown], "large.md"),
    languages,
  );
  const largest: [string, Buffer | undefined][] = [
    ["Nothing", undefined],
    ["Many lines", request({ q: longest("\n") })],
    ["A list of texts", request({ q: texts })],
    ["An explanation of the 100 best", jsonRequest(new URL("/api/explain", url), explained)],
    ["HTML", request({ q: longest("<p><b>1</b> "), format: "html" })],
    ["A Markdown file", upload],
    // Last, since the server finishes a line even if its client has hung up.
    ["One line", request({ q: line })],
    ["One line, with 10 alternatives", request({ q: line, alternatives: 10 })],
  ];
  const small = sentences.map((q) => request({ q }));
  const add = report.table(`${CLIENTS} clients with sentences, and one with the largest requests`, COLUMNS);
  let alone: number | undefined;
  for (const [beside, large] of largest) {
    const end = performance.now() + 1000 * SECONDS_FOR_EACH;
    let sent = 0;
    const goesOn = (): boolean => performance.now() < end && sent < MOST_REQUESTS_FOR_EACH;
    // The sentences outlast the last large request, whose answer may be what delays them most.
    let isLargeUnderWay = true;
    const [heavy, light] = await Promise.all([
      applyLoad(
        url,
        1,
        () => (goesOn() ? large : undefined),
        AbortSignal.timeout(1000 * MOST_SECONDS_FOR_EACH),
      ).finally(() => {
        isLargeUnderWay = false;
      }),
      applyLoad(url, CLIENTS, () =>
        goesOn() || (isLargeUnderWay && sent < MOST_REQUESTS_FOR_EACH)
          ? small[sent++ % small.length]
          : undefined,
      ),
    ]);
    const percentile99 = percentile(light.milliseconds, 0.99);
    alone ??= percentile99;
    add({
      beside,
      sentences: light.statuses.length,
      large: heavy.statuses.length,
      failures: [...heavy.statuses, ...light.statuses].filter((status) => status !== 200).length,
      percentile99,
      ratio: percentile99 / alone,
    });
  }
}
