/** The encoding that a page's `meta` element names. As in browsers, Latin-1 stands for Windows-1252. */
export function metaCharset(start: string): string | undefined {
  const name = /<meta\s[^<>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(
    start.replace(/<!--.*?(?:-->|$)/gs, ""),
  )?.[1];
  return name?.replace(/^(?:iso-?8859-1|latin-?1)$/i, "windows-1252");
}
