import {
  NUMBER_OFFSET,
  ORIENTATION_PRIOR,
  SEPARATOR,
  SKIP_FROM,
  SKIP_LENGTH,
  STEPS_PER_NAT,
} from "./packed-row.js";
import { reorderingSize, type TableLayout } from "./phrase-pair.js";

/** A view with one readable row for each pair. It needs nothing beyond the stock sqlite3 shell. */
export function unpackingView(layout: TableLayout): string {
  const field = (index: number): string => `json_extract(pair.value, '$[${index + 1}]')`;
  const probability = (index: number): string =>
    `exp(iif(${field(index)} % 2, ${field(index)} + 1, -${field(index)}) / ${2 * STEPS_PER_NAT}.0)`;
  const firstOrientation = 2 + layout.scoreNames.length;
  const lengthField = firstOrientation + reorderingSize(layout);
  const length = field(lengthField);
  const orientations = Array.from({ length: reorderingSize(layout) }, (_, index) =>
    layout.reordering?.storedAs === "counts"
      ? `(${field(firstOrientation + index)} + ${ORIENTATION_PRIOR}) / ` +
        `(${field(0)} + ${(ORIENTATION_PRIOR * reorderingSize(layout)) / 2})`
      : probability(firstOrientation + index),
  );
  const scores = layout.scoreNames.map(
    (name, index) => `${probability(2 + index)} AS ${name.replaceAll("-", "_")},`,
  );
  return `CREATE VIEW phrase_table AS SELECT
  phrases.source,
  (SELECT group_concat((SELECT word FROM words WHERE side = 'target' AND id = number.value), ' ')
    FROM json_each(pair.value) AS number
    WHERE number.key BETWEEN ${lengthField + 2} AND ${lengthField + 1} + ${length}) AS target,
  ${scores.join("\n  ")}
  ${field(0)} AS count,
  (SELECT group_concat((number.value / ${length}) || '-' || (number.value % ${length}), ' ')
    FROM json_each(pair.value) AS number WHERE number.key > ${lengthField + 1} + ${length}) AS links,
  json_array(${orientations.join(",\n    ")}) AS reordering
FROM phrases, json_each((
  WITH RECURSIVE characters(position, code) AS (
    SELECT 1, ${NUMBER_OFFSET}
    UNION ALL SELECT position + 1, unicode(substr(CAST(phrases.pairs AS TEXT), position, 1))
      FROM characters WHERE code IS NOT NULL)
  SELECT '[[0' || group_concat(iif(code = ${SEPARATOR}, '],[0',
    ',' || (code - ${NUMBER_OFFSET} - ${SKIP_LENGTH} * (code >= ${SKIP_FROM}))), '') || ']]' FROM characters
)) AS pair
WHERE pair.key > 0;`;
}
