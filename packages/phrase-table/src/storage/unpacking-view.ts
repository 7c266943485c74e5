/** The view `phrase_table`, which reads phrase-block.ts and row-code.ts again in the SQL of the stock sqlite3 shell. */
import { ORIENTATION_PRIOR, STEPS_PER_NAT } from "./packed-row.js";
import { blockTable, CHECKSUM_BYTES, HEAD_BYTES, WIDE, WIDE_HEAD_BYTES } from "./phrase-block.js";
import { reorderingSize, type TableLayout, type TrainedScoring } from "./phrase-pair.js";
import {
  LENGTH_ORDER,
  LINK_ORDER,
  SOURCE_COUNT_ORDER,
  scoreOrders,
  TRAINED_FIELDS,
  WORD_ORDER,
} from "./row-code.js";

/** A pair becomes a JSON list of its row's source count and then its own numbers. */
const SOURCE_COUNT = "json_extract(pair.value, '$[0]')";
const LENGTH = "json_extract(pair.value, '$[1]')";
const FIRST_SCORE = 3;
const field = (index: number): string => `json_extract(pair.value, '$[${FIRST_SCORE + index}]')`;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const unfoldSign = (code: string): string => `((${code} + 1) / 2 * (1 - ${code} % 2 * 2))`;

interface Columns {
  scores: string[];
  count: string;
  reordering: string[];
}

/** One readable row for each pair. */
export function unpackingView(layout: TableLayout): string {
  const { scores, count, reordering } = layout.scoring
    ? trainedColumns(layout, layout.scoring)
    : packedColumns(layout);
  const orders = scoreOrders(layout);
  const firstWord = FIRST_SCORE + orders.length;
  return `CREATE VIEW phrase_table AS SELECT
  phrase.key AS source,
  (SELECT group_concat((SELECT json_extract(words, '$[' || (number.value - first_id) || ']') FROM word_lists
      WHERE side = 'target' AND first_id <= number.value ORDER BY first_id DESC LIMIT 1), ' ')
    FROM json_each(pair.value) AS number
    WHERE number.key >= ${firstWord} AND number.key < ${firstWord} + ${LENGTH}) AS target,
  ${scores.map((score, index) => `${score} AS ${layout.scoreNames[index].replaceAll("-", "_")},`).join("\n  ")}
  ${count} AS count,
  (SELECT group_concat((link / ${LENGTH}) || '-' || (link % ${LENGTH}), ' ') FROM (
    SELECT sum(${unfoldSign("number.value")} + ${LENGTH} + 1) OVER (ORDER BY number.key) - ${LENGTH} - 1 AS link
    FROM json_each(pair.value) AS number WHERE number.key >= ${firstWord} + ${LENGTH})) AS links,
  json_array(${reordering.join(",\n    ")}) AS reordering,
  block.first AS block
FROM ${blockTable(layout)} AS block, json_each((${phrasesOfBlock()})) AS phrase, json_each((${pairsOfRow(orders)})) AS pair
WHERE pair.key > 0;`;
}

function trainedColumns(layout: TableLayout, { discount, stepsPerNat }: TrainedScoring): Columns {
  const { countLessOne, otherTargetExtractions, gain, lexicalWeights, orientations } = TRAINED_FIELDS;
  const count = `(${field(countLessOne)} + 1)`;
  const smoothed = `(${count} - ${discount}) * exp(${field(gain)} / ${stepsPerNat}.0)`;
  const lexical = (index: number): string => `exp(-${field(lexicalWeights + index)} / ${stepsPerNat}.0)`;
  const others = reorderingSize(layout) / 2 - 1;
  const counts = [orientations, orientations + others].flatMap((first) => {
    const stored = range(others).map((index) => field(first + index));
    return [[count, ...stored].join(" - "), ...stored];
  });
  return {
    scores: [
      `${smoothed} / (${count} + ${field(otherTargetExtractions)})`,
      lexical(0),
      `${smoothed} / ${SOURCE_COUNT}`,
      lexical(1),
    ],
    count,
    reordering: orientationProbabilities(counts, count),
  };
}

function packedColumns(layout: TableLayout): Columns {
  const probability = (code: string): string => `exp(-${unfoldSign(code)} / ${STEPS_PER_NAT}.0)`;
  const reordering = range(reorderingSize(layout)).map((index) =>
    field(2 + layout.scoreNames.length + index),
  );
  return {
    scores: layout.scoreNames.map((_, index) => probability(field(2 + index))),
    count: field(0),
    reordering:
      layout.reordering?.storedAs === "counts"
        ? orientationProbabilities(reordering, field(0))
        : reordering.map(probability),
  };
}

