// Where an `<image>` lands on the canvas.
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { linkedElement, ownValueOf, type SvgElement, valueOf } from "../../svg/document/element.ts";
import { lengthOn, type Rect, viewBoxOf } from "../../svg/document/lengths.ts";
import { placementOf, TRANSFORM_PROPERTIES } from "../../svg/document/placement.ts";
import { fitViewBox } from "../../svg/document/view_box.ts";
import type { Canvas } from "../canvas.ts";
import type { Size } from "../page_size.ts";
import type { Scene } from "../scene.ts";

export interface Placing {
  /** From the element's own space to the canvas's pixels. */
  readonly toCanvas: Matrix;
  /** In its own space: where the whole picture is, and the box that it shows in. */
  readonly whole: Rect;
  readonly viewport: Rect;
  /** Whether nothing depends on its box or its space, so that both can be changed. */
  readonly isFree: boolean;
}

const GROUP = /^(?:g|a|switch)$/;
const EFFECTS = ["clip-path", "mask", "filter"];
const UNSMOOTHED = /pixelated|crisp|speed|contrast/i;

/** From the root's space to the canvas's pixels. */
export function rootToCanvas({ document: { root }, page }: Scene, canvas: Canvas): Matrix {
  const { width, height } = canvas;
  const toPage = fitViewBox(viewBoxOf(root) ?? page, page, root.attributes.preserveAspectRatio);
  return multiply(fitViewBox(canvas.view, { x: 0, y: 0, width, height }), toPage);
}

/** Finds the places of the pictures that are smoothed, and are drawn once, just where they stand. */
export function placingsIn(
  scene: Scene,
  canvas: Canvas,
): (image: SvgElement, size: Size) => Placing | undefined {
  const { document } = scene;
  const outermost = rootToCanvas(scene, canvas);
  const used = new Set(document.elements.map((element) => linkedElement(document, element)));
  const isRootMoved = TRANSFORM_PROPERTIES.some((name) => ownValueOf(document.root, name));
  return (image, size) => {
    if (isRootMoved || UNSMOOTHED.test(valueOf(image, "image-rendering") ?? "")) return;
    let toRoot = IDENTITY;
    let isFree = true;
    for (let at: SvgElement | undefined = image; at; at = at.parent) {
      const isPlain = at === image || at === document.root || GROUP.test(at.name);
      if (!isPlain || used.has(at) || ownValueOf(at, "display") === "none") return;
      // These two go by the element's box, which is about to change.
      if (ownValueOf(at, "transform-box") || ownValueOf(at, "offset-path")) return;
      if (at.parent) toRoot = multiply(placementOf(document, at), toRoot);
      isFree &&= EFFECTS.every((name) => (ownValueOf(at!, name) ?? "none") === "none");
    }
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) =>
      lengthOn(image, name)
    );
    const viewport = { x: x!, y: y!, width: width!, height: height! };
    const fit = fitViewBox({ x: 0, y: 0, ...size }, viewport, image.attributes.preserveAspectRatio);
    const whole = { x: fit.e, y: fit.f, width: fit.a * size.width, height: fit.d * size.height };
    return { toCanvas: multiply(outermost, toRoot), whole, viewport, isFree };
  };
}
