/** A process and its descendants, as Linux shows them in /proc. Elsewhere a tree is its root, of no size. */
import { readdirSync, readFileSync } from "node:fs";

/** A process may end between any two reads. */
function orIfGone<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export function processTree(root: number): number[] {
  const children = orIfGone(() => readdirSync(`/proc/${root}/task`), []).flatMap(
    (thread) =>
      orIfGone(() => readFileSync(`/proc/${root}/task/${thread}/children`, "latin1"), "").match(/\d+/g) ?? [],
  );
  return [root, ...children.flatMap((child) => processTree(Number(child)))];
}

export function residentBytes(pid: number): number {
  const status = orIfGone(() => readFileSync(`/proc/${pid}/status`, "latin1"), "");
  return 1024 * Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0);
}
