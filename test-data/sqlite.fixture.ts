export { Database as default } from "@phrasemill/runtime";
