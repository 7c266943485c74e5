import type { Span } from "../markup/combine.js";

export interface Token extends Span {
  type: string;
  line: number;
  children: Token[];
}
