/** Each worker loads and compiles the decoder anew, and has caches of its own, so little work is best done without any. */
import { decodingSettings, ModelFile } from "@phrasemill/model";
import { threadCount } from "@phrasemill/runtime";

/** Work is bytes of text × a beam. These are what the steps besides search, and one more translation, add to the beam. */
const BESIDES_SEARCH = 100;
const FOR_EACH_ALTERNATIVE = 2;
/** Views in units multiply the work. */
const WITH_VIEWS = 10;
/** What the workers must take off the first thread to be worth their start and their memory: about two seconds. */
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
