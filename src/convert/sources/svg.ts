import type { Drawing } from "../../geometry/drawing.ts";
import { selectLayers } from "../../geometry/select_layers.ts";
import type { ReadOptions } from "../options.ts";
import type { Content, Source } from "../source.ts";

export function openSvg(content: Content): Source {
  return {
    pages: [],
    facts: () => ({}),
    drawing: (options) => drawSvg(content, options),
    svg: () => Promise.resolve(content),
  };
}

export async function drawSvg(svg: Content, options: ReadOptions): Promise<Drawing> {
  const { svgToDrawing } = await import("../../svg/reader/svg_to_drawing.ts");
  return selectLayers(await svgToDrawing(svg, options), options);
}
