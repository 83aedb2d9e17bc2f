import { quote } from "../../base/quote.ts";
import { isOutline } from "../../geometry/drawing.ts";
import { basicShapeIn } from "../document/basic_shapes.ts";
import { splitOutside } from "../document/css/split.ts";
import { elementAtUrl, type SvgDocument, type SvgElement, valueOf } from "../document/element.ts";
import { fontSizeOf } from "../document/font_style.ts";
import { boxOfKind, fillBoxOf } from "../document/placement.ts";
import { Clip } from "./clip.ts";
import { closedArea } from "./closed_area.ts";
import { apart, type Context } from "./context.ts";
import { mapPath } from "./shape_outline.ts";
import type { Area } from "./mark.ts";
import { boxMatrix, mapped, transformOf } from "./placing.ts";
import { type Coat, solidAreas } from "./solid_areas.ts";

export type ChildDrawer = (parent: SvgElement, context: Context) => void;

/** Works out what the `clip-path` properties of one document let through. */
export class ClipPaths {
  readonly #document: SvgDocument;
  readonly #drawChildren: ChildDrawer;
  /** Each `<clipPath>` as it was last placed. Many programs name one on every element. */
  readonly #last = new Map<SvgElement, { placing: string; clip: Clip }>();

  constructor(document: SvgDocument, drawChildren: ChildDrawer) {
    this.#document = document;
    this.#drawChildren = drawChildren;
  }

  /** Adds the clip that `owner` names, which is `element` itself or a `<clipPath>` on it. */
  apply(element: SvgElement, context: Context, owner = element): Context {
    const value = valueOf(owner, "clip-path") || "none";
    if (value === "none") return context;
    if (!value.startsWith("url(")) return this.#applyShape(element, value, context);
    const clipPath = elementAtUrl(this.#document, value);
    if (clipPath?.name !== "clipPath" || context.within.includes(clipPath)) return context;
    if (valueOf(clipPath, "display") === "none") return context;

    const inside = { ...context, within: [...context.within, clipPath] };
    let placed = mapped(inside, transformOf(this.#document, clipPath));
    if (clipPath.attributes.clipPathUnits === "objectBoundingBox") {
      placed = mapped(placed, boxMatrix(fillBoxOf(this.#document, element)));
    }
    const clip = this.#clipOf(clipPath, placed);
    const { clips } = this.apply(element, inside, clipPath);
    return { ...context, clips: clips.includes(clip) ? clips : [...clips, clip] };
  }

  /** As in `circle(40%) fill-box`. */
  #applyShape(element: SvgElement, value: string, context: Context): Context {
    const words = splitOutside(value, /\s/);
    const kind = words.find((word) => word.endsWith("-box")) ?? "stroke-box";
    const text = words.find((word) => word !== kind) ?? "inset(0)";
    const path = basicShapeIn(boxOfKind(this.#document, element, kind), text, fontSizeOf(element));
    if (!path) {
      context.note("not-kept", `its clip ${quote(value)} is not applied, so all of it is burnt`);
      return context;
    }
    const shape = closedArea(mapPath(path, context.matrix));
    const areas: Area[] = shape
      ? [{ shape, rule: /evenodd/.test(text) ? "evenodd" : "nonzero" }]
      : [];
    return { ...context, clips: [...context.clips, clipTo(areas, context)] };
  }

  #clipOf(clipPath: SvgElement, context: Context): Clip {
    const placing = Object.values(context.matrix).join();
    const last = this.#last.get(clipPath);
    if (last?.placing === placing) return last.clip;
    const inner = { ...apart(context), inClip: true };
    this.#drawChildren(clipPath, inner);
    const areas = inner.marks.flatMap(({ shape, rule }) => isOutline(shape) ? { shape, rule } : []);
    const clip = clipTo(areas, context);
    this.#last.set(clipPath, { placing, clip });
    return clip;
  }
}

/** A clip to what some coats show. */
export function clipTo(coats: readonly Coat[], { note }: Context): Clip {
  const cause = "its clip is too intricate, so what lies where parts of it overlap is left out";
  return new Clip(solidAreas(coats, () => note("not-kept", cause)));
}
