// A mask in solid white and black is a clip. One with greys has no meaning for a laser.
import { isOutline } from "../../geometry/drawing.ts";
import { elementAtUrl, type SvgDocument, type SvgElement, valueOf } from "../document/element.ts";
import { lengthIn, type Rect, toPx } from "../document/lengths.ts";
import { fillBoxOf } from "../document/placement.ts";
import { type ChildDrawer, clipTo } from "./clip_paths.ts";
import { apart, type Context } from "./context.ts";
import type { Mark } from "./mark.ts";
import { isWhite } from "./paint.ts";
import { boxMatrix, framed, mapped } from "./placing.ts";
import type { Coat } from "./solid_areas.ts";

/** Up to this value in each channel, a colour in a mask hides all. */
const NEARLY_BLACK = 5;
const NOT_APPLIED = "its mask is not applied, so what the mask hides is burnt too";

/** Adds an element's mask to its clips, or warns that it cannot. */
export function applyMask(
  document: SvgDocument,
  element: SvgElement,
  context: Context,
  drawChildren: ChildDrawer,
): Context {
  const value = valueOf(element, "mask") ?? valueOf(element, "mask-image");
  if (!value || value === "none") return context;
  const mask = elementAtUrl(document, value);
  const isUsable = mask?.name === "mask" && !context.within.includes(mask) &&
    !valueOf(mask, "mask");
  const box = (): Rect => fillBoxOf(document, element);
  const coats = isUsable && coatsOf(mask, box, context, drawChildren);
  if (!coats) {
    context.note("not-kept", NOT_APPLIED);
    // White that may be hidden must not rub anything out.
    return { ...context, translucent: true };
  }
  const masked = { ...context, clips: [...context.clips, clipTo(coats, context)] };
  const frame = frameOf(mask, box);
  return frame ? framed(masked, frame) : masked;
}

/** What a mask shows and hides, if it holds nothing but solid fills that do one or the other. */
function coatsOf(
  mask: SvgElement,
  boxOf: () => Rect,
  context: Context,
  drawChildren: ChildDrawer,
): Coat[] | undefined {
  let isExact = true;
  const note = (): void => {
    isExact = false;
  };
  const inner = apart({ ...context, within: [...context.within, mask], note });
  const isInShares = mask.attributes.maskContentUnits === "objectBoundingBox";
  drawChildren(mask, isInShares ? mapped(inner, boxMatrix(boxOf())) : inner);
  const byAlpha = valueOf(mask, "mask-type") === "alpha";
  const coats = inner.marks.filter(({ hidden }) => !hidden).map((mark) => coatOf(mark, byAlpha));
  if (isExact && coats.length > 0 && coats.every((coat) => coat !== undefined)) return coats;
}

function coatOf({ shape, rule, color, opaque }: Mark, byAlpha: boolean): Coat | undefined {
  if (!opaque || !isOutline(shape)) return;
  if (byAlpha || isWhite(color)) return { shape, rule };
  return Math.max(...color) <= NEARLY_BLACK ? { shape, rule, erases: true } : undefined;
}

/** The rectangle outside which a mask hides all, where it states one. */
function frameOf(mask: SvgElement, boxOf: () => Rect): Rect | undefined {
  const { x = "-10%", y = "-10%", width, height, maskUnits } = mask.attributes;
  if (width === undefined && height === undefined) return;
  const sides = { x, y, width: width ?? "120%", height: height ?? "120%" };
  if (maskUnits === "userSpaceOnUse") {
    const length = (name: keyof Rect): number => lengthIn(sides[name], mask, name) || 0;
    return { x: length("x"), y: length("y"), width: length("width"), height: length("height") };
  }
  const box = boxOf();
  const share = (name: keyof Rect): number => toPx(sides[name], 1) || 0;
  return {
    x: box.x + share("x") * box.width,
    y: box.y + share("y") * box.height,
    width: share("width") * box.width,
    height: share("height") * box.height,
  };
}
