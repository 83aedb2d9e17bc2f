import { Box } from "../../geometry/bounds.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { widthOf } from "../engine/cmap_stand_ins.ts";
import { causeOf } from "../engine/losses.ts";
import type { Font, Glyph } from "../engine/pdfjs.ts";
import { addClip } from "./clip.ts";
import { drawPath, type Painting } from "./draw_path.ts";
import { type GlyphOutline, UNITS_PER_EM } from "./glyphs.ts";
import { matrixText, opacityAttribute } from "./markup.ts";
import { widened } from "./paths.ts";
import { lineWidthMm, penAttributes } from "./pen.ts";
import { isUsable, keepsCircles, meanScale, scaling } from "./scales.ts";
import type { Scene } from "./scene.ts";
import type { State } from "./state.ts";
import { drawType3Glyph } from "./type3.ts";

/** A glyph at its origin, in the units of outlines from the start of its run. */
interface Placed {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
}

type PlacedOutline = Placed & { readonly outline: GlyphOutline };

/** By the low bits of the text's mode. */
const PAINTINGS: readonly Painting[] = [
  { fill: "nonzero" },
  { stroke: true },
  { fill: "nonzero", stroke: true },
  {},
];
const ADDS_TO_CLIP = 4;

/** A text object: what lies between `BT` and `ET`. */
export class Text {
  readonly #scene: Scene;
  #lineStart: Matrix = IDENTITY;
  #position: Matrix = IDENTITY;
  #clip: PathBuilder | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  startLineAt(matrix: Matrix): void {
    this.#position = this.#lineStart = matrix;
  }

  moveLine(e: number, f: number): void {
    this.startLineAt(multiply(this.#lineStart, { ...IDENTITY, e, f }));
  }

  /** A number among the glyphs moves the next one back, in thousandths of an em. */
  show(state: State, items: readonly (Glyph | number)[]): void {
    const { font, fontSize, textStretch, textRise } = state;
    if (typeof font !== "object") {
      const cause = causeOf(font ?? "it is missing");
      return this.#scene.note(
        "missing-glyph",
        `text is left out, as its font cannot be read (${cause})`,
      );
    }
    if (fontSize === 0) return;
    const unit = fontSize / UNITS_PER_EM;
    const toText = { ...scaling(unit * textStretch, unit), f: textRise };
    const toCanvas = multiply(multiply(state.matrix, this.#position), toText);
    const { placed, length } = layOut(state, font, items);
    const advance = font.vertical ? { f: length * unit } : { e: length * unit * textStretch };
    this.#position = multiply(this.#position, { ...IDENTITY, ...advance });
    if (isUsable(toCanvas)) this.#draw(state, font, placed, toCanvas);
  }

  end(state: State): void {
    if (this.#clip) addClip(this.#scene.definitions, state, this.#clip.finish());
    this.#clip = undefined;
  }

  #draw(state: State, font: Font, placed: Placed[], toCanvas: Matrix): void {
    const scene = this.#scene;
    const painting = PAINTINGS[state.textMode & 3]!;
    const isPainted = Boolean(painting.fill ?? painting.stroke);
    if (font.charProcOperatorList) {
      for (const { glyph, x, y } of isPainted ? placed : []) {
        const toGlyph = { ...scaling(UNITS_PER_EM), e: x, f: y };
        drawType3Glyph(scene, state, font, glyph, multiply(toCanvas, toGlyph));
      }
      return;
    }
    const clips = Boolean(state.textMode & ADDS_TO_CLIP);
    if (!isPainted && !clips) return;
    const run = placed
      .map(({ glyph, x, y }) => ({ glyph, x, y, outline: scene.glyphs.outlineOf(font, glyph) }))
      .filter(({ outline }) => outline.path.verbs.length > 0);
    if (clips) (this.#clip ??= new PathBuilder()).append(joined(run).finish(toCanvas));
    if (!isPainted || run.length === 0) return;
    if (canShareOutlines(state, painting, toCanvas)) {
      writeRun(scene, state, run, toCanvas, painting);
    } else drawPath(scene, state, joined(run).finish(toCanvas), painting);
  }
}

function layOut(
  { fontSize, charSpacing, wordSpacing }: State,
  font: Font,
  items: readonly (Glyph | number)[],
): { placed: Placed[]; length: number } {
  const widthScale = (font.fontMatrix?.[0] ?? 0.001) * UNITS_PER_EM;
  const placed: Placed[] = [];
  let length = 0;
  for (const glyph of items) {
    if (typeof glyph === "number") {
      length -= glyph;
      continue;
    }
    if (font.vertical && glyph.vmetric) {
      const [advance, x, y] = glyph.vmetric;
      placed.push({ glyph, x: -x * widthScale, y: length - y * widthScale });
      length += advance * widthScale;
    } else {
      placed.push({ glyph, x: length, y: 0 });
      length += widthOf(glyph) * widthScale;
    }
    length += (charSpacing + (glyph.isSpace ? wordSpacing : 0)) / fontSize * UNITS_PER_EM;
  }
  return { placed, length };
}

/** A pattern would start anew in each glyph, and a line would be stretched with it. */
function canShareOutlines(state: State, { fill, stroke }: Painting, toCanvas: Matrix): boolean {
  if (fill && typeof state.fill !== "string") return false;
  return !stroke ||
    typeof state.stroke === "string" && keepsCircles(toCanvas) && keepsCircles(state.matrix);
}

function joined(run: readonly PlacedOutline[]): PathBuilder {
  const path = new PathBuilder();
  for (const { outline, x, y } of run) path.append(outline.path, { ...IDENTITY, e: x, f: y });
  return path;
}

function writeRun(
  scene: Scene,
  state: State,
  run: readonly PlacedOutline[],
  toCanvas: Matrix,
  { fill, stroke }: Painting,
): void {
  let paint = ` fill="${fill ? state.fill : "none"}"`;
  if (fill) paint += opacityAttribute("fill-opacity", state.fillAlpha);
  if (stroke) {
    paint += ` stroke="${state.stroke}"${penAttributes(scene, state, meanScale(toCanvas))}`;
  }
  const box = new Box();
  for (const { outline: { box: { minX, minY, maxX, maxY } }, x, y } of run) {
    box.addPoint(minX + x, minY + y).addPoint(maxX + x, maxY + y);
  }
  const reach = widened(new Box().addMapped(box, toCanvas), stroke ? lineWidthMm(scene, state) : 0);
  const out = state.canvas.place(state, reach);
  out.text(`<g${paint} transform="${matrixText(toCanvas)}">`);
  for (const { outline, x, y } of run) {
    out.ascii('<use xlink:href="#').ascii(scene.glyphs.idOf(outline));
    if (x) out.ascii('" x="').number(x);
    if (y) out.ascii('" y="').number(y);
    out.ascii('"/>');
  }
  out.ascii("</g>\n");
}
