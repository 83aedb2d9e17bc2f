import { drawingOf } from "../geometry/assemble.ts";
import { type Bounds, cuts, type Drawing, type Layer, type Shape } from "../geometry/drawing.ts";
import { selectLayers } from "../geometry/select_layers.ts";
import { doubledStretchesOf } from "./check/double_cuts.ts";
import type { Finding, FindingCode, FindingPlace } from "./check/finding.ts";

const COLORS: Record<FindingCode, string> = {
  "open-shape": "#9400D3",
  "gap": "#FF8000",
  "double-cut": "#E00000",
  "cut-before-engrave": "#0060FF",
  "off-bed": "#00A060",
};
const LINE_GREY = "#808080";
const FILL_GREY = "#D0D0D0";
/** The job's longer side, in the widths of its grey lines. The other sizes are in those widths. */
const SIDE_IN_LINES = 800;
const MARK_WIDTH = 2.5;
const RING_RADIUS = 10;
const FRAME_PADDING = 4;
const MARGIN = 16;

/**
 * The layers that the laser would run, in grey, under a layer of marks for each finding. It is for
 * looking at: no layer's output is on.
 */
export function markFindings(drawing: Drawing, findings: readonly Finding[]): Drawing {
  const job = drawingOf(selectLayers(drawing, { outputOnly: true }).layers);
  const { minX, minY, maxX, maxY } = job.bounds;
  const lineMm = (Math.max(maxX - minX, maxY - minY) || 1) / SIDE_IN_LINES;
  const greyed = job.layers.map((layer): Layer => {
    const color = layer.mode === "line" ? LINE_GREY : FILL_GREY;
    return { ...layer, color, output: false, strokeWidthMm: lineMm };
  });
  const firstIndex = job.layers.reduce((most, { index }) => Math.max(most, index), 0) + 1;
  const marks = findings.map((finding, i): Layer => ({
    index: firstIndex + i,
    name: `${finding.code} on ${finding.layerName}`,
    color: COLORS[finding.code],
    mode: "line",
    visible: true,
    output: false,
    priority: firstIndex + i,
    strokeWidthMm: MARK_WIDTH * lineMm,
    passes: 1,
    shapes: marksOf(finding, job, lineMm),
  }));
  return { bounds: padded(job.bounds, MARGIN * lineMm), layers: [...greyed, ...marks] };
}

function marksOf({ code, layer, places }: Finding, job: Drawing, lineMm: number): Shape[] {
  const radius = RING_RADIUS * lineMm;
  const ring = ({ x, y }: FindingPlace): Shape => (
    { kind: "ellipse", cx: x, cy: y, rx: radius, ry: radius }
  );
  const frame = ({ bounds }: FindingPlace): Shape => {
    const { minX: x, minY: y, maxX, maxY } = padded(bounds, FRAME_PADDING * lineMm);
    return { kind: "rect", x, y, width: maxX - x, height: maxY - y, rx: 0, ry: 0 };
  };
  if (code === "gap") return places.map(ring);
  if (code !== "double-cut") return places.map(frame);
  const stretches = job.layers.filter((other) => other.index === layer && cuts(other))
    .flatMap(doubledStretchesOf)
    .map(({ verbs, points }): Shape => ({ kind: "path", verbs, points }));
  // A short stretch would not be seen without a ring.
  const isShort = ({ bounds }: FindingPlace): boolean =>
    bounds.maxX - bounds.minX + bounds.maxY - bounds.minY < 2 * radius;
  return stretches.concat(places.filter(isShort).map(ring));
}

function padded({ minX, minY, maxX, maxY }: Bounds, byMm: number): Bounds {
  return { minX: minX - byMm, minY: minY - byMm, maxX: maxX + byMm, maxY: maxY + byMm };
}
