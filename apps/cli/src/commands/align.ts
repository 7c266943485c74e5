import { resolve } from "node:path";
import {
  ALIGNER_NAMES,
  type AlignOptions,
  alignCorpus,
  alignedPairAt,
  type CorpusAlignment,
  dictionaryOf,
  LINK_DECODINGS,
  readStartTable,
  TrainedAligner,
  traceEm,
  type WordPair,
} from "@phrasemill/alignment";
import { type ParallelCorpus, ParallelCorpusBuilder, sentenceAt, sentenceCount } from "@phrasemill/corpus";
import { StoredAligner } from "@phrasemill/model";
import { checkpoint, PhrasemillError, refuseOverwritingInput, UsageError } from "@phrasemill/runtime";
import type { TextSettings } from "@phrasemill/text";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type AlignInput, inputFiles, readWordPairs } from "../input/align-input.js";
import { addCorpusOptions } from "../options/corpus-options.js";
import { examples, seedOption, threadsOption, tokenizedOption } from "../options/options.js";
import { parseShard } from "../options/shard.js";
import { dictionaryLines, type LineFormat, likelihoodLines, pairLine } from "../output/align-output.js";
import { emTraceText } from "../output/em-trace-output.js";
import { forDisplay } from "../output/trace-format.js";
import { type Write, withOutput, writeLines } from "../output/write.js";
import { clearProgress, runOptions } from "../terminal/run-context.js";
import { alignSentences, type SentenceFlags } from "./align-sentences.js";

interface AlignFlags extends AlignInput, SentenceFlags, AlignOptions, LineFormat {
  tokenized?: boolean;
  output?: string;
  dictionary?: string;
  likelihood?: string;
  save?: string;
  force?: boolean;
  model?: string;
  /** False with --no-null. */
  null: boolean;
  trace?: boolean;
  words?: string[];
  startTable?: string;
}

const TRAINING_FLAGS = [
  "aligner",
  "schedule",
  "hardEm",
  "null",
  "trace",
  "tolerance",
  "dictionary",
  "likelihood",
  "save",
];

export function register(program: Command): void {
  const command = program
    .command("align")
    .description(
      "link each word to its translation in the other sentence, or the sentences of two documents",
    );
  addCorpusOptions(command)
    .addOption(
      new Option(
        "--sentences",
        "link the sentences of two documents or folders, in place of words",
      ).conflicts([...TRAINING_FLAGS, "corpus", "symmetrization", "scores", "shard"]),
    )
    .option(
      "--format <name>",
      "with --sentences: the documents' format, where text takes each line as a sentence (default: detected)",
    )
    .option("--lexicon <files...>", "with --sentences: word lists that help, as --model does")
    .addOption(tokenizedOption())
    .addOption(new Option("--aligner <name>", "alignment model (default: joint)").choices(ALIGNER_NAMES))
    .addOption(
      new Option("--schedule <chain>", "a chain of models, such as ibm1:5,hmm:5").conflicts("aligner"),
    )
    .option("--hard-em", "train on each pair's best links alone")
    .option("--no-null", "leave out the NULL word, as textbook examples do")
    .addOption(
      new Option(
        "--trace",
        "show each iteration of EM in place of the links (default aligner: ibm1)",
      ).conflicts(["scores", "dictionary", "likelihood", "save"]),
    )
    .option("--words <words...>", "with --trace: follow only these source words, as a large corpus needs")
    .option("--start-table <file>", "with --trace: start from these `source target probability` lines")
    .option(
      "--tolerance <share>",
      "end a model's training when its log-likelihood changes by less",
      parseShare,
    )
    .addOption(
      new Option(
        "--symmetrization <method>",
        "one direction, or how to merge the two (default: posterior for joint, else grow-diag-final-and)",
      ).choices(LINK_DECODINGS),
    )
    .option("--output <file>", "where to write the links (default: standard output)")
    .option(
      "--json",
      "a JSON object for each pair: words, links with posteriors, and score; or for each link of sentences",
    )
    .option("--scores", "add a tab and the pair's score, for filtering: higher is better")
    .option("--dictionary <file>", "write the words' translation probabilities as TSV")
    .option("--likelihood <file>", "write each iteration's log-likelihood as TSV")
    .option("--save <file>", "keep the trained aligner for --model")
    .option("--force", "let --save replace an existing file")
    .addOption(
      new Option(
        "--model <file>",
        "align as a stream, with a saved aligner or a translation model",
      ).conflicts(TRAINING_FLAGS),
    )
    .option(
      "--shard <i/n>",
      "with --model: align only the i-th of n contiguous blocks of the input",
      parseShard,
    )
    .addOption(threadsOption())
    .addOption(seedOption())
    .addHelpText(
      "after",
      `\nWith no corpus named, \`source ||| target\` lines are read from standard input.\n${examples(
        "phrasemill align --corpus text.de-en --tokenized > links.txt",
        "phrasemill align --source train.de --target train.en --dictionary de-en.tsv --save aligner.db",
        'echo "Ein Hund läuft. ||| A dog runs." | phrasemill align --model aligner.db --json',
        "phrasemill align --corpus three-pairs.txt --trace --no-null --schedule ibm1:3",
        "phrasemill align --sentences --source story.en.docx --target story.zu.docx",
      )}`,
    )
    .action(align);
}

