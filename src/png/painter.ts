import { PX_PER_INCH } from "../svg/document/lengths.ts";
import { readBackground } from "./alpha.ts";
import { type Canvas, canvasFor } from "./canvas.ts";
import { contentBox } from "./content_box.ts";
import { render } from "./engine.ts";
import type { Image } from "./image.ts";
import type { ConvertOptions } from "./options.ts";
import { hasTrueSize } from "./page_size.ts";
import { type Content, type Scene, stillOf } from "./scene.ts";

/** Paints stills of one scene, all at one size. */
export interface Painter {
  readonly canvas: Canvas;
  /** The resolution to record, if the picture has one. */
  readonly dpi: number | undefined;
  /** The whole SVG for a still's content. Equal texts give equal pixels. */
  frame(content: Content): string;
  paint(svg: string, pictures?: ReadonlyMap<string, Uint8Array>): Promise<Image>;
}

/** `contents` gives the stills that cropping must leave whole. */
export async function painterFor(
  scene: Scene,
  options: ConvertOptions,
  contents: () => Iterable<Content>,
): Promise<Painter> {
  const background = await readBackground(options.backgroundColor);
  const content = options.fit === "content" ? await contentBox(scene, contents) : scene.page;
  if (!content) {
    options.onWarning?.({
      code: "empty-drawing",
      message: "Nothing is drawn, so there is nothing to crop to",
    });
  }
  const canvas = canvasFor(content ?? scene.page, options);
  const sized = options.width || options.height || options.scale;
  const trueDpi = hasTrueSize(scene.document.root) ? canvas.zoom * PX_PER_INCH : undefined;
  return {
    canvas,
    dpi: sized ? trueDpi ?? options.dpi : options.dpi ?? trueDpi,
    frame: (still) => stillOf(scene, canvas, still),
    async paint(svg, pictures) {
      const pixels = await render(svg, scene.fonts, pictures);
      return { width: canvas.width, height: canvas.height, pixels, background };
    },
  };
}
