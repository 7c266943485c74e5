import { answerCalls } from "./calls.js";
import { importPart } from "./embedded/import-part.js";
import * as tasks from "./tasks.js";

Object.assign(globalThis, { importPart });
answerCalls(tasks);