function parseShare(text: string): number {
  if (text.trim() !== "" && Number(text) >= 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError("Expected a number from 0 to below 1, such as 0.001.");
}

async function align(flags: AlignFlags): Promise<void> {
  const { model } = flags;
  if (flags.shard !== undefined && model === undefined) throw new UsageError("--shard needs --model");
  if (!flags.trace && (flags.words ?? flags.startTable) !== undefined)
    throw new UsageError("--words and --start-table need --trace");
  if (!flags.sentences && (flags.format ?? flags.lexicon) !== undefined)
    throw new UsageError("--format and --lexicon need --sentences");
  const inputs = [...(await inputFiles(flags)), ...(flags.lexicon ?? []), model, flags.startTable];
  const outputs = [flags.output, flags.dictionary, flags.likelihood, flags.save].filter(
    (path) => path !== undefined,
  );
  for (const output of outputs) await refuseOverwritingInput(output, inputs);
  if (new Set(outputs.map((path) => resolve(path))).size < outputs.length) {
    throw new UsageError("two outputs have the same name");
  }
  await withOutput(flags.output, (write) => {
    if (flags.sentences) return alignSentences(flags, write);
    if (model !== undefined) return alignStream(StoredAligner.open(model), flags, write);
    return flags.trace ? trace(flags, write) : trainAndAlign(flags, write);
  });
}

function textSettings({
  tokenized = false,
  sourceLang,
  targetLang,
}: AlignFlags): Record<keyof WordPair, TextSettings> {
  return { source: { tokenized, language: sourceLang }, target: { tokenized, language: targetLang } };
}

async function trace(flags: AlignFlags, write: Write): Promise<void> {
  const { symmetrization = "forward", startTable } = flags;
  if (symmetrization !== "forward" && symmetrization !== "reverse")
    throw new UsageError("--trace shows one direction: --symmetrization must be forward or reverse");
  const start = startTable === undefined ? undefined : await readStartTable(startTable);
  const options = {
    ...flags,
    ...runOptions(),
    noNull: !flags.null,
    reverse: symmetrization === "reverse",
    start,
  };
  const traced = await traceEm(await readCorpus(flags, textSettings(flags)), options);
  clearProgress();
  if (flags.json) return write(`${JSON.stringify(traced)}\n`);
  for await (const text of emTraceText(traced)) await write(forDisplay(text));
}

async function alignStream(aligner: StoredAligner, flags: AlignFlags, write: Write): Promise<void> {
  const text = flags.tokenized ? { source: { tokenized: true }, target: { tokenized: true } } : aligner.text;
  for await (const pairs of readWordPairs(flags, text)) {
    await checkpoint(runOptions().signal);
    const aligned = aligner.alignAll(pairs, flags.symmetrization);
    await write(aligned.map((pair, index) => pairLine(pair, () => pairs[index], flags)).join(""));
  }
}

async function trainAndAlign(flags: AlignFlags, write: Write): Promise<void> {
  const { save, dictionary, likelihood } = flags;
  const text = textSettings(flags);
  const corpus = await readCorpus(flags, text);
  const pairs = sentenceCount(corpus.source);
  const learn = (): Promise<CorpusAlignment> =>
    alignCorpus(corpus, { ...flags, ...runOptions(flags), noNull: !flags.null });
  const alignment = await (save === undefined
    ? learn()
    : StoredAligner.create(save, flags.force === true, text, learn));
  clearProgress();
  // The other aligners' pairs are scored by the parameters that their links give.
  const needsScorer = alignment.scores === undefined && (flags.json || flags.scores);
  const scorer = needsScorer ? new TrainedAligner(await alignment.parameters()) : undefined;
  await writeLines(corpusLines(corpus, alignment, scorer, flags), write);
  if (dictionary !== undefined) {
    await withOutput(dictionary, (to) =>
      writeLines(dictionaryLines(dictionaryOf(corpus, alignment.links)), to),
    );
  }
  if (likelihood !== undefined) {
    await withOutput(likelihood, (to) => writeLines(likelihoodLines(alignment.iterations, pairs), to));
  }
}

/** Unlike `train`, this keeps every pair, since each has its line of output. */
async function readCorpus(
  flags: AlignFlags,
  text: Record<keyof WordPair, TextSettings>,
): Promise<ParallelCorpus> {
  const builder = new ParallelCorpusBuilder();
  for await (const pairs of readWordPairs(flags, text))
    for (const { source, target } of pairs) builder.add(source, target);
  const corpus = builder.build();
  if (sentenceCount(corpus.source) > 0) return corpus;
  throw new PhrasemillError(
    `${(await inputFiles(flags)).join(", ") || "standard input"}: the corpus is empty`,
  );
}

function* corpusLines(
  corpus: ParallelCorpus,
  alignment: CorpusAlignment,
  scorer: TrainedAligner | undefined,
  flags: AlignFlags,
): Generator<string> {
  for (let index = 0; index < sentenceCount(corpus.source); index++) {
    const words = (): WordPair => ({
      source: Array.from(sentenceAt(corpus.source, index), (id) => corpus.sourceVocabulary.words[id]),
      target: Array.from(sentenceAt(corpus.target, index), (id) => corpus.targetVocabulary.words[id]),
    });
    const pair = alignedPairAt(alignment, index);
    if (scorer !== undefined) pair.score = scorer.alignAll([words()])[0].score;
    yield pairLine(pair, words, flags);
  }
}
