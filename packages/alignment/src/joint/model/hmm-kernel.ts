import { loadKernelOr } from "@phrasemill/runtime/portable";
import { CODE } from "../../forward-backward.wasm.js";
import { type KernelExports, plainKernel } from "./plain-hmm-kernel.js";

const PAGE_BYTES = 65536;
/** The first page holds the compiled code's own constants. */
const FIRST_FREE = PAGE_BYTES / 4;
/** The kernel reads rows eight floats at a time. */
export const LANES = 8;

/**
 * One direction's HMM for one pair, in the memory of assembly/forward-backward.ts. State i is source
 * position i, and the last state is the start of the sentence. The fields below are indices into `floats`:
 * call `resize`, fill the inputs, call `run`, read the outputs.
 */
export class HmmKernel {
  /** Replaced when the memory grows. */
  floats: Float32Array = new Float32Array(0);
  sourceLength = 0;
  targetLength = 0;
  /** The length of a matrix row. */
  stride = 0;
  /** Room for the jump weights that `setJumps` points to, kept from pair to pair. */
  readonly weights: number = FIRST_FREE;
  /** In: `[target * stride + source]`. */
  emissions = 0;
  /** In: by target, the weight of leaving it unlinked. */
  nulls = 0;
  /** In: by state, the weight of ending there. `run` overwrites it. */
  finalWeights = 0;
  /** Out: laid out like `emissions`. */
  posteriors = 0;
  /** Out, on request: the expected number of jumps, `[state * stride + source]`. */
  jumpCounts = 0;
  private jumpRows = 0;
  private jumpScales = 0;
  /** The forward probabilities α. Row j is over the last linked position before target j, scaled to sum to 1. */
  private alphas = 0;
  private scales = 0;
  private emissionBetas = 0;
  private activeStates = 0;
  private integers: Int32Array = new Int32Array(0);
  private free = 0;
  private code: KernelExports;

  /** No jump leaves a state whose forward probability is below `beam`. */
  constructor(
    private readonly weightCount: number,
    private readonly beam: number,
  ) {
    this.code = this.moveTo(FIRST_FREE + weightCount);
    this.resize(1, 1);
  }

  /** Lays out a pair, with emissions of 0. */
  resize(sourceLength: number, targetLength: number): void {
    const stride = roundUp(sourceLength + 1);
    this.sourceLength = sourceLength;
    this.targetLength = targetLength;
    this.stride = stride;
    this.free = this.weights + roundUp(this.weightCount);
    this.emissions = this.allocate(targetLength * stride);
    this.finalWeights = this.allocate(stride);
    this.nulls = this.allocate(targetLength);
    this.jumpRows = this.allocate(stride);
    this.jumpScales = this.allocate(stride);
    this.scales = this.allocate(targetLength);
    this.emissionBetas = this.allocate(stride);
    this.activeStates = this.allocate(stride + 1);
    this.posteriors = this.allocate(targetLength * stride);
    this.alphas = this.allocate((targetLength + 1) * stride);
    this.jumpCounts = this.allocate((sourceLength + 1) * stride);
    if (this.free > this.floats.length) this.code = this.moveTo(this.free);
    this.floats.fill(0, this.emissions, this.nulls);
  }

  /** The jump from `state` to source position i has probability `floats[weights + row + i] * scale`. */
  setJumps(state: number, row: number, scale: number): void {
    this.integers[this.jumpRows + state] = 4 * (this.weights + row);
    this.floats[this.jumpScales + state] = scale;
  }

  /** Fills the outputs, and returns the logarithm of the summed weight of all paths. */
  run(countsJumps: boolean): number {
    const { floats, targetLength, stride, finalWeights } = this;
    const states = this.sourceLength + 1;
    const { emissions, nulls, jumpRows, jumpScales, posteriors, alphas, scales, activeStates } = this;
    const shared = [emissions, nulls, jumpRows, jumpScales, posteriors, alphas, scales, activeStates].map(
      toBytes,
    );
    const logWeight = this.code.forward(states, targetLength, 4 * stride, ...shared, this.beam);
    let finalTotal = 0;
    for (let state = 0; state < states; state++)
      finalTotal += floats[alphas + targetLength * stride + state] * floats[finalWeights + state];
    for (let state = 0; state < states; state++) floats[finalWeights + state] /= finalTotal;
    if (countsJumps) floats.fill(0, this.jumpCounts, this.jumpCounts + states * stride);
    const jumpCounts = countsJumps ? 4 * this.jumpCounts : 0;
    this.code.backward(
      states,
      targetLength,
      4 * stride,
      ...shared,
      this.beam,
      4 * finalWeights,
      4 * this.emissionBetas,
      jumpCounts,
    );
    return logWeight + Math.log(finalTotal);
  }

  posterior(source: number, target: number): number {
    return this.floats[this.posteriors + target * this.stride + source];
  }

  /** Takes the jump weights along to a new instance, with room for twice `length` floats. */
  private moveTo(length: number): KernelExports {
    const { functions, memory } = loadKernelOr(plainKernel, CODE, 8 * length);
    const weights = this.floats.subarray(this.weights, this.weights + this.weightCount);
    this.floats = new Float32Array(memory);
    this.integers = new Int32Array(memory);
    this.floats.set(weights, this.weights);
    return functions;
  }

  private allocate(length: number): number {
    const start = this.free;
    this.free += roundUp(length);
    return start;
  }
}

function roundUp(length: number): number {
  return (length + LANES - 1) & -LANES;
}

function toBytes(index: number): number {
  return 4 * index;
}
