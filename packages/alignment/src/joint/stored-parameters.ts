import { FIRST_WORD, Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasemillError } from "@phrasemill/runtime/portable";
import { type CountList, filterCounts } from "../links/pair-counts.js";
import type { AlignerParameters } from "../results.js";
import { buildCountTable } from "./model/count-table.js";
import type { JointModel, SideModel } from "./model/joint-model.js";
import { BACK_OFF_LEVELS } from "./model/word-forms.js";

/** A model before its counts are laid out for look-up, with each side's forms by level. */
export interface LearntModel {
  counts: CountList[];
  sides: SideModel[];
  vocabularies: Vocabulary[][];
}

const FORMAT = 1;
const SIDES = ["source", "target"];
/** Counts are stored if they pass both an absolute bound and a share of the rarer form's links. */
const MIN_STORED_COUNT = 0.25;
const MIN_STORED_SHARE = 0.001;

export function packParameters({ counts, sides, vocabularies }: LearntModel): AlignerParameters {
  const parameters: AlignerParameters = { format: FORMAT };
  for (const [level, list] of counts.entries()) {
    const kept = filterCounts(list, (entry) => {
      const rarer = Math.min(
        sides[0].totals[level][list.sources[entry]],
        sides[1].totals[level][list.targets[entry]],
      );
      return list.counts[entry] > Math.max(MIN_STORED_COUNT, MIN_STORED_SHARE * rarer);
    });
    parameters[`sources${level}`] = narrowed(kept.sources);
    parameters[`targets${level}`] = narrowed(kept.targets);
    parameters[`counts${level}`] = shortened(kept.counts);
  }
  for (const [index, side] of SIDES.entries()) {
    const { frequencies, totals, tokenCount, occurrences, linked, linkRate, contexts, attachments, jumps } =
      sides[index];
    // These keys are part of the file format.
    const fields = {
      tokenCount,
      seen: occurrences,
      linked: shortened(linked),
      linkRate,
      contexts,
      leanings: attachments,
      jumps,
    };
    for (const [name, value] of Object.entries(fields)) parameters[`${side}.${name}`] = value;
    for (const [level, { words }] of vocabularies[index].entries()) {
      parameters[`${side}.forms${level}`] = new TextEncoder().encode(JSON.stringify(words.slice(FIRST_WORD)));
      parameters[`${side}.frequencies${level}`] = frequencies[level];
      parameters[`${side}.totals${level}`] = shortened(totals[level]);
    }
  }
  return parameters;
}

/** Expected counts cut to 8 binary digits, which halves them in a file. None comes to exceed its total. */
function shortened(counts: Float32Array): Float32Array {
  const bits = new Int32Array(counts.slice().buffer);
  return new Float32Array(bits.map((count) => count & ~0xffff).buffer);
}

function narrowed(keys: Int32Array): Uint16Array | Int32Array {
  return keys.every((key) => key <= 0xffff) ? new Uint16Array(keys) : keys.slice();
}

export function unpackParameters(parameters: AlignerParameters): {
  model: JointModel;
  counts: CountList[];
  vocabularies: Vocabulary[][];
} {
  if (parameters.format !== FORMAT) throw new PhrasemillError("the stored aligner is of another format");
  const field = <Value>(name: string): Value => {
    if (parameters[name] === undefined) throw new PhrasemillError(`the stored aligner lacks ${name}`);
    return parameters[name] as Value;
  };
  const byLevel = <Value>(name: string): Value[] =>
    Array.from({ length: BACK_OFF_LEVELS }, (_, level) => field(name + level));
  const vocabularies = SIDES.map((side) =>
    byLevel<Uint8Array>(`${side}.forms`).map(
      (bytes) => new Vocabulary(JSON.parse(new TextDecoder().decode(bytes))),
    ),
  );
  const sides = SIDES.map(
    (side): SideModel => ({
      frequencies: byLevel(`${side}.frequencies`),
      totals: byLevel(`${side}.totals`),
      tokenCount: field(`${side}.tokenCount`),
      occurrences: field(`${side}.seen`),
      linked: field(`${side}.linked`),
      linkRate: field(`${side}.linkRate`),
      contexts: field(`${side}.contexts`),
      attachments: field(`${side}.leanings`),
      jumps: field(`${side}.jumps`),
    }),
  );
  const lists = byLevel<Float32Array>("counts").map((counts, level) => {
    const sources = new Int32Array(field<Int32Array>(`sources${level}`));
    const targets = new Int32Array(field<Int32Array>(`targets${level}`));
    return { sources, targets, counts };
  });
  const tables = lists.map((list, level) => buildCountTable(list, vocabularies[0][level].size));
  return { model: { tables, sides }, counts: lists, vocabularies };
}
