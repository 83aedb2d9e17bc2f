import type { Matrix } from "../../geometry/matrix.ts";
import type { Font, Shading, Tiling } from "../engine/pdfjs.ts";
import type { Canvas } from "./canvas.ts";
import type { Clip } from "./clip.ts";

/** A colour, or a pattern with the matrix that puts it on the canvas. */
export type Paint =
  | string
  | { readonly tiling: Tiling; readonly matrix: Matrix }
  | { readonly shading: Shading; readonly matrix: Matrix };

/** PDF's graphics state: what `q` saves and `Q` restores. */
export interface State {
  canvas: Canvas;
  /** From the current coordinates to the canvas's mm. */
  matrix: Matrix;
  /** The matrix at the start of the page or form, by which patterns are placed. */
  baseMatrix: Matrix;
  clips: readonly Clip[];
  /** The soft mask's id. */
  mask?: string;
  /** A value of CSS's `mix-blend-mode`. */
  blend?: string;
  fill: Paint;
  stroke: Paint;
  fillAlpha: number;
  strokeAlpha: number;
  lineWidth: number;
  lineCap: number;
  lineJoin: number;
  miterLimit: number;
  dashes: readonly number[];
  dashOffset: number;
  font?: Font | string;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  /** How text is stretched along its line. 1 leaves it as it is. */
  textStretch: number;
  leading: number;
  textRise: number;
  textMode: number;
}

export function initialState(canvas: Canvas, matrix: Matrix): State {
  return {
    canvas,
    matrix,
    baseMatrix: matrix,
    clips: [],
    mask: undefined,
    blend: undefined,
    fill: "#000000",
    stroke: "#000000",
    fillAlpha: 1,
    strokeAlpha: 1,
    lineWidth: 1,
    lineCap: 0,
    lineJoin: 0,
    miterLimit: 10,
    dashes: [],
    dashOffset: 0,
    font: undefined,
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    textStretch: 1,
    leading: 0,
    textRise: 0,
    textMode: 0,
  };
}

/** The state for content that is drawn on its own canvas, and then laid on this one's as a whole. */
export function stateApart(state: State, canvas: Canvas): State {
  const opaque = { mask: undefined, blend: undefined, fillAlpha: 1, strokeAlpha: 1 };
  return { ...state, ...opaque, canvas, clips: [] };
}
