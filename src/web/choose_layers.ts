import type { Lbrn2Shape, LightBurnProjectFile } from "../../mod.ts";
import type { Choice } from "./messages.ts";

/**
 * The project with only these layers' shapes. The option `layers` goes by index, and so cannot tell
 * an image layer from the vector layer that shares its index.
 */
export function withLayersOnly(
  { LightBurnProject: project }: LightBurnProjectFile,
  layers: Choice["layers"],
): LightBurnProjectFile {
  const shown = new Set(layers.map(({ index, mode }) => `${index} ${mode === "image"}`));
  const kept = (shapes: Lbrn2Shape[]): Lbrn2Shape[] =>
    shapes.flatMap((shape): Lbrn2Shape | [] => {
      if (shape.Type === "Group") return { ...shape, Children: kept(shape.Children) };
      return shown.has(`${shape.CutIndex} ${shape.Type === "Bitmap"}`) ? shape : [];
    });
  return { LightBurnProject: { ...project, Shape: kept(project.Shape) } };
}
