import { totalmem } from "node:os";

/** The bytes that a container or another control group allows, if that is less than the machine has. */
export function memoryLimit(): number | undefined {
  // For no limit, releases of Node.js variously give undefined, 0 and a huge number.
  const limit = process.constrainedMemory();
  return limit > 0 && limit < totalmem() ? limit : undefined;
}
