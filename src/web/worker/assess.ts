import { idOf } from "../../geometry/select_layers.ts";
import { checkDrawing, inspectDrawing } from "../../job/mod.ts";
import type { Assessment, LayerTotals, Task } from "../messages.ts";
import { change } from "./change.ts";
import { read } from "./reading.ts";

/** The time and the findings of the layers shown. */
export async function assess(task: Task): Promise<Assessment> {
  const { shown } = await change((await read(task)).drawing, task.changes);
  const report = inspectDrawing(shown);
  const layers = new Map<string, LayerTotals>();
  for (const part of report.layers) {
    const { cutLengthMm, seconds } = layers.get(idOf(part)) ?? { cutLengthMm: 0, seconds: 0 };
    layers.set(idOf(part), {
      cutLengthMm: cutLengthMm + part.cutLengthMm,
      seconds: seconds === null || part.seconds === null ? null : seconds + part.seconds,
    });
  }
  return { seconds: report.seconds, layers, findings: checkDrawing(shown).findings };
}
