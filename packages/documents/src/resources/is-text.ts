/** Tells texts from the other strings that resource files hold, which a translation would break. */
import { isDatePattern, keyParts } from "@phrasemill/text";

const PLACEHOLDERS_AND_TAGS =
  /%[-+#0-9$.]{0,8}(?:ll|l)?[a-zA-Z@]|[%$]?\{\{?[\w.$ -]{0,80}\}\}?|<\/?[a-z]+-*\d+\/?>/g;

/** Each matches a whole value that has no spaces. */
const CODES: readonly RegExp[] = [
  // Addresses and paths
  /^(?:[a-z][a-z\d+.-]*:\/\/|(?:mailto|tel|data|urn):|www\.|[.~]{0,2}\/\w|[A-Z]:\\)/,
  /^[\w.+-]+@[\w-]+\.[\w.-]+$/,
  /^(?:application|audio|font|image|text|video)\/[a-z\d.+-]+$/,
  // Colours and lengths
  /^#[\da-f]{3,8}$/i,
  /^-?[\d.]+(?:px|r?em|pt|[ds]p|v[hw])$/,
  // Identifiers: dotted (file names too), snake_case, CONSTANT_CASE, camelCase, symbols and references
  /^[\w/-]+(?:\.[a-z][\w/-]*)*\.[a-z][\w/-]+$/,
  /^[a-z\d]+(?:_[a-z\d]+)+$|^[A-Z\d]+(?:_[A-Z\d]+)+$/,
  /^[a-z]{2,}(?:[A-Z][a-z\d]+)+$/,
  /^(?::\w+|@[\w.]*:[\w.]+)$/,
  // Hashes, language tags and literals
  /^(?=.*\d)[\da-f-]{8,}$/i,
  /^[a-z]{2,3}[-_](?:[A-Z]{2}|Latn|Cyrl|Han[st])$/,
  /^(?:true|false|null|ltr|rtl)$/,
];
const COLOUR_FUNCTION = /^(?:rgb|hsl)a?\([^()]*\)$/;
/** A key that ends in such a word holds a setting, if its value is one word in small letters. */
const SETTING =
  /^(?:id|key|slug|type|icon|class|className|colou?r|variant|layout|lang|locale|mode|style|theme|align|alignment|position|direction|format|route|path|url|href|target)$/;

export function isText(text: string, key: string): boolean {
  if (!/\p{L}/u.test(text.replace(PLACEHOLDERS_AND_TAGS, ""))) return false;
  if (isDatePattern(text) || (text.length < 60 && COLOUR_FUNCTION.test(text))) return false;
  if (/\s/.test(text)) return true;
  const isName = /^[a-z][a-z\d-]*$/.test(text) && !key.toLowerCase().includes(text);
  if (isName && keyParts(key).some((part) => SETTING.test(part))) return false;
  return !CODES.some((code) => code.test(text.slice(0, 300)));
}
