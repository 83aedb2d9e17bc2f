// Small SVGs, one to a feature, each beside the picture that Chromium made of it.
import { differingShare, type Picture } from "./pictures.ts";

export interface SvgCase {
  readonly name: string;
  readonly svg: string;
  readonly moves: boolean;
  /** Where Chromium's picture is kept, if it is a still. */
  readonly pictureFile: URL;
}

export const CASE_SCALE = 2;

const FOLDER = new URL("../../testdata/svg/", import.meta.url);
/** For antialiasing: at most 0.5% of the pixels may differ by more than 48 of 255 levels. */
const LEVELS = 48;
const SHARE = 0.005;

export function svgCases(): SvgCase[] {
  const files = [...Deno.readDirSync(FOLDER)].map(({ name }) => name).sort();
  return files.filter((file) => file.endsWith(".svg")).map((file) => {
    const svg = Deno.readTextFileSync(new URL(file, FOLDER));
    const name = file.slice(0, -".svg".length);
    const moves = /<animate|@keyframes/.test(svg);
    return { name, svg, moves, pictureFile: new URL(`${name}.png`, FOLDER) };
  });
}

/** Whether two opaque pictures of an SVG agree. Glyphs may lie a pixel apart. */
export function picturesAgree(svg: string, a: Picture, b: Picture): boolean {
  if (differingShare(a, b, LEVELS) <= SHARE) return true;
  const hasText = /<text|<foreignObject|svg\+xml/.test(svg);
  return hasText && a.width === b.width && strayShare(a, b) + strayShare(b, a) <= SHARE / 2;
}

/** The share of the pixels of `a` that are unlike all around the same place in `b`. */
function strayShare(a: Picture, { data, width }: Picture): number {
  const around = [-width, 0, width].flatMap((row) =>
    [-1, 0, 1].map((column) => 4 * (row + column))
  );
  const isStray = (at: number): boolean => {
    if (Math.abs(a.data[at]! - data[at]!) <= LEVELS) return false;
    const near = around.map((step) => data[at + step] ?? data[at]!);
    return a.data[at]! < Math.min(...near) - LEVELS || a.data[at]! > Math.max(...near) + LEVELS;
  };
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (isStray(at) || isStray(at + 1) || isStray(at + 2)) count++;
  }
  return 4 * count / data.length;
}
