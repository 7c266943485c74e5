import { readFileSync } from "node:fs";
import { totalmem } from "node:os";

/** The bytes that a container or another control group allows, if that is less than the machine has. */
export function memoryLimit(): number | undefined {
  // For no limit, releases of Node.js variously give undefined, 0 and a huge number.
  const limit = process.constrainedMemory();
  return limit > 0 && limit < totalmem() ? limit : undefined;
}

/** The bytes of addresses that `ulimit -v` still leaves this process, if it is set. Only Linux enforces it. */
export function freeAddresses(): number | undefined {
  if (process.platform !== "linux") return undefined;
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1];
    if (limit === undefined) return undefined;
    return (
      Number(limit) -
      1024 * Number(/^VmSize:\s+(\d+)/m.exec(readFileSync("/proc/self/status", "latin1"))?.[1] ?? 0)
    );
  } catch {
    // A sandbox may hide these files.
    return undefined;
  }
}
