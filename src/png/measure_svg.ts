import type { Rect } from "../svg/document/lengths.ts";
import { contentBox } from "./content_box.ts";
import type { SvgToPngOptions } from "./options.ts";
import { contentOf, loadScene } from "./scene.ts";

/** An SVG's two boxes, in px (1/96 inch) from the page's top left corner. */
export interface SvgMeasurement {
  /** The page. */
  readonly page: Rect;
  /** What can be seen on it, to about a thousandth of its size; `null` if it is blank. */
  readonly content: Rect | null;
}

/**
 * Measures an SVG's page, and what is drawn on it.
 *
 * @throws {ConversionError} If the SVG cannot be read or has no size.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { measureSvg } from "@lbrn2/lbrn2-to-svg/png";
 *
 * const svg = '<svg width="90" height="60"><rect x="10" y="20" width="30" height="5"/></svg>';
 * assertEquals((await measureSvg(svg)).content, { x: 10, y: 20, width: 30, height: 5 });
 * ```
 */
export async function measureSvg(
  svg: string | Uint8Array,
  options: SvgToPngOptions = {},
): Promise<SvgMeasurement> {
  const scene = await loadScene(svg, options);
  const content = contentOf(scene);
  return { page: scene.page, content: await contentBox(scene, () => [content]) ?? null };
}
