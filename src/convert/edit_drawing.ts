import { formatNumber } from "../base/text_buffer.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { Drawing } from "../geometry/drawing.ts";
import { checkJoin, joinEnds } from "../geometry/join_ends.ts";
import { idOf, labelOf } from "../geometry/select_layers.ts";
import { isClosed, subpathsOf } from "../geometry/subpaths.ts";
import { dedupe } from "../job/dedupe.ts";
import type { ReadOptions } from "./options.ts";
import { setLayers } from "./set_layers.ts";
import { takeSettings } from "./template.ts";

/**
 * Settings come first, since a layer's mode decides what the fixes may do to it. Double cuts go
 * before ends are joined, so that what is left of an outline can be closed again.
 */
export function editDrawing(original: Drawing, options: ReadOptions): Drawing {
  const { settingsFrom, set, join, onChange, onWarning } = options;
  checkJoin(join);
  let drawing = original;
  if (settingsFrom !== undefined) drawing = takeSettings(drawing, settingsFrom, onWarning);
  if (set) drawing = setLayers(drawing, set, onWarning);
  if (options.dedupe) drawing = deduped(drawing, onChange);
  if (join) drawing = joined(drawing, join, onChange);
  if (onWarning) warnOfOpenFills(original, drawing, onWarning);
  return drawing;
}

/** A line that does not close is lost when its layer is made to fill. */
function warnOfOpenFills(original: Drawing, edited: Drawing, warn: WarningHandler): void {
  const filledBefore = new Set(original.layers.filter(({ mode }) => mode === "fill").map(idOf));
  for (const layer of edited.layers) {
    if (layer.mode !== "fill" || !layer.output || filledBefore.has(idOf(layer))) continue;
    const paths = layer.shapes.flatMap((shape) => shape.kind === "path" ? subpathsOf(shape) : []);
    const count = paths.filter((path) => !isClosed(path)).length;
    if (count === 0) continue;
    const message = `Layer ${labelOf(layer)} is now a fill, which leaves out its ` +
      `${counted(count, "open path")}; join the ends, or set its mode to line`;
    warn({ code: "not-kept", message });
  }
}

function deduped(original: Drawing, onChange: ReadOptions["onChange"]): Drawing {
  const { drawing, count, removedMm, leftMm } = dedupe(original);
  const removed = count
    ? `Removed ${counted(count, "double cut")}, ${millimetres(removedMm)} in all`
    : "Found no double cut to remove";
  const left = `; left ${
    millimetres(leftMm)
  }, which a fill, a kerf offset, tabs or a power scale needs`;
  onChange?.(leftMm > 0 ? removed + left : removed);
  return drawing;
}

function joined(original: Drawing, withinMm: number, onChange: ReadOptions["onChange"]): Drawing {
  const { drawing, joints, closed, widestGapMm } = joinEnds(original, withinMm);
  onChange?.(
    joints
      ? `Joined ends in ${counted(joints, "place")} and closed ${counted(closed, "outline")}; ` +
        `the widest gap was ${millimetres(widestGapMm)}`
      : `Found no loose ends within ${millimetres(withinMm)} of each other`,
  );
  return drawing;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function millimetres(length: number): string {
  return `${formatNumber(length, 3)} mm`;
}
