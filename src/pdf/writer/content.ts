import { quote } from "../../base/quote.ts";
import { formatNumber, TextBuffer } from "../../base/text_buffer.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import {
  fills,
  type Layer,
  type Outline,
  type RectShape,
  type Shape,
} from "../../geometry/drawing.ts";
import { fillRegionsOf } from "../../geometry/fill_regions.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { toPath } from "../../geometry/primitives.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import { type PictureTest, SEE_THROUGH_OPACITY } from "../../geometry/see_through.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { MM_PER_UNIT } from "../../geometry/units.ts";
import { DEFAULT_PRECISION } from "../../svg/writer/options.ts";
import type { Page } from "../../svg/writer/page.ts";
import type { PdfOptions } from "./options.ts";
import { concatMatrix } from "./page.ts";
import type { AddedPicture } from "./pictures.ts";
import { UnsetText } from "./unset_text.ts";

/** SVG's own, so that sharp corners look the same in both. */
const MITER_LIMIT = 4;
const SEE_THROUGH = "/SeeThrough";
const MIN_STROKE_WIDTH_MM = 0.000001;

/** The operators that draw a page, in mm from its top left corner. */
export class Content {
  readonly #out = new TextBuffer(DEFAULT_PRECISION, { inOnePiece: true });
  readonly #text = new UnsetText();
  readonly #page: Page;
  readonly #pictures: ReadonlyMap<string, AddedPicture>;
  readonly #isOverPicture: PictureTest;
  readonly #options: PdfOptions;
  readonly #warn: WarningHandler;

  /** `pictures` has each picture that can be drawn, by its base64. */
  constructor(
    page: Page,
    pictures: ReadonlyMap<string, AddedPicture>,
    isOverPicture: PictureTest,
    options: PdfOptions,
    warn: WarningHandler,
  ) {
    this.#page = page;
    this.#pictures = pictures;
    this.#isOverPicture = isOverPicture;
    this.#options = options;
    this.#warn = warn;
    const scale = 1 / MM_PER_UNIT.pt;
    const fromMm = { ...IDENTITY, a: scale, d: -scale, f: page.height * scale };
    this.#out.ascii(`${concatMatrix(fromMm)}\n${MITER_LIMIT} M\n`);
  }

  /** `name` is that of the layer's switch among the page's resources. */
  addLayer(layer: Layer, name: string): void {
    const color = this.#colorOf(layer);
    const widthMm = Math.max(MIN_STROKE_WIDTH_MM, this.#options.strokeWidth ?? layer.strokeWidthMm);
    this.#out.ascii(`/OC${name} BDC\n${color} RG ${color} rg ${formatNumber(widthMm, 6)} w\n`);
    const { regions, others } = fills(layer) && !this.#options.outlines
      ? fillRegionsOf(layer.shapes)
      : { regions: [], others: layer.shapes };
    for (const region of regions) {
      const isSeenThrough = this.#isOverPicture(region);
      if (isSeenThrough) this.#out.ascii(`q ${SEE_THROUGH} gs\n`);
      for (const outline of region) this.#addOutline(outline);
      this.#out.ascii(layer.mode === "fill" ? "f*\n" : "B*\n");
      if (isSeenThrough) this.#out.ascii("Q\n");
    }
    for (const shape of others) this.#addUnfilled(shape);
    this.#out.ascii("EMC\n");
    this.#text.report(layer, this.#warn);
  }

  /** The entries for the pictures and fonts that the operators name. */
  resources(): string {
    const pictures = [...this.#pictures.values()].map((one) =>
      `${nameOfPicture(one)} ${one.reference}`
    );
    const states = `/ExtGState<<${SEE_THROUGH}<</ca ${SEE_THROUGH_OPACITY}>>>>`;
    return `/XObject<<${pictures.join("")}>>${states}${this.#text.resources()}`;
  }

  toBytes(): Uint8Array {
    return this.#out.toBytes();
  }

  #colorOf(layer: Layer): string {
    const rgb = rgbOf(layer.color);
    if (!rgb) {
      const message = `Layer ${labelOf(layer)} is black: ${quote(layer.color)} is no RGB colour`;
      this.#warn({ code: "not-kept", message });
    }
    // Rounded up, so that a reader that cuts the decimals off finds the same 255ths as one that rounds.
    return (rgb ?? [0, 0, 0]).map((value) => Math.ceil(value / 255 * 1e5) / 1e5).join(" ");
  }

  #addUnfilled(shape: Shape): void {
    if (shape.kind === "text") {
      this.#out.ascii(`q ${this.#placed(shape.matrix)} ${this.#text.operatorsOf(shape)} Q\n`);
    } else if (shape.kind === "picture") {
      const picture = this.#pictures.get(shape.base64);
      if (!picture) return;
      const box = multiply({ ...IDENTITY, a: shape.width, d: shape.height }, picture.upright);
      const placed = this.#placed(multiply(shape.matrix, box));
      this.#out.ascii(`q ${placed} ${nameOfPicture(picture)} Do Q\n`);
    } else if (shape.kind !== "path" || shape.verbs.length > 0) {
      this.#addOutline(shape);
      this.#out.ascii("S\n");
    }
  }

  #placed(matrix: Matrix): string {
    return concatMatrix({ ...matrix, e: matrix.e - this.#page.x, f: matrix.f - this.#page.y });
  }

  #addOutline(outline: Outline): void {
    const out = this.#out;
    const { x, y } = this.#page;
    if (outline.kind === "rect" && outline.rx === 0) return this.#addRectangle(outline);
    const { verbs, points } = toPath(outline);
    let at = 0;
    for (const verb of verbs) {
      for (const end = at + (verb === "C" ? 6 : verb === "Z" ? 0 : 2); at < end; at += 2) {
        out.number(points[at]! - x).ascii(" ").number(points[at + 1]! - y).ascii(" ");
      }
      out.ascii(OPERATORS[verb]);
    }
  }

  /** Its edges are rounded and not its sides, so that neighbours still meet. */
  #addRectangle({ x, y, width, height }: RectShape): void {
    const out = this.#out;
    const left = out.round(x - this.#page.x);
    const top = out.round(y - this.#page.y);
    const right = out.round(x + width - this.#page.x);
    const bottom = out.round(y + height - this.#page.y);
    out.rounded(left).ascii(" ").rounded(top).ascii(" ")
      .rounded(right - left).ascii(" ").rounded(bottom - top).ascii(" re\n");
  }
}

const OPERATORS = { M: "m\n", L: "l\n", C: "c\n", Z: "h\n" } as const;

function nameOfPicture({ reference }: AddedPicture): string {
  return `/P${parseInt(reference)}`;
}
