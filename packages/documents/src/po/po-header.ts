export function headerLanguage(header: string, field = "Language"): string | undefined {
  return new RegExp(`^(?:X-)?${field}:[ \t]*([a-z]{2,3}(?:[-_@]\\w+)*)[ \t]*$`, "im").exec(header)?.[1];
}

/** Sets a field where it stands, or adds it at the end. */
export function withField(header: string, field: string, value: string): string {
  const line = `${field}: ${value}`;
  const present = new RegExp(`^${field}:.*`, "im");
  if (present.test(header)) return header.replace(present, () => line);
  return `${header}${header === "" || header.endsWith("\n") ? "" : "\n"}${line}\n`;
}

/** A language code as gettext spells it: "pt_BR" for "pt-br", and "sr@latin" for "sr-Latn". */
export function gettextCode(language: string): string {
  const [, code, script, region = ""] = /^([a-z]+)[-_](Latn|Cyrl)([-_].*)?$/i.exec(language) ?? [];
  if (code !== undefined) return `${gettextCode(code + region)}@${/^L/i.test(script) ? "latin" : "cyrillic"}`;
  const [primary, ...others] = language.split(/[-_]/);
  const spelt = others.map((part) => (part.length === 2 ? part.toUpperCase() : part));
  return [primary.toLowerCase(), ...spelt].join("_");
}

/** The header of a language's first file. The fields that name the project come from the template's. */
export function firstHeader(template: string, language: string, pluralForms: string): string {
  const kept = (field: string): string | undefined =>
    new RegExp(`^${field}:[ \t]*(\\S.*)`, "im").exec(template)?.[1];
  const fields = {
    "Project-Id-Version": kept("Project-Id-Version")?.replace("PACKAGE VERSION", "") ?? "",
    "Report-Msgid-Bugs-To": kept("Report-Msgid-Bugs-To"),
    "POT-Creation-Date": kept("POT-Creation-Date"),
    "PO-Revision-Date": kept("POT-Creation-Date") ?? "",
    "Last-Translator": "Automatically generated",
    "Language-Team": "none",
    Language: gettextCode(language),
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": pluralForms,
  };
  return Object.entries(fields)
    .map(([field, value]) => (value === undefined ? "" : `${field}: ${value}\n`))
    .join("");
}
