/** Characters that XML cannot hold become spaces. */
export function escapeXml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("\r", "&#13;")
    .replace(/(?![\t\n\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

export function escapeAttribute(text: string): string {
  return escapeXml(text).replaceAll('"', "&quot;");
}
