/**
 * The URL of a worker or page that the caller's package builds, given its path inside `dist/`. It holds
 * for a caller at any depth of `src/`, of a package's `dist/` or of the published bundle.
 */
export function builtFile(moduleUrl: string | undefined, path: string): string {
  // In a CommonJS bundle, a module has no URL.
  const callerUrl = moduleUrl ?? "";
  const packageRoot = callerUrl.slice(
    0,
    Math.max(callerUrl.lastIndexOf("/src/"), callerUrl.lastIndexOf("/dist/")),
  );
  return `${packageRoot}/dist/${path}`;
}
