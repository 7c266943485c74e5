import { collectGarbage } from "@phrasemill/runtime";
import { type FeatureInput, TRAINERS } from "./trainers.js";

export { classTokens } from "@phrasemill/feature-models";

export async function trainFeature({
  index,
  input,
}: {
  index: number;
  input: FeatureInput;
}): Promise<object> {
  collectGarbage();
  return TRAINERS[index].train(input);
}
