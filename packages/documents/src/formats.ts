/** The formats that can be translated. A format's module, and so its parser, is loaded only when it is met. */
import type { Document, DocumentOptions } from "./document.js";
import { metaCharset } from "./html/meta-charset.js";
import { isPo, xmlRoot } from "./signs.js";

type Reader<Content> = (
  content: Content,
  options: DocumentOptions,
) => Document<Content> | Promise<Document<Content>>;

interface Recognition {
  /** The file names' endings, without the dot. */
  extensions: readonly string[];
  /** Whether the start of a file shows the format, whatever its name. */
  isEvident?(start: string): boolean;
  /** For an extension that is also a language's code: whether the start of the file bears the name out. */
  fitsName?(start: string, extension: string): boolean;
}

/** Its reader gets the text without a byte-order mark, and with the line ends that it has. */
export interface TextFormat extends Recognition {
  isBinary?: false;
  /** Whether the file can name its own encoding. */
  declaresEncoding?: boolean;
  /** For a format with a declaration of its own: the encoding that the start of a file names. */
  encodingNamedIn?(start: string): string | undefined;
  /** The encoding of a file that is not UTF-8. Without one, it is guessed. */
  legacyEncoding?: string;
  /** Whether it holds both languages, and translating fills in its gaps. */
  isCatalogue?: boolean;
  load(): Promise<Reader<string>>;
}

/** It is recognised by its first bytes, read as Latin-1. */
export interface BinaryFormat extends Recognition {
  isBinary: true;
  load(): Promise<Reader<Uint8Array>>;
}

export type Format = TextFormat | BinaryFormat;

/** By the names that `--format` takes. */
export const FORMATS: Readonly<Record<string, Format>> = {
  text: { extensions: ["txt"], load: async () => (await import("./plain-text.js")).plainText },
  po: {
    extensions: ["po", "pot"],
    isEvident: isPo,
    fitsName: (start) => /^msgid\s*"/m.test(start) || !/^\s*[^#\s]/m.test(start),
    declaresEncoding: true,
    isCatalogue: true,
    load: async () => (await import("./po/po-document.js")).poDocument,
  },
  fluent: { extensions: ["ftl"], load: async () => (await import("./fluent.js")).fluentDocument },
  xliff: {
    extensions: ["xlf", "xliff", "sdlxliff", "mqxliff"],
    isEvident: (start) => xmlRoot(start) === "xliff",
    declaresEncoding: true,
    isCatalogue: true,
    load: async () => (await import("./xliff/xliff-document.js")).xliffDocument,
  },
  markdown: {
    extensions: ["md", "markdown"],
    load: async () => (await import("./markdown/markdown.js")).markdownDocument,
  },
  html: {
    extensions: ["html", "htm", "xhtml"],
    isEvident: (start) => /^\s*<!doctype html/i.test(start) || xmlRoot(start)?.toLowerCase() === "html",
    declaresEncoding: true,
    encodingNamedIn: metaCharset,
    load: async () => (await import("./html/html.js")).htmlDocument,
  },
  srt: {
    extensions: ["srt"],
    isEvident: (start) => /^\s*\d+\s+\d+:\d\d:\d\d[,.]\d+ *-->/.test(start),
    load: async () => (await import("./subtitles/subtitles.js")).srtDocument,
  },
  webvtt: {
    extensions: ["vtt"],
    isEvident: (start) => /^WEBVTT\s/.test(start),
    load: async () => (await import("./subtitles/subtitles.js")).webVttDocument,
  },
  docx: {
    extensions: ["docx", "dotx"],
    isBinary: true,
    isEvident: (start) => start.startsWith("PK\x03\x04") && start.includes("word/document.xml"),
    load: async () => (await import("./docx/docx.js")).docxDocument,
  },
};
