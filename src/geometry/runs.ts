import type { LayerSettings } from "./drawing.ts";

/** One run of the laser over a layer's shapes. */
export interface LayerRun {
  /** Whether it follows the outlines, fills them, or burns pictures. */
  readonly mode: "line" | "fill" | "image";
  /** The head's speed, if stated. */
  readonly speedMmPerSecond?: number;
  /** The highest power, if stated. */
  readonly powerPercent?: number;
  /** How many times it is made. */
  readonly passes: number;
  /** The distance between the lines of a fill or picture, if stated. */
  readonly intervalMm?: number;
  /** How a fill or picture is swept, where that is not the usual way. */
  readonly scan?: ScanSettings;
}

/** How a fill or picture is swept. The usual way is to and fro along x, over all shapes at once. */
export interface ScanSettings {
  /** The lines' direction, from the x axis and anticlockwise as seen. */
  readonly angleDegrees?: number;
  /** Whether it is swept again at a right angle. */
  readonly crossHatch?: boolean;
  /** Whether the laser fires in one direction only. */
  readonly oneWay?: boolean;
  /** How far the head runs on at each end of a line, in percent of a second's travel, if stated. */
  readonly overscanPercent?: number;
  /** Whether each group or each shape is finished before the next. */
  readonly separately?: "groups" | "shapes";
  /** Whether the head finishes a patch of ink before it crosses to another. */
  readonly flood?: boolean;
  /** Whether the lines follow the outline inwards, in place of running straight. */
  readonly followsOutline?: boolean;
}

/** The runs that a layer's mode stands for, where it lists none. */
const RUN_MODES: Record<LayerSettings["mode"], LayerRun["mode"][]> = {
  "line": ["line"],
  "fill": ["fill"],
  "fill+line": ["fill", "line"],
  "image": ["image"],
  "tool": [],
};

/**
 * Every run over a layer, in order. All of them together are made `repeat` times. The layer's own
 * fields win over its list, so that editing its mode or speed is enough.
 */
export function runsOf(layer: LayerSettings): LayerRun[] {
  const { speedMmPerSecond, powerPercent, passes, intervalMm } = layer;
  const first = { speedMmPerSecond, powerPercent, passes, intervalMm };
  const modes = RUN_MODES[layer.mode];
  const listed = layer.runs?.filter(({ mode }) => modes.includes(mode)) ?? [];
  const unlisted = modes.filter((mode) => !listed.some((run) => run.mode === mode));
  const runs = listed.map((run, i): LayerRun => i === 0 ? { ...run, ...first } : run);
  for (const mode of unlisted) {
    // A fill goes before the cut, which may let the part drop.
    if (mode === "fill") runs.unshift({ mode, ...first });
    else runs.push({ mode, ...first });
  }
  return runs;
}

/** The fields of a layer that stand for these runs, of which there is at least one. */
export function fieldsOfRuns(runs: readonly LayerRun[]): RunFields {
  const { mode, speedMmPerSecond, powerPercent, passes, intervalMm, scan } = runs[0]!;
  return {
    mode: runs.every((run) => run.mode === mode) ? mode : "fill+line",
    speedMmPerSecond,
    powerPercent,
    passes,
    intervalMm,
    ...runs.length > 1 || scan ? { runs } : {},
  };
}

type RunFields = Pick<LayerSettings, keyof Omit<LayerRun, "scan"> | "runs">;
