import { dxfToDrawing } from "../../dxf/reader/dxf_to_drawing.ts";
import { selectLayers } from "../../geometry/select_layers.ts";
import type { Content, Source } from "../source.ts";

export function openDxf(content: Content): Source {
  return {
    pages: [],
    facts: () => ({}),
    drawing: async (options) => selectLayers(await dxfToDrawing(content, options), options),
  };
}
