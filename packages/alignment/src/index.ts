export { type CorpusLinks, linkSource, linkTarget, packLink } from "./links.js";
