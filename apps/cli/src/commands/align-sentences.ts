import { type CorpusInput, readLinks, wordListIn } from "@phrasemill/corpus";
import { wordTranslationsOf } from "@phrasemill/model";
import { UsageError } from "@phrasemill/runtime";
import { linkParagraphs, linkRecords } from "../output/sentence-links.js";
import { type Write, writeLines } from "../output/write.js";
import { clearProgress, runOptions } from "../terminal/run-context.js";

export interface SentenceFlags extends CorpusInput {
  sentences?: boolean;
  format?: string;
  lexicon?: string[];
  model?: string;
  json?: boolean;
}

/** `align --sentences`. */
export async function alignSentences(flags: SentenceFlags, write: Write): Promise<void> {
  const { source, target, model, lexicon = [] } = flags;
  if (source === undefined || target === undefined)
    throw new UsageError("--sentences needs --source and --target");
  const options = runOptions();
  const fromModel = model === undefined ? [] : wordTranslationsOf(model);
  const listed = wordListIn(lexicon, flags.encoding, options);
  const documents = await readLinks(
    { ...flags, source, target },
    { ...options, wordList: async (sides) => [...(await listed(sides)), ...fromModel] },
  );
  clearProgress();
  const lines = (flags.json ? linkRecords : linkParagraphs)(documents);
  await writeLines(lines, write);
}
