/** Where a library caller's warnings go if it has given no `onWarning`. */
export function processWarning(message: string): void {
  process.emitWarning(message, "PhrasemillWarning");
}
