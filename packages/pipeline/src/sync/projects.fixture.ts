/** Writes one small project in each format. An entry is `[key, source, translation]`, and a source file has no translations. */
type Entries = [string, string, string?][];

const each = (entries: Entries, write: (key: string, text: string) => string) =>
  entries.map(([key, source, translation]) => write(key, translation ?? source)).join("");

export const PROJECTS: Record<string, (entries: Entries, language: string) => string> = {
  json: (entries) =>
    `${JSON.stringify({ app: Object.fromEntries(entries.map(([key, source, text]) => [key, text ?? source])) }, null, 2)}\n`,
  yml: (entries, language) => `${language}:\n${each(entries, (key, text) => `  ${key}: ${text}\n`)}`,
  xml: (entries) =>
    `<resources>\n${each(entries, (key, text) => `    <string name="${key}">${text}</string>\n`)}</resources>\n`,
  properties: (entries) => each(entries, (key, text) => `${key}=${text}\n`),
  strings: (entries) => each(entries, (key, text) => `"${key}" = "${text}";\n`),
  ftl: (entries) => each(entries, (key, text) => `${key} = ${text}\n`),
  resx: (entries) =>
    `<root>\n  <resheader name="resmimetype"><value>text/microsoft-resx</value></resheader>\n${each(entries, (key, text) => `  <data name="${key}" xml:space="preserve">\n    <value>${text}</value>\n  </data>\n`)}</root>\n`,
  po: (entries, language) =>
    `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n${entries.map(([key, source, text = ""]) => `\nmsgctxt "${key}"\nmsgid "${source}"\nmsgstr "${text}"\n`).join("")}`,
  xlf: (entries) =>
    `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">\n<file original="app" source-language="en" datatype="plaintext">\n<body>\n${entries.map(([key, source, text]) => `  <trans-unit id="${key}"><source>${source}</source>${text ? `<target>${text}</target>` : ""}</trans-unit>\n`).join("")}</body>\n</file>\n</xliff>\n`,
  ts: (entries, language) =>
    `<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<TS version="2.1" language="${language}">\n<context>\n    <name>App</name>\n${entries.map(([key, source, text]) => `    <message>\n        <source>${source}</source>\n        <comment>${key}</comment>\n        <translation${text ? `>${text}` : ' type="unfinished">'}</translation>\n    </message>\n`).join("")}</context>\n</TS>\n`,
  xcstrings: (entries) => {
    const unit = (value?: string) => value && { stringUnit: { state: "translated", value } };
    const strings = entries.map(([key, source, text]) => [
      key,
      { localizations: { de: unit(text), en: unit(source) } },
    ]);
    return JSON.stringify(
      { sourceLanguage: "en", strings: Object.fromEntries(strings), version: "1.0" },
      null,
      2,
    );
  },
};
