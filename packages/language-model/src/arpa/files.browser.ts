import { UsageError } from "@phrasemill/runtime/portable";
import type * as inNode from "./files.js";

export const readArpa: typeof inNode.readArpa = async () => {
  throw new UsageError("a browser cannot open a path; give the file's text to LanguageModel.fromArpa");
};

export const writeArpa: typeof inNode.writeArpa = async () => {
  throw new UsageError("a browser cannot save to a path; toArpa gives the file's text");
};
