import type { Canvas } from "./canvas.ts";
import type { Image } from "./image.ts";
import type { SvgToPngOptions } from "./options.ts";
import { painterFor } from "./painter.ts";
import { release } from "./release.ts";
import { warnOfUnplayed } from "./rewrite/undrawn.ts";
import { contentOf, loadScene, type Scene } from "./scene.ts";

/** An SVG that has been painted. */
export interface Still {
  readonly image: Image;
  readonly scene: Scene;
  readonly canvas: Canvas;
  /** The resolution to record, if the picture has one. */
  readonly dpi: number | undefined;
}

export async function paintStill(
  svg: string | Uint8Array,
  options: SvgToPngOptions,
): Promise<Still> {
  const scene = await loadScene(svg, options);
  if (options.onWarning) warnOfUnplayed(scene.document, options.onWarning);
  const { canvas, dpi, frame, paint } = await painterFor(scene, options, () => [contentOf(scene)]);
  const pictures = scene.document.elements.some(({ name }) => name === "image")
    ? await (await import("./pictures/fit_pictures.ts")).fitPictures(
      scene,
      canvas,
      options.onWarning,
    )
    : undefined;
  const image = await paint(frame(contentOf(scene)), pictures);
  release(...pictures?.values() ?? []);
  return { image, scene, canvas, dpi };
}
