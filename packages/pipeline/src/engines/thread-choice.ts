/** Each worker loads and compiles the decoder anew and has its own caches, so a small job is best done without. */
import { decodingSettings, ModelFile } from "@phrasemill/model";
import { threadCount } from "@phrasemill/runtime";

/** Work is bytes of text × beam. The steps besides search, and each alternative, count as so much more beam. */
const BESIDES_SEARCH = 100;
const FOR_EACH_ALTERNATIVE = 2;
/** Views in units multiply the work. */
const WITH_VIEWS = 10;
/** Workers are worth their start and their RAM if they save the first thread this much work, about two seconds. */
const LEAST_WORK_SAVED = 18e6;

/** Chooses between one thread and all `threads` for so many bytes, if the user has not said. */
export function threadsForText(
  model: string,
  bytes: number,
  options: { beam?: number; nbest?: number },
  threads: number = threadCount({}),
): number {
  const stored = ModelFile.read(model, decodingSettings);
  const { beam = stored.beam, nbest = 1 } = options;
  const work =
    bytes * (beam + BESIDES_SEARCH + FOR_EACH_ALTERNATIVE * nbest) * (stored.unitViews ? WITH_VIEWS : 1);
  return work - work / threads < LEAST_WORK_SAVED ? 1 : threads;
}
