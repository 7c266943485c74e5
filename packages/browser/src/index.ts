/** The door for a page that starts a worker of its own, as the site does. */
export { WorkerCalls } from "./calls.js";
export { downloadModel } from "./download.js";
