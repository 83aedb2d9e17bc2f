// When each step of a job is shown, and how it looks. The SVG and the animated PNG both go by it.
import type { Layer } from "../../geometry/drawing.ts";
import type { PictureTest } from "../../geometry/see_through.ts";
import { previewSteps, type Step, type Trace } from "../../job/preview_steps.ts";
import { type Paint, paintOf } from "../../svg/writer/layer.ts";
import type { SvgOptions } from "../../svg/writer/options.ts";
import type { Page } from "../../svg/writer/page.ts";

/** The share of the loop in which the job runs. The finished piece stands for the rest. */
export const WORKING_SHARE = 0.9;
export const GHOST_OPACITY = 0.15;
/** A line being traced is at least this share of the page wide, since a true one is hard to see. */
const TRACE_WIDTH = 1 / 600;

/** A step, and the shares of the loop at which it starts and ends. */
export interface Slot {
  readonly step: Step;
  readonly from: number;
  readonly to: number;
}

export function timelineOf(layers: readonly Layer[]): Slot[] {
  const steps = previewSteps(layers);
  const total = steps.reduce((sum, step) => sum + step.seconds, 0) || 1;
  let elapsed = 0;
  return steps.map((step) => {
    const from = WORKING_SHARE * elapsed / total;
    elapsed += step.seconds;
    return { step, from, to: WORKING_SHARE * elapsed / total };
  });
}

/** How far the pen goes. The cuts of one step all start together, and go at the same pace. */
export function lengthOf({ cuts }: Trace): number {
  return cuts.reduce((longest, cut) => Math.max(longest, cut.lengthMm), 0);
}

export function traceWidthOf(layer: Layer, { strokeWidth }: SvgOptions, page: Page): number {
  const least = TRACE_WIDTH * Math.max(page.width, page.height);
  return Math.max(strokeWidth ?? layer.strokeWidthMm, least);
}

/** A layer that both fills and cuts gets its lines later, when they are traced. */
export function sweepPaintOf(layer: Layer, options: SvgOptions, isOverPicture: PictureTest): Paint {
  const swept: Layer = layer.mode === "fill+line" ? { ...layer, mode: "fill" } : layer;
  return paintOf(swept, options, isOverPicture);
}
