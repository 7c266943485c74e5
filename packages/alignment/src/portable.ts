/** The door to the part of this package that uses nothing of Node.js. */
export { withAddedLinks } from "./links/added-links.js";
export { type CorpusLinks, linkSource, linkTarget, packLink } from "./links/links.js";
export { formatLinks, parseLinks } from "./links/pharaoh.js";
