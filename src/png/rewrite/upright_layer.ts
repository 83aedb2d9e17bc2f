import type { Bounds } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { rectOf } from "../../svg/document/lengths.ts";
import { EVERYWHERE, fillBoxOf, mapped } from "./boxes.ts";
import { type Node, nodeOf } from "./node.ts";

/**
 * A turned layer as one in the canvas's own space, where its extent can be just what is seen. Its
 * clip and mask go to a white shape with the same box, which covers `region` and is the new mask.
 */
export function uprightLayer(node: Node, toPixels: Matrix, region: Bounds): Node {
  const { opacity, style, "clip-path": clipPath, mask, ...inherited } = node.attributes;
  const content = nodeOf(node.name, inherited, node.children, { matrix: toPixels });
  const box = rectOf(fillBoxOf(node));
  const distances = [
    region.minX - box.x,
    region.maxX - box.x,
    region.minY - box.y,
    region.maxY - box.y,
  ];
  const white = {
    "fill": "white",
    "stroke": "white",
    "stroke-width": 2 * Math.max(...distances.map(Math.abs)),
    "fill-opacity": 1,
    "stroke-opacity": 1,
    "stroke-dasharray": "none",
    "visibility": "visible",
  };
  const cover = nodeOf("rect", { ...box, ...white, "clip-path": clipPath, mask }, [], {
    matrix: toPixels,
    layer: node.layer,
    extent: EVERYWHERE,
  });
  const area = { ...rectOf(mapped(region, toPixels)), maskUnits: "userSpaceOnUse" };
  const layer = { mask: { node: nodeOf("mask", area, [cover]), matrix: IDENTITY } };
  return nodeOf("g", { opacity, style }, [content], { layer });
}
