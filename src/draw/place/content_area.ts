import { ConversionError } from "../../base/errors.ts";
import { contentBox } from "../../png/content_box.ts";
import { geometricBox } from "../../png/engine.ts";
import { contentOf, loadScene, stillOf } from "../../png/scene.ts";
import { boundsOf, type Rect, rectOf } from "../../svg/document/lengths.ts";

/** What can be seen is found by pixels, and is right to this share of its size. */
const PIXEL_SHARE = 1 / 500;

/** An SVG's page, and the box around what can be seen on it, in px. */
export async function contentArea(
  svg: string | Uint8Array,
  baseFile: string | undefined,
): Promise<{ page: Rect; area: Rect }> {
  const scene = await loadScene(svg, { baseFile, fit: "content" });
  const { page } = scene;
  const content = contentOf(scene);
  const seen = await contentBox(scene, () => [content]);
  if (!seen) {
    throw new ConversionError("no-size", "Cannot place the SVG by its content: nothing is drawn");
  }
  const canvas = { ...page, view: page, zoom: 1 };
  const exact = await geometricBox(stillOf(scene, canvas, content), scene.fonts);
  return { page, area: exact ? sharpen(seen, exact) : seen };
}

/** Where an edge of the shapes is what the pixels found, it tells that edge exactly. */
function sharpen(seen: Rect, exact: Rect): Rect {
  const tolerance = PIXEL_SHARE * Math.max(seen.width, seen.height);
  const bounds = { ...boundsOf(seen) };
  for (const edge of ["minX", "minY", "maxX", "maxY"] as const) {
    const value = boundsOf(exact)[edge];
    if (Math.abs(value - bounds[edge]) <= tolerance) bounds[edge] = value;
  }
  return rectOf(bounds);
}
