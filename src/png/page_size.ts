import { type SvgElement, valueOf } from "../svg/document/element.ts";
import { quantityOf, toPx, viewBoxOf } from "../svg/document/lengths.ts";
import { ConversionError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The page's size in px from `width`, `height` and `viewBox`. A side that none gives is `NaN`. */
export function statedSize(root: SvgElement): Size {
  const box = viewBoxOf(root) ?? { width: NaN, height: NaN };
  const side = (name: "width" | "height"): number => {
    // Against no window, a share in a style sheet says less than the attribute does.
    const text = Number.isNaN(toPx(root.style[name], NaN))
      ? root.attributes[name]
      : root.style[name];
    const px = toPx(text, box[name]);
    if (px <= 0 || px === Infinity) {
      throw new ConversionError("no-size", `Cannot size the SVG: its ${name} is ${quote(text!)}`);
    }
    return text?.trim() === "100%" ? NaN : px;
  };
  const width = side("width"), height = side("height"), aspect = box.width / box.height;
  return {
    width: width || height * aspect || box.width,
    height: height || width / aspect || box.height,
  };
}

/** Whether the page is measured in real units, such as mm. */
export function hasTrueSize(root: SvgElement): boolean {
  return /^(?:mm|cm|in|pt|pc|q)$/.test(quantityOf(valueOf(root, "width"))[1]);
}
