// Where a drawing's layers are not what a look at the SVG suggests.
import type { WarningHandler } from "../../base/warnings.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { labelOf, labelsOf } from "../../geometry/select_layers.ts";
import { overlappingFills } from "./overlapping_fills.ts";
import type { MarkedLayer } from "./layers.ts";
import { isWhite } from "./paint.ts";

const MOST_COLORS = 6;

export function warnOfLayers(
  { layers }: Drawing,
  marked: readonly MarkedLayer[],
  warn: WarningHandler,
): void {
  for (const { settings, colors } of marked) {
    const layer = `Layer ${labelOf(settings)}`;
    if (settings.output && colors.length > 1) {
      const more = colors.length > MOST_COLORS ? ` and ${colors.length - MOST_COLORS} more` : "";
      const list = colors.slice(0, MOST_COLORS).join(", ") + more;
      const message = `${layer} takes the colours ${list}, which are all nearest to its own`;
      warn({ code: "layers-merged", message });
    }
    if (settings.output && !settings.visible) {
      const message = `${layer} is hidden, but the laser would still run it`;
      warn({ code: "hidden-layer-runs", message });
    }
  }

  // On layers that have settings somebody has planned each burn, and white has made its own room.
  const byColor = new Set(
    marked.filter(({ colors }) => colors.length > 0).map(({ settings }) => settings.priority),
  );
  const inked = layers.filter(({ priority, mode, output, color }) =>
    byColor.has(priority) && mode === "fill" && output && !isWhite(rgbOf(color)!)
  );
  const overlapping = overlappingFills(inked);
  if (overlapping) {
    const message = `Fills overlap among the layers ${labelsOf(overlapping)}; ` +
      "each is burnt whole, though one covers the other";
    warn({ code: "not-kept", message });
  }
  if (!layers.some(({ visible }) => visible)) {
    const reason = layers.length > 0 ? "every shape is hidden" : "the SVG draws nothing";
    warn({ code: "empty-drawing", message: `The drawing is empty: ${reason}` });
  }
}
