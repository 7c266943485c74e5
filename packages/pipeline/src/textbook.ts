/** The door to the steps of the lesson. They use nothing of Node.js, so that a page can run them. */
export { type TextbookAlignment, traceTextbookAlignment } from "./inspection/textbook-alignment.js";
export { TEXTBOOK_LIMITS } from "./inspection/textbook-limits.js";
export { traceTextbookSearch } from "./inspection/textbook-search.js";
