/** MDX, which is Markdown with JavaScript and JSX. It is a module apart, so that Markdown loads no JavaScript parser. */
import { mdxjs } from "micromark-extension-mdxjs";
import type { Document, DocumentOptions } from "../document.js";
import { markdownDocument } from "./markdown.js";

export function mdxDocument(source: string, options: DocumentOptions): Document {
  return markdownDocument(source, options, mdxjs());
}