function orientationProbabilities(counts: readonly string[], total: string): string[] {
  const priors = (ORIENTATION_PRIOR * counts.length) / 2;
  return counts.map((count) => `(${count} + ${ORIENTATION_PRIOR}) / (${total} + ${priors})`);
}

/** A JSON object that gives each source phrase its row in hexadecimal. SQL counts bytes from 1. */
function phrasesOfBlock(): string {
  // A byte's value is its place in a list of all bytes but 0.
  const byte = (offset: number): string => `instr(bytes, substr(block.data, next + ${offset}, 1))`;
  const isWide = `substr(block.data, next, 1) = x'${WIDE.toString(16)}'`;
  const [shared, further, size] = range(HEAD_BYTES).map((number) => {
    const wide = range(4).map((index) => `(${byte(1 + 4 * number + index)} << ${24 - 8 * index})`);
    return `iif(${isWide}, ${wide.join(" + ")}, ${byte(number)})`;
  });
  const keyStart = `next + iif(${isWide}, ${WIDE_HEAD_BYTES}, ${HEAD_BYTES})`;
  return `
  WITH RECURSIVE entries(source, size, next, bytes) AS (
    SELECT x'', 0, 1, x'${Buffer.from(range(256).slice(1)).toString("hex")}'
    UNION ALL SELECT
      CAST(ifnull(substr(source, 1, ${shared}), '') || substr(block.data, ${keyStart}, ${further}) AS BLOB),
      ${size},
      ${keyStart} + ${further} + ${size},
      bytes
    FROM entries WHERE next <= length(block.data) - ${CHECKSUM_BYTES})
  SELECT json_group_object(CAST(source AS TEXT), hex(substr(block.data, next - size, size)))
  FROM entries WHERE size > 0`;
}

/** A JSON list with an empty list, and then one for each pair. Bits are written "o" and "i". */
function pairsOfRow(scoreOrders: readonly number[]): string {
  const nibbles = range(16).map((value) =>
    range(4).reduce((bits, bit) => "oi"[(value >> bit) & 1] + bits, ""),
  );
  const bits = nibbles.reduce(
    (text, nibble, value) => `replace(${text}, '${value.toString(16).toUpperCase()}', '${nibble}')`,
    "phrase.value",
  );
  const orders = [LENGTH_ORDER, LINK_ORDER, ...scoreOrders];
  const order = `CASE WHEN field < 0 THEN ${SOURCE_COUNT_ORDER}
        WHEN field < ${orders.length} THEN substr('${orders.map((each) => `${each}`.padEnd(3)).join("")}', 3 * field + 1, 2) + 0
        WHEN field < ${orders.length} + length THEN ${WORD_ORDER} ELSE ${LINK_ORDER} END`;
  const sum = range(8).map(
    (index) =>
      `(instr('${nibbles.join(" ")}', substr(digits, ${4 * index + 1}, 4)) / 5 << ${28 - 4 * index})`,
  );
  const value = `(SELECT ${sum.join("\n        + ")} - (1 << k)
      FROM (SELECT k, substr('${"o".repeat(32)}' || substr(rest, instr(rest, 'i'), instr(rest, 'i') + k), -32) AS digits
        FROM (SELECT ${order} AS k) LIMIT 1 OFFSET 0))`;
  // Each row of `numbers` is about to read a field, and holds the value of the one before it.
  const length = "iif(field = 1, value, length)";
  const fields = `iif(field = 2, ${orders.length} + 2 * length + ${unfoldSign("value")}, fields)`;
  return `
  WITH RECURSIVE numbers(field, value, length, fields, source_count, rest) AS (
    SELECT -1, NULL, 0, NULL, NULL, ${bits}
    UNION ALL SELECT
      iif(field >= 2 AND field + 1 = ${fields}, 0, field + 1),
      ${value},
      ${length}, ${fields}, ifnull(source_count, value),
      substr(rest, 2 * instr(rest, 'i') + ${order})
    FROM numbers WHERE instr(rest, 'i'))
  SELECT '[[0' || group_concat(iif(field = 1, '],[' || source_count, '') || ',' || value, '') || ']]' FROM numbers`;
}
