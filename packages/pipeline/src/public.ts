export { FileError, PhrasemillError, UsageError } from "@phrasemill/runtime";
