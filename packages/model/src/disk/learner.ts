import { ModelLearner } from "../learning/model-learner.js";
import { ModelFile } from "./model-file.js";

/** Keeps a model file's corrections. Whoever has the file open sees each change with their next task. */
export class Learner extends ModelLearner {
  constructor(path: string) {
    super({
      read: (use) => ModelFile.read(path, use),
      change: (write, waitMilliseconds) => ModelFile.change(path, write, waitMilliseconds),
    });
  }
}
