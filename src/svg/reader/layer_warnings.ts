// Where a drawing's layers are not what a look at the SVG suggests.
import type { WarningHandler } from "../../base/warnings.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Bounds, Drawing, Layer, Shape } from "../../geometry/drawing.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { labelOf, labelsOf } from "../../geometry/select_layers.ts";
import { overlappingFills } from "./overlapping_fills.ts";
import type { MarkedLayer } from "./layers.ts";
import { isWhite } from "./paint.ts";

const MOST_COLORS = 6;
/** A background may end this far inside what lies on it, as a page does inside a frame's line. */
const BACKGROUND_SLACK_MM = 1;

export function warnOfLayers(
  drawing: Drawing,
  marked: readonly MarkedLayer[],
  warn: WarningHandler,
): void {
  for (const layer of marked) if (layer.settings.output) warnOfLayer(layer, warn);
  // On a layer that has settings, somebody has planned each burn.
  const byColor = new Set(
    marked.filter(({ colors }) => colors.length > 0).map(({ settings }) => settings.priority),
  );
  const fillLayers = drawing.layers
    .filter(({ priority, mode, output }) => byColor.has(priority) && mode === "fill" && output);
  warnOfFills(fillLayers, drawing, warn);
  if (!drawing.layers.some(({ visible }) => visible)) {
    const reason = drawing.layers.length > 0 ? "every shape is hidden" : "the SVG draws nothing";
    warn({ code: "empty-drawing", message: `The drawing is empty: ${reason}` });
  }
}

function warnOfLayer({ settings, colors }: MarkedLayer, warn: WarningHandler): void {
  const layer = `Layer ${labelOf(settings)}`;
  if (colors.length > 1) {
    const more = colors.length > MOST_COLORS ? ` and ${colors.length - MOST_COLORS} more` : "";
    const list = colors.slice(0, MOST_COLORS).join(", ") + more;
    const message = `${layer} takes the colours ${list}, which are all nearest to its own`;
    warn({ code: "layers-merged", message });
  }
  if (!settings.visible) {
    const message = `${layer} is hidden, but the laser would still run it`;
    warn({ code: "hidden-layer-runs", message });
  }
}

function warnOfFills(layers: readonly Layer[], drawing: Drawing, warn: WarningHandler): void {
  const white = layers.find(({ color }) => isWhite(rgbOf(color)!));
  const hasOthers = drawing.layers.some((layer) => layer.visible && layer !== white);
  if (white && hasOthers && white.shapes.some((shape) => spans(shape, drawing.bounds))) {
    const message = `Layer ${labelOf(white)} has a white fill as large as the whole drawing, ` +
      "which would be engraved; leave the layer out if that is a background";
    warn({ code: "white-background", message });
  }
  const overlapping = overlappingFills(layers.filter((layer) => layer !== white));
  if (overlapping) {
    const message = `Fills overlap among the layers ${labelsOf(overlapping)}; ` +
      "where one covers another, both are burnt";
    warn({ code: "not-kept", message });
  }
}

function spans(shape: Shape, { minX, minY, maxX, maxY }: Bounds): boolean {
  const box = new Box().addShape(shape);
  const gap = Math.max(box.minX - minX, box.minY - minY, maxX - box.maxX, maxY - box.maxY);
  return gap <= BACKGROUND_SLACK_MM;
}
