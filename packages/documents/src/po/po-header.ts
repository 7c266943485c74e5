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

/** A language code as gettext spells it: "pt_BR" for "pt-br". */
export function gettextCode(language: string): string {
  const [primary, ...others] = language.split(/[-_]/);
  const spelt = others.map((part) => (part.length === 2 ? part.toUpperCase() : part));
  return [primary.toLowerCase(), ...spelt].join("_");
}
