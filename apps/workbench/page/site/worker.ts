import { answerCalls } from "@phrasemill/browser/in-worker";
import * as tasks from "./tasks.js";

answerCalls(tasks);
