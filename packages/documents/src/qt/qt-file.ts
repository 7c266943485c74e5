/** Reads a Qt Linguist file, for translating and for training alike. */
import { FileError } from "@phrasemill/runtime/portable";
import type { TrainingEntry } from "../catalogue/catalogue.js";
import type { LocalisedPair } from "../localisation.js";
import { countsOf, defaultForms, type PluralForm } from "../po/plural-forms.js";
import { childrenNamed, descendants, readRoot, type XmlElement } from "../xml/xml.js";
import { numerusForms } from "./qt-plurals.js";

export interface QtMessage {
  element: XmlElement;
  /** Qt knows a message by its id, or else by its context, source and comment together. */
  key: string;
  contextName: string;
  /** This is what `msgctxt` is in a PO file. */
  context: string | undefined;
  source: string;
  isPlural: boolean;
  /** Each plural form has its length variants, of which the first is the full text. */
  forms: string[][];
  isUnfinished: boolean;
  isObsolete: boolean;
}

export interface QtFile {
  xml: string;
  file: string;
  root: XmlElement;
  language: string | undefined;
  sourceLanguage: string | undefined;
  messages: QtMessage[];
}

export function child(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenNamed(element, name)[0];
}

export function readQt(xml: string, file: string): QtFile {
  const root = readRoot(xml, file, "TS");
  if (root === undefined) throw new FileError(file, "is no Qt Linguist file, whose root is <TS>", 1);
  const seen = new Map<string, number>();
  const messages = descendants(root, ({ name }) => name === "message").map((element): QtMessage => {
    const message = messageOf(element, file);
    // A repeated message is numbered, and one that is in use never yields its key to an obsolete one.
    const name = `${message.isObsolete} ${message.key}`;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? message : { ...message, key: `${message.key}\\#${count}` };
  });
  const { language, sourcelanguage } = root.attributes;
  return {
    xml,
    file,
    root,
    language: language || undefined,
    sourceLanguage: sourcelanguage || undefined,
    messages,
  };
}

function messageOf(element: XmlElement, file: string): QtMessage {
  const fault = (reason: string): FileError => new FileError(file, reason, element.line);
  const { id, numerus } = element.attributes;
  const [translation, second] = childrenNamed(element, "translation");
  const type = translation?.attributes.type;
  if (element.parent?.name !== "context") throw fault("has a <message> outside any <context>");
  if (!id && !child(element, "source")) throw fault("has a <message> with neither a <source> nor an id");
  if (second !== undefined) throw fault("has a <message> with more than one <translation>");
  if (type && !["unfinished", "vanished", "obsolete"].includes(type))
    throw fault(`has a translation of the unknown type "${type}"`);
  const isPlural = numerus === "yes";
  const partsOf = (holder: XmlElement | undefined, name: string): XmlElement[] => {
    if (holder?.children.some((part) => (typeof part === "string" ? part.trim() : part.name !== name)))
      throw fault(`has a <${holder.name}> that should hold only <${name}> elements`);
    return childrenNamed(holder, name);
  };
  const variantsOf = (form: XmlElement | undefined): string[] =>
    (form?.attributes.variants === "yes" ? partsOf(form, "lengthvariant") : [form]).map((variant) =>
      textOf(variant, file),
    );
  const contextName = textOf(child(element.parent, "name"), file);
  const [source, comment] = ["source", "comment"].map((name) => textOf(child(element, name), file));
  return {
    element,
    key: (id ? [id] : [contextName, source, ...(comment ? [comment] : [])])
      .map((part) => part.replace(/[\\|]/g, "\\$&"))
      .join("|"),
    contextName,
    context: id || (comment ? `${contextName}|${comment}` : contextName) || undefined,
    source,
    isPlural,
    forms: (isPlural ? partsOf(translation, "numerusform") : [translation]).map(variantsOf),
    isUnfinished: type === "unfinished",
    isObsolete: type === "vanished" || type === "obsolete",
  };
}

/** Qt spells the control characters that XML forbids as `<byte value="x1b"/>`. */
export function textOf(element: XmlElement | undefined, file: string): string {
  const pieces = (element?.children ?? []).map((part) => {
    if (typeof part === "string") return part;
    const code = Number(part.attributes.value?.replace(/^x/, "0x"));
    if (part.name === "byte" && code >= 0 && code <= 0xffff) return String.fromCharCode(code);
    throw new FileError(file, `has an unexpected <${part.name}> inside <${element?.name}>`, part.line);
  });
  return pieces.join("");
}

export function isTranslated({ forms }: QtMessage): boolean {
  return forms.flat().some(Boolean);
}

/** All forms translate the one source text, so only these details tell them apart. */
export function formDetails(forms: readonly PluralForm[]): Pick<LocalisedPair, "count" | "isSingular">[] {
  return countsOf(forms, [""]).map((count, form) => ({
    count,
    ...(forms[form].isSingular && { isSingular: true }),
  }));
}

/** There are none if the plural has more than two forms, and they do not fit the language's `rule`. */
export function pairsOf(
  { source, context }: QtMessage,
  { forms, isPlural }: QtMessage,
  rule: readonly PluralForm[] | undefined,
): LocalisedPair[] {
  const fits = rule?.length === forms.length;
  if (!fits && forms.length > 2) return [];
  const details = isPlural ? formDetails(fits ? rule : defaultForms(forms.length)) : [];
  return forms.flatMap(([target], form) => (target ? [{ source, target, context, ...details[form] }] : []));
}

/** `language` serves where the file names none. */
export function qtTrainingEntries(qt: QtFile, language: string | undefined): TrainingEntry[] {
  const rule = numerusForms(qt.language ?? language);
  return qt.messages.map((message): TrainingEntry => {
    const { line } = message.element;
    if (message.isObsolete) return { line, pairs: [], skipped: "obsolete" };
    if (!isTranslated(message) || !message.source) return { line, pairs: [], skipped: "untranslated" };
    if (message.isUnfinished) return { line, pairs: [], skipped: "fuzzy" };
    const pairs = pairsOf(message, message, rule);
    return { line, pairs, skipped: pairs.length === 0 ? "unclear plural" : undefined };
  });
}
