/**
 * Translation tools write a bare `&`, and characters beyond U+FFFF as two references such as `&#xD83D;&#xDE00;`.
 * XML allows neither, so their `&` is hidden from the parser behind one other character, which keeps all offsets.
 */

/** No XML text holds this character. */
const MASK = "\ufffe";
const AMPERSAND = /&(?:#x([\da-fA-F]{1,30});|#(\d{1,30});|([\p{L}_:][\p{L}\p{N}_:.-]{0,30});)?|\ufffe/gu;
const UNFINISHED_REFERENCE = /&[^\s&<;]*$/;
const LONGEST_REFERENCE = 34;

export function mask(text: string): string {
  return text.replace(AMPERSAND, (written, hexadecimal?: string, decimal?: string, name?: string) => {
    if (written === MASK) return "\ufffd";
    const code = Number(decimal ?? `0x${hexadecimal}`);
    const isSound = name !== undefined || code < 0xd800 || code > 0xdfff;
    return isSound ? written : MASK + written.slice(1);
  });
}

export async function* maskAmpersands(
  texts: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string> {
  let held = "";
  for await (const text of texts) {
    const whole = held + text;
    held = UNFINISHED_REFERENCE.exec(whole.slice(-LONGEST_REFERENCE))?.[0] ?? "";
    yield mask(whole.slice(0, whole.length - held.length));
  }
  yield mask(held);
}

/** For CDATA, where nothing is a reference. */
export function unmaskAmpersands(text: string): string {
  return text.replaceAll(MASK, "&");
}

export function resolveAmpersands(text: string): string {
  if (!text.includes(MASK)) return text;
  const halves = /\ufffe#(x0*[dD][89a-fA-F][\da-fA-F]{2}|0*5[5-7]\d{3});/g;
  return unmaskAmpersands(
    text.replace(halves, (_, number) => String.fromCharCode(Number(`0${number}`))),
  ).toWellFormed();
}
