// How large one of the root's user units is.
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { MM_PER_UNIT, type Unit } from "../../geometry/units.ts";
import type { SvgDocument, SvgElement } from "../document/element.ts";
import { quantityOf, toPx, viewBoxOf } from "../document/lengths.ts";
import { stepsOf } from "../document/placement.ts";
import { matrixOf } from "../document/transform_list.ts";
import { fitViewBox } from "../document/view_box.ts";

/** What the root says of the drawing's size. */
export interface Page {
  /** From the root's user units to mm, with the page's top left corner at the origin. */
  readonly matrix: Matrix;
  /** The unit in which the file states its size, if that leaves nothing for the caller to say. */
  readonly stated?: string;
  /** What a pixel was taken for, if nobody said. */
  readonly guess?: { readonly unit: Unit; readonly reason: string };
}

/** A side of the page. Unless it has a real unit, its length is in pixels. */
interface Side {
  readonly length: number;
  readonly unit?: string;
}

const MM_PER_REAL_UNIT = new Map([
  ["mm", 1],
  ["cm", 10],
  ["q", 0.25],
  ["in", MM_PER_UNIT.in],
  ["pt", MM_PER_UNIT.pt],
  ["pc", 12 * MM_PER_UNIT.pt],
]);

/** `units` says what a pixel stands for. */
export function pageOf(document: SvgDocument, units: Unit | undefined): Page {
  const { root } = document;
  const sides = [sideOf(root, "width"), sideOf(root, "height")];
  const stated = sides.find((side) => side?.unit)?.unit;
  const box = viewBoxOf(root);
  const isBoxBroken = !box && Boolean(root.attributes.viewBox?.trim());
  let guess: Page["guess"];
  if (!units && !stated) guess = guessOf(document);
  else if (!units && isBoxBroken) guess = { unit: "px", reason: "its viewBox cannot be used" };
  const mmPerPixel = MM_PER_UNIT[units ?? guess?.unit ?? "px"];
  const [width, height] = sides.map((side) => {
    if (side?.unit) return side.length * MM_PER_REAL_UNIT.get(side.unit)!;
    // Beside a side in a real unit, one in pixels is no guess: it has the size that CSS gives it.
    return side && side.length * (stated ? MM_PER_UNIT.px : mmPerPixel);
  });

  if (!box) {
    const moved = rootTransform(root, width ?? 0, height ?? 0, mmPerPixel);
    return { matrix: multiply(moved, { ...IDENTITY, a: mmPerPixel, d: mmPerPixel }), guess };
  }
  const scale = width ? width / box.width : height ? height / box.height : mmPerPixel;
  const page = {
    x: 0,
    y: 0,
    width: width ?? scale * box.width,
    height: height ?? scale * box.height,
  };
  const fitted = fitViewBox(box, page, root.attributes.preserveAspectRatio);
  const moved = rootTransform(root, page.width, page.height, mmPerPixel);
  return { matrix: multiply(moved, fitted), stated, guess };
}

/** A share of a window, such as 100%, says nothing of the size. */
function sideOf(root: SvgElement, name: "width" | "height"): Side | undefined {
  const sides = [root.style[name], root.attributes[name]].flatMap((text): Side[] => {
    const [amount, unit] = quantityOf(text);
    const side = MM_PER_REAL_UNIT.has(unit)
      ? { length: amount, unit }
      : { length: toPx(text, NaN) };
    return side.length > 0 && side.length < Infinity ? [side] : [];
  });
  return sides.find(({ unit }) => unit) ?? sides[0];
}

/** The root's own transform works in pixels, about the page's middle. */
function rootTransform(
  root: SvgElement,
  widthMm: number,
  heightMm: number,
  mmPerPixel: number,
): Matrix {
  const steps = stepsOf(root, "transform");
  if (!steps?.length) return IDENTITY;
  const page = { x: 0, y: 0, width: widthMm / mmPerPixel, height: heightMm / mmPerPixel };
  const inPixels = matrixOf(steps, () => page);
  const moved = {
    ...inPixels,
    e: inPixels.e * mmPerPixel + widthMm / 2,
    f: inPixels.f * mmPerPixel + heightMm / 2,
  };
  return multiply(moved, { ...IDENTITY, e: -widthMm / 2, f: -heightMm / 2 });
}

function guessOf(document: SvgDocument): Page["guess"] {
  if (isFromIllustrator(document)) return { unit: "pt", reason: "Illustrator's pixels are points" };
  const version = document.root.notes?.["inkscape:version"] ?? "";
  const isOldInkscape = /^0\.(?:[0-8]\d|9[01])/.test(version);
  const doubt = isOldInkscape ? ", though this old Inkscape counted 90" : "";
  return { unit: "px", reason: `96 to the inch${doubt}` };
}

/** Its "Export As" leaves no comment, but names the root after the only layer. */
export function isFromIllustrator({ preamble, root }: SvgDocument): boolean {
  if (/Generator:\s*Adobe Illustrator/i.test(preamble)) return true;
  const { notes = {}, attributes } = root;
  if (notes["xmlns:i"]?.includes("AdobeIllustrator")) return true;
  return attributes.id !== undefined && notes["data-name"] !== undefined;
}
