// Small DXFs for tests, and measures of what is read from them.
import type { Warning } from "../base/warnings.ts";
import { dxfToDrawing } from "../dxf/reader/dxf_to_drawing.ts";
import type { DxfReadOptions } from "../dxf/reader/options.ts";
import { type Drawing, isOutline, type Shape } from "../geometry/drawing.ts";
import { toPath } from "../geometry/primitives.ts";
import { flatten } from "../geometry/segments.ts";
import { subpathsOf } from "../geometry/subpaths.ts";

type Sections = Partial<Record<"header" | "tables" | "blocks", string>>;

/** A DXF in mm, from codes and values between spaces. A `·` stands for a space in a value. */
export function dxf(entities: string, sections: Sections = {}): string {
  const { header = "9 $INSUNITS 70 4", tables, blocks } = sections;
  const words = Object.entries({ header, tables, blocks, entities })
    .map(([name, content]) => content === undefined ? "" : section(name, content))
    .join(" ").trim().split(/\s+/);
  return `${words.join("\n").replaceAll("·", " ")}\n0\nEOF\n`;
}

function section(name: string, content: string): string {
  return `0 SECTION 2 ${name.toUpperCase()} ${content} 0 ENDSEC`;
}

/** The groups of x, y pairs whose x has this code. */
export function points(code: number, ...values: number[]): string {
  return values.map((value, i) => `${code + i % 2 * 10} ${value}`).join(" ");
}

export function block(name: string, entities: string, base = "10 0 20 0"): string {
  return `0 BLOCK 2 ${name} ${base} ${entities} 0 ENDBLK `;
}

export interface Read extends Drawing {
  readonly shapes: Shape[];
  /** Left, bottom, right and top, with Y up as in the file. */
  readonly box: number[];
  readonly warnings: Warning[];
  readonly codes: string[];
}

export async function read(input: string | Uint8Array, options?: DxfReadOptions): Promise<Read> {
  const warnings: Warning[] = [];
  const drawing = await dxfToDrawing(input, { ...options, onWarning: (w) => warnings.push(w) });
  const { minX, minY, maxX, maxY } = drawing.bounds;
  return {
    ...drawing,
    shapes: drawing.layers.flatMap(({ shapes }) => shapes),
    box: [minX, -maxY, maxX, -minY],
    warnings,
    codes: warnings.map(({ code }) => code),
  };
}

/** Each subpath as x, y pairs that lie on it, with chords that follow it closely. */
export function polylinesOf(shapes: readonly Shape[]): number[][] {
  return shapes.filter(isOutline).flatMap((shape) => subpathsOf(toPath(shape)))
    .map((subpath) => flatten(subpath, 0.0005));
}

/** How far the farthest corner of one polyline is from another polyline. */
export function farthest(from: readonly number[], to: readonly number[], enough = 0): number {
  let worst = 0;
  let near = 0;
  const count = to.length / 2 - 1;
  for (let i = 0; i < from.length; i += 2) {
    let least = Infinity;
    const start = near;
    for (let step = 0; step < count && least > Math.max(worst, enough); step++) {
      const chord = (start + step) % count;
      const away = distanceToChord(from[i]!, from[i + 1]!, to, 2 * chord);
      if (away < least) [least, near] = [away, chord];
    }
    worst = Math.max(worst, least);
  }
  return worst;
}

function distanceToChord(x: number, y: number, line: readonly number[], at: number): number {
  const dx = line[at + 2]! - line[at]!;
  const dy = line[at + 3]! - line[at + 1]!;
  const u = x - line[at]!;
  const v = y - line[at + 1]!;
  const share = Math.max(0, Math.min(1, (u * dx + v * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((u - share * dx) ** 2 + (v - share * dy) ** 2);
}
