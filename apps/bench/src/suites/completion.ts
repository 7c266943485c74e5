import { resolve } from "node:path";
import { readPairs } from "@phrasemill/corpus";
import type { Engine, TextPair } from "@phrasemill/engine";
import { type EngineSetup, loadSetup, withEngineOf } from "@phrasemill/pipeline";
import { loadParsersFor } from "@phrasemill/text";
import type { Command } from "commander";
import { percentile } from "../http-load.js";
import { type Columns, formatNumber } from "../report.js";
import { listOf, positiveNumber, type SuiteFlags, startReport, suiteCommand } from "../suite.js";
import { fitWeights } from "./completion-weights.js";

interface Flags extends SuiteFlags {
  sets: string[][];
  lines: number;
  skip?: number;
  fit?: boolean;
}

interface Typed {
  set: string;
  keysSaved: number;
  foreseen: number;
  milliseconds: number[];
  /** Each keystroke has its time divided by that of translating its sentence. */
  ratios: number[];
}

/** The code is compiled during these lines, so they are not timed. */
const WARM_UP_LINES = 50;

const COLUMNS: Columns<Typed> = {
  Set: (row) => row.set,
  "Keys saved": (row) => `${formatNumber(row.keysSaved, 1)}%`,
  "Next word right": (row) => `${formatNumber(row.foreseen, 1)}%`,
  "Median keystroke": (row) => `${formatNumber(percentile(row.milliseconds, 0.5))} ms`,
  "÷ translating": (row) => formatNumber(percentile(row.ratios, 0.5)),
  "99th percentile of that": (row) => formatNumber(percentile(row.ratios, 0.99)),
};

export function register(program: Command): void {
  suiteCommand(program, "completion", "keys that completion saves a simulated translator, and its time")
    .requiredOption(
      "--sets <list>",
      "each is MODEL:SOURCES:REFERENCES or MODEL:CATALOGUE, with paths from <data>",
      listOf((set) => set.split(":")),
    )
    .option("--lines <n>", "how many pairs of each set are typed", positiveNumber, 200)
    .option("--skip <n>", "how many pairs to leave out first", positiveNumber)
    .option("--fit", "fit one set of weights for the next word on all the sets, and print them")
    .addHelpText(
      "after",
      "\nExample:\n  npm run bench -- completion --data DIR --sets de-en.db:test.de:test.en",
    )
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const report = startReport("completion", flags);
  const sets: { name: string; model: string; pairs: TextPair[] }[] = [];
  for (const names of flags.sets) {
    const [model, source, target] = names.map((name) => resolve(flags.data, name));
    const pairs: TextPair[] = [];
    for await (const batch of readPairs(target === undefined ? { corpus: source } : { source, target }))
      for (const pair of batch)
        if (pair.skipped === undefined)
          pairs.push({ source: pair.source, target: pair.target.trim().replace(/\s+/g, " ") });
    await loadParsersFor(pairs.map((pair) => pair.source));
    sets.push({ name: names[1], model, pairs: pairs.slice(flags.skip).slice(0, flags.lines) });
  }
  if (flags.fit) return report.note(JSON.stringify(await fitWeights(sets)));
  const add = report.table("A translator who takes each word that is right", COLUMNS);
  for (const { name, model, pairs } of sets) {
    // With engines of their own, neither finds the sentence's phrases in a cache that the other has filled.
    const row = typeOut(name, pairs, await loadSetup(model, {}), await loadSetup(model, {}));
    add(Object.defineProperties(row, { milliseconds: { enumerable: false }, ratios: { enumerable: false } }));
  }
}

/** A key types one character, or takes the offer up to the next space if all of that is right. */
function typeOut(
  set: string,
  pairs: readonly TextPair[],
  translating: EngineSetup,
  typing: EngineSetup,
): Typed {
  const milliseconds: number[] = [];
  const ratios: number[] = [];
  let [keys, foreseen, characters, words] = [0, 0, 0, 0];
  for (const [line, { source: text, target }] of pairs.entries()) {
    const [, whole] = timed(translating, (engine) => engine.translate({ text }));
    for (let at = 0; at < target.length; keys++) {
      const [[completion], time] = timed(typing, (engine) => engine.complete({ text }, target.slice(0, at)));
      const [wanted, offered] = [target, completion].map((own) => own.slice(at).split(/\s/, 1)[0]);
      const isRight = wanted !== "" && offered === wanted;
      if (isRight && (at === 0 || target[at - 1] === " ")) foreseen++;
      at += isRight ? wanted.length + 1 : 1;
      if (line < Math.min(WARM_UP_LINES, pairs.length / 2)) continue;
      milliseconds.push(time);
      ratios.push(time / whole);
    }
    characters += target.length;
    words += target.split(" ").length;
  }
  return {
    set,
    keysSaved: 100 - (100 * keys) / characters,
    foreseen: (100 * foreseen) / words,
    milliseconds,
    ratios,
  };
}

function timed<Result>(setup: EngineSetup, work: (engine: Engine) => Result): [Result, number] {
  const start = performance.now();
  return [withEngineOf(setup, work), performance.now() - start];
}
