export function headerLanguage(header: string, field = "Language"): string | undefined {
  return new RegExp(`^(?:X-)?${field}:[ \t]*([a-z]{2,3}(?:[-_@]\\w+)*)[ \t]*$`, "im").exec(header)?.[1];
}
