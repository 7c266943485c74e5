import { collectGarbage } from "@phrasemill/runtime";
import type { FeatureInput } from "../features/definition.js";
import { definitionOf } from "../features/trained-features.js";

export { classTokens } from "@phrasemill/feature-models";

export async function trainFeature({ name, input }: { name: string; input: FeatureInput }): Promise<object> {
  collectGarbage();
  return definitionOf(name).train(input);
}
