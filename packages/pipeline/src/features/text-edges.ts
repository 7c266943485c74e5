import { TextEdges } from "@phrasemill/decoder";
import * as v from "valibot";
import type { TrainedFeature } from "./definition.js";

/** It has nothing to learn but its weights. */
export const textEdges: TrainedFeature<"text-edges"> = {
  name: "text-edges",
  rank: 8,
  initialWeights: { "words-per-source-word": -2, "unlinked-first-words": -0.5, "unlinked-last-words": -1 },
  train: () => ({}),
  schema: v.object({}),
  createFeature: (layout) => new TextEdges(layout),
};
