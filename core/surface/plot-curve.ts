import type { Bounds } from '../numeric/plane.js';

/** In t, or for a polar curve in θ. */
export type CurveFormulas = { x: string; y: string } | { r: string };

export interface PlotOptions {
  /** Of the parameter. Either end may be infinite. By default all of it for a rational curve, and else 0 to 2π. */
  range?: readonly [from: number, to: number];
  /** The curve is clipped to these. By default they hold all of a bounded curve. */
  bounds?: Readonly<Bounds>;
  tolerance?: number;
  onProgress?: (done: number) => void;
}

export interface PlotResult {
  pathData: string;
  nodes: number;
  tolerance: number;
  /** Those given, or those chosen. */
  bounds: Bounds;
}

export declare function plotCurve(formulas: CurveFormulas, options?: PlotOptions): PlotResult;
