import { Box } from "../geometry/bounds.ts";
import type { Rect } from "../svg/document/lengths.ts";
import { centredCanvas } from "./canvas.ts";
import { render } from "./engine.ts";
import { wordsOf } from "./image.ts";
import { type Content, type Scene, stillOf } from "./scene.ts";

const PROBE_PIXELS = 2048;
const MAX_PROBES = 3;

/**
 * The box around what can be seen on the page in any of the stills, or nothing if it is blank. It
 * goes by pixels, so that clips, masks, blurs and unpainted shapes all count as they look.
 */
export async function contentBox(
  scene: Scene,
  contents: () => Iterable<Content>,
): Promise<Rect | undefined> {
  let area = scene.page;
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const ink = await probeArea(scene, area, contents());
    if (!ink) return probe ? area : undefined;
    const fillsProbe = Math.max(ink.width, ink.height) * 2 > Math.max(area.width, area.height);
    area = ink;
    if (fillsProbe) break;
  }
  return area;
}

async function probeArea(
  scene: Scene,
  area: Rect,
  contents: Iterable<Content>,
): Promise<Rect | undefined> {
  // With a power of two, and the grid on the page's own, whole coordinates come out exact.
  const zoom = 2 ** Math.floor(Math.log2(PROBE_PIXELS / Math.max(area.width, area.height)));
  const left = Math.floor(area.x * zoom), top = Math.floor(area.y * zoom);
  const width = Math.ceil((area.x + area.width) * zoom) - left,
    height = Math.ceil((area.y + area.height) * zoom) - top;
  const view = { x: left / zoom, y: top / zoom, width: width / zoom, height: height / zoom };
  const canvas = centredCanvas(view, width, height, zoom), ink = new Box();
  for (const content of contents) {
    const words = wordsOf(await render(stillOf(scene, canvas, content), scene.fonts));
    for (let y = 0; y < height; y++) {
      let first = y * width, last = first + width - 1;
      while (first <= last && !words[first]) first++;
      while (last > first && !words[last]) last--;
      if (first <= last) ink.addPoint(first % width, y).addPoint(last % width + 1, y + 1);
    }
  }
  if (ink.isEmpty) return;
  const x = (left + ink.minX) / zoom, y = (top + ink.minY) / zoom;
  return {
    x,
    y,
    width: Math.min((left + ink.maxX) / zoom, scene.page.width) - x,
    height: Math.min((top + ink.maxY) / zoom, scene.page.height) - y,
  };
}
