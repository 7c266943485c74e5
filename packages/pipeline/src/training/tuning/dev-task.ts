import type { DecodingTask } from "../../translating/open-model.js";
import type { DevPair } from "./dev-pair.js";

export interface DevTask extends DecodingTask {
  pairs: DevPair[];
  /** By training pair. */
  isHeldOut?: Uint8Array;
  /** The place among the views of units of the one to use, to which `settings` then belong. */
  unitView?: number;
}
