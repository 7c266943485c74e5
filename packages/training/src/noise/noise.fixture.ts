import { Random } from "@phrasemill/statistics";
import { samplePairs } from "test-training";
import { NOISE_REASONS } from "./reasons.js";

const SYLLABLES = ["ku", "nya", "mbo", "zi", "wa", "qo", "pha", "yu"];

/** Spoils every fourth pair of the sample corpus, in each way in turn. `reasons` says how, by pair. */
export function noisySample(count: number) {
  const { pairs: clean } = samplePairs(count);
  const random = new Random(1);
  const vocabulary = Array.from({ length: 60 }, () =>
    Array.from({ length: 2 + random.below(2) }, () => SYLLABLES[random.below(SYLLABLES.length)]).join(""),
  );
  const foreign = () => `${Array.from({ length: 7 }, () => vocabulary[random.below(60)]).join(" ")}.`;
  const reasons = clean.map((_, at) => (at % 4 === 3 ? NOISE_REASONS[(at >> 2) % 5] : undefined));
  const pairs = clean.map(({ source, target }, at) => {
    const words = target.split(" ");
    const spoilt = {
      misaligned: () => [source, clean[(at + 101) % count].target],
      untranslated: () => [source, source],
      "in another language": () => [source, foreign()],
      swapped: () => [target, source],
      "cut short": () => [source, words.slice(0, 1 + words.length / 4).join(" ")],
    }[reasons[at]]?.() ?? [source, target];
    return { source: spoilt[0], target: spoilt[1] };
  });
  return { pairs, reasons };
}
