import { escapeAttribute, escapeXml } from "@phrasemill/documents/no-parsers";
import type { RawPair } from "../corpus-input.js";

/** How to write a file of pairs: its start, each pair, and its end. */
export interface PairFormat {
  start: string;
  /** Nothing, if the format cannot hold the pair. */
  pair(pair: RawPair): string | undefined;
  end: string;
}

/** Text without anything that some program would take for a line end, and with single spaces. */
export function onOneLine(text: string): string {
  return text.replace(/[ \p{Cc}\u2028\u2029]+/gu, " ").trim();
}

export const separatedFormat: PairFormat = {
  start: "",
  pair: ({ source, target }: RawPair): string | undefined => {
    const sides = [source, target].map(onOneLine);
    return sides.some((side) => ` ${side} `.includes(" ||| ")) ? undefined : `${sides.join(" ||| ")}\n`;
  },
  end: "",
};

export function tmxFormat(sourceLang: string, targetLang: string): PairFormat {
  const [source, target] = [sourceLang, targetLang].map((code) => escapeAttribute(code.replaceAll("_", "-")));
  const variant = (code: string, text: string): string =>
    `      <tuv xml:lang="${code}"><seg>${escapeXml(text)}</seg></tuv>\n`;
  const tool = 'creationtool="Phrasemill" creationtoolversion="1" o-tmf="Phrasemill"';
  const header = `<header ${tool} segtype="sentence" datatype="plaintext" adminlang="en" srclang="${source}"/>`;
  return {
    start: `<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n  ${header}\n  <body>\n`,
    pair: (pair) => `    <tu>\n${variant(source, pair.source)}${variant(target, pair.target)}    </tu>\n`,
    end: "  </body>\n</tmx>\n",
  };
}
