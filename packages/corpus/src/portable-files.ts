/** The door to the reading and writing of files without Node.js. It is apart, since it leads to every parser. */
export {
  type DocumentFile,
  type DocumentFileOptions,
  documentOf,
  type NamedBytes,
  type TextFile,
} from "./files/document-bytes.js";
export { type PairFormat, tmxFormat } from "./pairs/write-pairs.js";
