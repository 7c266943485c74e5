import { type Kernel, loadKernelOr } from "@phrasemill/runtime/portable";
import { CODE } from "../join-planes.wasm.js";

/** These functions are written in assembly/join-planes.ts. */
interface Joining {
  joinTwo(planes: number, numbers: number, count: number): void;
  joinFour(planes: number, numbers: number, count: number): void;
  sumDifferences(numbers: number, count: number): void;
}

const USUAL_BYTES = 2 << 20;
let kernel: Kernel<Joining> | undefined;

/** Joins two or four planes (see byte-planes.ts) into `length` elements, whose bytes last until the next call. */
export function joinPlanes(planes: Uint8Array[], length: number, isDifferenced: boolean): Uint8Array {
  const count = 16 * Math.ceil(length / 16);
  const numbers = planes.length * count;
  if (kernel === undefined || kernel.memory.byteLength < 2 * numbers)
    kernel = loadKernelOr(plainJoining, CODE, Math.max(2 * numbers, USUAL_BYTES));
  const { functions, memory } = kernel;
  const bytes = new Uint8Array(memory);
  for (const [index, plane] of planes.entries()) {
    if (plane.length === 0) bytes.fill(0, index * count, (index + 1) * count);
    else bytes.set(plane, index * count);
  }
  if (planes.length === 2) {
    functions.joinTwo(0, numbers, count);
  } else {
    functions.joinFour(0, numbers, count);
    if (isDifferenced) functions.sumDifferences(numbers, count);
  }
  return bytes.subarray(numbers, numbers + planes.length * length);
}

function plainJoining(memory: ArrayBuffer): Joining {
  const [bytes, integers] = [new Uint8Array(memory), new Int32Array(memory)];
  const unfoldSign = (code: number): number => (code >>> 1) ^ -(code & 1);
  const join = (width: number, planes: number, numbers: number, count: number): void => {
    for (let plane = 0; plane < width; plane++)
      for (let at = 0; at < count; at++)
        bytes[numbers + width * at + plane] = bytes[planes + plane * count + at];
  };
  return {
    joinTwo: join.bind(undefined, 2),
    joinFour: join.bind(undefined, 4),
    sumDifferences(numbers: number, count: number): void {
      for (let at = numbers >> 2, sum = 0; at < (numbers >> 2) + count; sum = integers[at++])
        integers[at] = sum + unfoldSign(integers[at]);
    },
  };
}
