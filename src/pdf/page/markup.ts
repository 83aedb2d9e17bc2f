// Numbers, matrices and outlines as SVG spells them.
import { formatNumber, TextBuffer } from "../../base/text_buffer.ts";
import type { Bounds, PathShape } from "../../geometry/drawing.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import { DEFAULT_PRECISION } from "../../svg/writer/options.ts";
import { writePathData } from "../../svg/writer/path_data.ts";

const FACTOR_DIGITS = 7;

/** Attributes with numbers for values, each after a space. */
export function numbers(values: Readonly<Record<string, number>>): string {
  let text = "";
  for (const name in values) text += ` ${name}="${formatNumber(values[name]!, 4)}"`;
  return text;
}

export function boxAttributes({ minX, minY, maxX, maxY }: Bounds): string {
  return numbers({ x: minX, y: minY, width: maxX - minX, height: maxY - minY });
}

export function opacityAttribute(name: string, alpha: number): string {
  return alpha < 1 ? numbers({ [name]: alpha }) : "";
}

export function matrixText({ a, b, c, d, e, f }: Matrix): string {
  const shift = `${formatNumber(e, 4)} ${formatNumber(f, 4)}`;
  return `matrix(${factor(a)} ${factor(b)} ${factor(c)} ${factor(d)} ${shift})`;
}

/** A number that is multiplied keeps its digits, however small it is. */
export function factor(value: number): number {
  return value && Number(value.toPrecision(FACTOR_DIGITS));
}

export function pathData(path: PathShape, decimals: number = DEFAULT_PRECISION): string {
  const out = new TextBuffer(decimals);
  writePathData(out, path);
  return out.toString();
}
