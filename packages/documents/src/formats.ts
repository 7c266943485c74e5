/** The formats that can be translated. A format's module, and so its parser, is loaded only when it is met. */
import type { Document, DocumentOptions } from "./document.js";
import { metaCharset } from "./html/meta-charset.js";
import type { Localise } from "./localisation.js";
import type { OutlineReader } from "./resources/outline.js";
import {
  isAndroid,
  isAppleStrings,
  isJson,
  isMarkdown,
  isPo,
  isStringCatalog,
  isYaml,
  type Recognition,
  xmlRoot,
} from "./signs.js";

type Reader<Content> = (
  content: Content,
  options: DocumentOptions,
) => Document<Content> | Promise<Document<Content>>;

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
  /** A format with keys has this, by which its files are paired with those of any other. */
  loadOutline?(): Promise<OutlineReader>;
  /** Only the formats that `sync` can keep translated have this. */
  loadLocaliser?(): Promise<Localise>;
  /** For a format that keeps all languages in one file: lists those of a text, its source language first. */
  languagesIn?(text: string, file: string): Promise<string[]>;
}

/** It is recognised by its first bytes, read as Latin-1. */
export interface BinaryFormat extends Recognition {
  isBinary: true;
  load(): Promise<Reader<Uint8Array>>;
}

export type Format = TextFormat | BinaryFormat;

function outlined(
  loadOutline: () => Promise<OutlineReader>,
): Pick<TextFormat, "loadOutline" | "loadLocaliser"> {
  return {
    loadOutline,
    loadLocaliser: async () => (await import("./resources/localise.js")).localiser(await loadOutline()),
  };
}

/** By the names that `--format` takes. */
export const FORMATS: Readonly<Record<string, Format>> = {
  text: { extensions: ["txt"], load: async () => (await import("./plain-text.js")).textDocument },
  json: {
    extensions: ["json", "jsonc", "arb"],
    isEvident: (start, extension) => isJson(start) && extension !== "xcstrings" && !isStringCatalog(start),
    fitsName: (start, extension) => extension !== "arb" || /^\s*\{\s*["}]/.test(start),
    load: async () => (await import("./resources/json.js")).jsonDocument,
    ...outlined(async () => (await import("./resources/json.js")).jsonOutline),
  },
  yaml: {
    extensions: ["yaml", "yml"],
    isEvident: isYaml,
    load: async () => (await import("./resources/yaml.js")).yamlDocument,
    ...outlined(async () => (await import("./resources/yaml.js")).yamlOutline),
  },
  android: {
    extensions: [],
    isEvident: isAndroid,
    declaresEncoding: true,
    load: async () => (await import("./resources/android.js")).androidDocument,
    ...outlined(async () => (await import("./resources/android.js")).androidOutline),
  },
  properties: {
    extensions: ["properties"],
    legacyEncoding: "iso-8859-1",
    load: async () => (await import("./resources/properties.js")).propertiesDocument,
    ...outlined(async () => (await import("./resources/properties.js")).propertiesOutline),
  },
  strings: {
    extensions: ["strings"],
    isEvident: isAppleStrings,
    fitsName: (start) => xmlRoot(start) === undefined,
    load: async () => (await import("./resources/apple-strings.js")).appleStringsDocument,
    ...outlined(async () => (await import("./resources/apple-strings.js")).appleStringsOutline),
  },
  resx: {
    extensions: ["resx", "resw"],
    isEvident: (start) => xmlRoot(start) === "root" && start.includes("text/microsoft-resx"),
    declaresEncoding: true,
    load: async () => (await import("./resources/resx.js")).resxDocument,
    ...outlined(async () => (await import("./resources/resx.js")).resxOutline),
  },
  po: {
    extensions: ["po", "pot"],
    isEvident: isPo,
    fitsName: (start) => /^msgid\s*"/m.test(start) || !/^[ \t]*[^#\s]/m.test(start),
    declaresEncoding: true,
    isCatalogue: true,
    load: async () => (await import("./po/po-document.js")).poDocument,
    loadLocaliser: async () => (await import("./po/po-localise.js")).localisePo,
  },
  fluent: {
    extensions: ["ftl"],
    fitsName: (start) => /^-?[a-zA-Z][\w-]* *=/m.test(start),
    load: async () => (await import("./fluent.js")).fluentDocument,
    ...outlined(async () => (await import("./fluent.js")).fluentOutline),
  },
  xliff: {
    extensions: ["xlf", "xliff", "sdlxliff", "mqxliff"],
    isEvident: (start) => xmlRoot(start) === "xliff",
    declaresEncoding: true,
    isCatalogue: true,
    load: async () => (await import("./xliff/xliff-document.js")).xliffDocument,
    loadLocaliser: async () => (await import("./xliff/xliff-localise.js")).localiseXliff,
  },
  qt: {
    extensions: [],
    isEvident: (start) => xmlRoot(start) === "TS" && /<TS\b[^<>]*(?:\/>|>\s*<)/.test(start),
    declaresEncoding: true,
    isCatalogue: true,
    load: async () => (await import("./qt/qt-catalogue.js")).qtDocument,
    loadLocaliser: async () => (await import("./qt/qt-catalogue.js")).localiseQt,
  },
  xcstrings: {
    extensions: ["xcstrings"],
    isEvident: isStringCatalog,
    isCatalogue: true,
    load: async () => (await import("./xcstrings/xcstrings-catalogue.js")).xcstringsDocument,
    loadLocaliser: async () => (await import("./xcstrings/xcstrings-catalogue.js")).localiseXcstrings,
    languagesIn: async (text, file) =>
      (await import("./xcstrings/xcstrings-file.js")).readXcstrings(text, file).languages,
  },
  markdown: {
    extensions: ["md", "markdown"],
    fitsName: (start, extension) => extension !== "md" || isMarkdown(start),
    load: async () => (await import("./markdown/markdown.js")).markdownDocument,
  },
  mdx: { extensions: ["mdx"], load: async () => (await import("./markdown/mdx.js")).mdxDocument },
  html: {
    extensions: ["html", "htm", "xhtml"],
    isEvident: (start) => /^\s*<!doctype html/i.test(start) || xmlRoot(start)?.toLowerCase() === "html",
    declaresEncoding: true,
    encodingNamedIn: metaCharset,
    load: async () => (await import("./html/html.js")).htmlDocument,
  },
  srt: {
    extensions: ["srt"],
    fitsName: (start) => start.includes("-->"),
    isEvident: (start) => /^\s*\d+\s+\d+:\d\d:\d\d[,.]\d+ *-->/.test(start),
    load: async () => (await import("./subtitles/subtitles.js")).srtDocument,
  },
  webvtt: {
    extensions: ["vtt"],
    fitsName: (start) => /^WEBVTT|-->/.test(start),
    isEvident: (start) => /^WEBVTT\s/.test(start),
    load: async () => (await import("./subtitles/subtitles.js")).webVttDocument,
  },
  usfm: {
    extensions: ["usfm", "sfm", "ptx"],
    // Toolbox's dictionaries are .sfm files too.
    fitsName: (start) => /^\s*\\(?:id|[cv])\s/m.test(start),
    isEvident: (start) => /^\s*\\id [A-Z\d]{3}\s/.test(start),
    load: async () => (await import("./usfm/usfm.js")).usfmDocument,
  },
  docx: {
    extensions: ["docx", "dotx"],
    isBinary: true,
    isEvident: (start) => start.startsWith("PK\x03\x04") && start.includes("word/document.xml"),
    load: async () => (await import("./docx/docx.js")).docxDocument,
  },
};
