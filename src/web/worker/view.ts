import { convert } from "../../convert/convert.ts";
import { byJobOrder, type Drawing, type Layer } from "../../geometry/drawing.ts";
import { runsOf } from "../../geometry/runs.ts";
import { idOf } from "../../geometry/select_layers.ts";
import { drawingToSvg } from "../../svg/writer/drawing_to_svg.ts";
import type { LayerView, Task, View } from "../messages.ts";
import { change } from "./change.ts";
import { forScreen } from "./for_screen.ts";
import { offersFor } from "./outputs.ts";
import { read } from "./reading.ts";

export async function view(task: Task, playing: boolean): Promise<View> {
  const { input, drawing } = await read(task);
  const { whole, shown, fixed } = await change(drawing, task.changes);
  const { minX, minY, maxX, maxY } = shown.bounds;
  const hasJob = shown.layers.some(({ output }) => output);
  const shownIds = new Set(shown.layers.map(idOf));
  return {
    svg: playing && hasJob ? await jobOf(shown) : drawingToSvg(forScreen(shown)),
    widthMm: maxX - minX,
    heightMm: maxY - minY,
    layers: [...Map.groupBy(whole.layers.toSorted(byJobOrder), idOf)]
      .map(([id, parts]) => ({ id, shown: shownIds.has(id), ...settingsOf(parts) })),
    outputs: offersFor(input, task, shown),
    hasJob,
    fixed,
  };
}

async function jobOf(drawing: Drawing): Promise<string> {
  const svg = await convert(drawing, { to: "svg", animate: true, outputOnly: true });
  return new TextDecoder().decode(svg);
}

/** A layer that fills, and cuts with tabs, is in two parts. */
function settingsOf(parts: Layer[]): Omit<LayerView, "id" | "shown"> {
  const { name, color, mode, output, runs } = parts[0]!;
  const all = parts.flatMap(runsOf);
  if (parts.length > 1) return { name, color, mode: "fill+line", output, runs: all };
  // Where a layer lists no runs, its fill and its outline share their settings.
  return { name, color, mode, output, runs: runs ? all : all.slice(0, 1) };
}
