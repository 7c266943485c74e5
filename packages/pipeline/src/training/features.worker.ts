import { collectGarbage } from "@phrasemill/runtime";
import type { FeatureInput } from "../features/definition.js";
import { TRAINED_FEATURES } from "../features/trained-features.js";

export { classTokens } from "@phrasemill/feature-models";

export async function trainFeature({
  index,
  input,
}: {
  index: number;
  input: FeatureInput;
}): Promise<object> {
  collectGarbage();
  return TRAINED_FEATURES[index].train(input);
}
