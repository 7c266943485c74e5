/** The door for a worker that adds tasks of its own, as the site's does. */
export { answerCalls } from "./calls.js";
export { complete, explain, open, openModel, prepare } from "./tasks.js";
