/** Reads messages with the frameworks' own libraries. Each function throws where its library would, and lists the arguments. */
import { parse as parseBbcode } from "@bbob/parser";
import { compile, createCoreContext, translate } from "@intlify/core-base";
import i18next from "i18next";
import { sprintf } from "sprintf-js";
import { parse as parseIcu } from "../../../text/node_modules/@formatjs/icu-messageformat-parser/index.js";

const unique = (names: string[]) => [...new Set(names)].sort();
/** A value shows as its name between two marks, so the arguments can be read off the output. */
const marked = (name) => `⟦${String(name)}⟧`;
const shownIn = (texts: string[]) => unique(texts.flatMap((text) => text.match(/⟦[^⟦⟧]*⟧/g) ?? []));
const fail = (error) => {
  throw error;
};

const instance = i18next.createInstance();
await instance.init({
  lng: "en",
  showSupportNotice: false,
  missingInterpolationHandler: (_, [, name]) => marked(name.split(",")[0].trim()),
  parseMissingKeyHandler: (key, own) => own ?? marked(key),
  interpolation: { escapeValue: false },
});

const icuNames = (elements): string[] =>
  elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type === 0 || type === 7 ? [] : [value]),
    ...icuNames([...children, ...Object.values(options).flatMap((option) => option.value)]),
  ]);
const bbcodeTags = (nodes): string[] =>
  nodes.flatMap((node) =>
    node?.tag ? `${node.tag}${JSON.stringify(node.attrs)}(${bbcodeTags(node.content ?? []).sort()})` : [],
  );

export const ARGUMENTS_BY: Record<string, (message: string) => string[]> = {
  icu: (message) => unique(icuNames(parseIcu(message))),
  i18next(message) {
    instance.addResource("en", "translation", "key", message);
    return shownIn([instance.t("key")]);
  },
  "vue-i18n"(message) {
    const context = createCoreContext({
      locale: "en",
      messages: { en: { key: message } },
      messageCompiler: (text, options) =>
        compile(text, { ...options, warnHtmlMessage: false, onError: fail }),
      messageResolver: (messages, key) => messages[key] ?? marked(key),
    });
    const list = Array.from({ length: 10 }, (_, index) => marked(index));
    const names = Object.fromEntries(
      Array.from(message.matchAll(/\{\s*([a-zA-Z_][\w$-]*)\s*\}/g), ([, name]) => [name, marked(name)]),
    );
    return shownIn([0, 1, 2].map((plural) => translate(context, "key", names, { list, plural })));
  },
  printf: (message) =>
    shownIn([sprintf(message.replace(/(%(?:\d\$)?)d/g, "$1s"), ...[1, 2, 3, 4, 5].map(marked))]),
  bbcode: (message) => bbcodeTags(parseBbcode(message, { onError: fail })).sort(),
};
