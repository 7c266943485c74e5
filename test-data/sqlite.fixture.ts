export { Database as default } from "../packages/runtime/dist/index.js";
