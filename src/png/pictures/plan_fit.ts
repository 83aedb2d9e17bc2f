// How to replace a picture with one whose pixels are the canvas's own.
import { Box } from "../../geometry/bounds.ts";
import { invert, type Matrix, multiply, norm } from "../../geometry/matrix.ts";
import { boundsOf, type Rect } from "../../svg/document/lengths.ts";
import type { Size } from "../page_size.ts";
import type { Placing } from "./placing.ts";
import type { Spread } from "./taps.ts";

export interface Fit {
  /** How to scale the picture along its own axes. */
  readonly across: Spread;
  readonly down: Spread;
  /** Where the result goes: in the element's space, or with `turn` in the canvas's. */
  readonly box: Rect;
  /** For a picture at an angle: from the box's pixels to those of the scaled picture. */
  readonly turn?: Matrix;
}

/** A stretch of one of the element's axes. */
type Range = readonly [start: number, length: number];

interface Axis {
  readonly spread: Spread;
  /** The whole pixels around it. */
  readonly range: Range;
}

/** What rounding leaves of a whole pixel, or of a right angle across a whole picture. */
const NOISE_PIXELS = 0.002;
/** A picture that reaches further beyond the canvas than this is not worth scaling whole. */
const MAX_CANVASES = 3;

/** Nothing if the picture is better left to the rasteriser. */
export function planFit(placing: Placing, canvas: Size): Fit | undefined {
  const fit = uprightFit(placing, canvas) ??
    (placing.isFree ? turnedFit(placing, canvas) : undefined);
  if (!fit) return;
  const { across, down, box } = fit;
  const isShown = across.to > across.from && down.to > down.from && box.width > 0 && box.height > 0;
  const pixels = Math.ceil(across.to) * Math.ceil(down.to);
  return isShown && pixels <= MAX_CANVASES * canvas.width * canvas.height ? fit : undefined;
}

/** For a picture whose sides run along the canvas's, mirrored or not. */
function uprightFit({ toCanvas, whole, viewport, isFree }: Placing, canvas: Size): Fit | undefined {
  const { a, b, c, d, e, f } = toCanvas;
  const drift = (x: number, y: number): number => norm(x * whole.width, y * whole.height);
  const isSideways = drift(a, d) < drift(b, c);
  if (Math.min(drift(a, d), drift(b, c)) > NOISE_PIXELS) return;
  const shiftX = e + (isSideways ? a * whole.x : c * whole.y);
  const shiftY = f + (isSideways ? d * whole.y : b * whole.x);
  const along = (zoom: number, shift: number, side: number, from: "x" | "y"): Axis => {
    const length = from === "x" ? "width" : "height";
    const onCanvas: Range = [Math.min(-shift / zoom, (side - shift) / zoom), side / Math.abs(zoom)];
    const limits: Range[] = [[viewport[from], viewport[length]], ...isFree ? [onCanvas] : []];
    return axisOf([whole[from], whole[length]], limits, Math.abs(zoom), Math.sign(zoom) * shift);
  };
  const across = isSideways
    ? along(b, shiftY, canvas.height, "x")
    : along(a, shiftX, canvas.width, "x");
  const down = isSideways
    ? along(c, shiftX, canvas.width, "y")
    : along(d, shiftY, canvas.height, "y");
  return { across: across.spread, down: down.spread, box: boxOf(across, down) };
}

function turnedFit({ toCanvas, whole, viewport }: Placing, canvas: Size): Fit {
  const zoomX = norm(toCanvas.a, toCanvas.b);
  const zoomY = norm(toCanvas.c, toCanvas.d);
  const across = axisOf([whole.x, whole.width], [[viewport.x, viewport.width]], zoomX, 0);
  const down = axisOf([whole.y, whole.height], [[viewport.y, viewport.height]], zoomY, 0);
  const own = boxOf(across, down);
  const around = new Box().addMapped(boundsOf(own), toCanvas);
  const x = Math.max(0, Math.floor(around.minX - 1));
  const y = Math.max(0, Math.floor(around.minY - 1));
  const width = Math.min(canvas.width, Math.ceil(around.maxX + 1)) - x;
  const height = Math.min(canvas.height, Math.ceil(around.maxY + 1)) - y;
  const toScaled = { a: zoomX, b: 0, c: 0, d: zoomY, e: -zoomX * own.x, f: -zoomY * own.y };
  const toOwn = invert({ ...toCanvas, e: toCanvas.e - x, f: toCanvas.f - y });
  const box = { x, y, width, height };
  return { across: across.spread, down: down.spread, box, turn: multiply(toScaled, toOwn) };
}

/** The pixels' edges are where `zoom` times a length, plus `shift`, is whole. */
function axisOf(whole: Range, limits: Range[], zoom: number, shift: number): Axis {
  const toPixels = (length: number): number => {
    const exact = zoom * length + shift;
    return Math.abs(exact - Math.round(exact)) < NOISE_PIXELS ? Math.round(exact) : exact;
  };
  const all = [whole, ...limits];
  const from = toPixels(Math.max(...all.map(([start]) => start)));
  const to = toPixels(Math.min(...all.map(([start, length]) => start + length)));
  const first = Math.floor(from);
  const start = toPixels(whole[0]) - first;
  const end = toPixels(whole[0] + whole[1]) - first;
  return {
    spread: { start, end, from: from - first, to: to - first },
    range: [(first - shift) / zoom, (Math.ceil(to) - first) / zoom],
  };
}

function boxOf({ range: [x, width] }: Axis, { range: [y, height] }: Axis): Rect {
  return { x, y, width, height };
}
