// The box of a turned layer is larger than the layer. On a narrow canvas it then starts too far off
// for the layers on it to reach what is seen, so the turn is moved inside.
import type { Bounds } from "../../geometry/drawing.ts";
import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import { boundsOf, type Rect, rectOf } from "../../svg/document/lengths.ts";
import { mapped } from "./boxes.ts";
import { turnedWith } from "./filter_primitives.ts";
import { type Node, nodeOf } from "./node.ts";
import { rectangleClip } from "./shape_clips.ts";

const WHITE = { "fill": "white", "fill-opacity": 1, "stroke": "none", "visibility": "visible" };

/** The rasteriser's idea of a matrix's scale. */
export function scaleOf({ a, b, c, d }: Matrix): Matrix {
  return { ...IDENTITY, a: Math.hypot(a, c), d: Math.hypot(b, d) };
}

/**
 * A layer in the space that `scaleOf(toPixels)` maps to pixels. Its clip, and a mask without layers,
 * go to a white rectangle that covers `region`, and is the new mask.
 */
export function uprightLayer(node: Node, toPixels: Matrix, region: Bounds): Node {
  const matrix = multiply(invert(scaleOf(toPixels)), toPixels);
  const area = { ...rectOf(mapped(region, matrix)), maskUnits: "userSpaceOnUse" };
  const { opacity, style, "clip-path": clipPath, "mask": link, ...inherited } = node.attributes;
  const { filters, mask, clip } = node.layer!;
  const content = { ...node, attributes: inherited, matrix, layer: undefined };
  const filtered = nodeOf("g", {}, [content], {
    layer: {
      filters: filters && {
        region: rectOf(mapped(boundsOf(filters.region), matrix)),
        chain: filters.chain.map((primitives) =>
          primitives.map((each) => turnedWith(each, toPixels))
        ),
      },
      mask: mask && nodeOf("mask", { ...mask.attributes, ...area }, [
        nodeOf("g", {}, mask.children, { matrix, layer: rectangleClip(areaOn(mask)) }),
      ]),
    },
  });
  const cuts = { "clip-path": clipPath, "mask": mask ? undefined : link };
  const cover = nodeOf("rect", { ...rectOf(region), ...WHITE, ...cuts }, [], {
    matrix,
    layer: { clip },
    extent: region,
  });
  const layer = { mask: nodeOf("mask", area, [cover]) };
  return nodeOf("g", { opacity, style }, [filters || mask ? filtered : content], { layer });
}

function areaOn({ attributes: { x, y, width, height } }: Node): Rect {
  return { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
}
