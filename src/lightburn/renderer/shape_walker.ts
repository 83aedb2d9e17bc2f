import { Box } from "../../geometry/bounds.ts";
import { isOutline, type Outline, type Shape } from "../../geometry/drawing.ts";
import { cutGaps } from "../../geometry/gaps.ts";
import { IDENTITY, type Matrix, multiply, transformPoints } from "../../geometry/matrix.ts";
import { placeEllipse, placePolygon, placeRect, toPath } from "../../geometry/primitives.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import type { Lbrn2Group, Lbrn2Shape, Lbrn2Vec2 } from "../parser/project.ts";
import { ValueError } from "../parser/value_error.ts";
import { quote } from "../../base/quote.ts";
import { Findings, type Note } from "../../base/findings.ts";
import type { LayerTable, OpenLayer } from "./layer_table.ts";
import type { DrawingOptions } from "./options.ts";
import { drawPath } from "./path.ts";
import { Pictures } from "./picture.ts";
import { drawQrCode } from "./qr_code.ts";
import { drawText } from "./text.ts";

/** Draws a project's shapes onto their layers. */
export class ShapeWalker {
  readonly findings = new Findings();
  readonly #layers: LayerTable;
  readonly #screen: Matrix;
  readonly #options: DrawingOptions;
  readonly #pictures = new Pictures();
  /** The number of the current shape in each list around it, from 1. */
  readonly #place: number[] = [];
  #type = "";
  #groupCount = 0;
  #points = 0;
  #tabSearch = 0;

  /** `screen` maps the project's coordinates to what LightBurn shows, with Y down. */
  constructor(layers: LayerTable, screen: Matrix, options: DrawingOptions) {
    this.#layers = layers;
    this.#screen = screen;
    this.#options = options;
  }

  walk(shapes: readonly Lbrn2Shape[], outer: Matrix = this.#screen, groups: number[] = []): void {
    checkLimit(groups.length, LIMITS.groupDepth, "groups inside one another");
    const depth = this.#place.push(0) - 1;
    for (const shape of shapes) {
      this.#place[depth]!++;
      this.#type = shape.Type === "Unreadable" ? shape.StatedType : shape.Type;
      const matrix = multiply(outer, shape.XForm ?? IDENTITY);
      if (shape.Type === "Group") {
        this.#noteUnread(shape);
        this.walk(shape.Children ?? [], matrix, [...groups, ++this.#groupCount]);
        continue;
      }
      const layer = this.#layers.get(shape.CutIndex ?? 0, this.#type === "Bitmap");
      // A broken group or unknown shape may hold shapes of any layer.
      if (!layer.chosen && shape.Type !== "Unreadable") continue;
      try {
        this.#add(shape, matrix, layer, groups);
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        this.#note("broken-shape", `skipped, ${error.message}`);
      }
    }
    this.#place.pop();
  }

  readonly #note: Note = (code, cause) => {
    const type = /^\w{1,30}$/.test(this.#type) ? this.#type : quote(`${this.#type}`);
    this.findings.add(code, `${this.#place.join(".")} (${type})`, cause);
  };

  #add(
    source: Exclude<Lbrn2Shape, Lbrn2Group>,
    matrix: Matrix,
    layer: OpenLayer,
    groups: number[],
  ): void {
    const drawn = this.#draw(source, matrix);
    if (!drawn) return;
    const box = new Box().addShape(drawn);
    const reach = Math.max(-box.minX, -box.minY, box.maxX, box.maxY);
    if (!(reach <= LIMITS.coordinateMm) || drawn.kind === "rect" && Number.isNaN(drawn.rx)) {
      throw new ValueError("a coordinate is not a number, or is over 1,000 km from the origin");
    }
    if (drawn.kind === "path") this.#countPoints(drawn.verbs.length);
    this.#noteUnread(source);
    const shape = groups.length ? Object.assign(drawn, { groups }) : drawn;
    layer.shapes.push(shape);
    layer.box.addBounds(box);
    if (source.Tabs?.length && layer.tabSizeMm && isOutline(shape)) {
      this.#leaveTabs(shape, source.Tabs, matrix, layer);
    }
  }

  #draw(shape: Exclude<Lbrn2Shape, Lbrn2Group>, matrix: Matrix): Shape | undefined {
    if ("Eval" in shape && shape.Eval) {
      this.#note(
        "unsupported-feature",
        "drawn as typed, though LightBurn fills in a value when it runs",
      );
    }
    switch (shape.Type) {
      case "Rect":
        if (shape.Cr < 0) {
          this.#note(
            "unsupported-feature",
            "its negative corner radius is drawn as scooped corners, which is a guess",
          );
        }
        return placeRect(Math.abs(shape.W), Math.abs(shape.H), shape.Cr ?? 0, matrix);
      case "Ellipse":
        return placeEllipse(shape.Rx, shape.Ry, matrix);
      case "Polygon":
        if (!Number.isInteger(shape.N) || shape.N < 3 || shape.N > LIMITS.polygonSides) {
          throw new ValueError(
            `its N of ${shape.N} is not a whole number from 3 to ${LIMITS.polygonSides}`,
          );
        }
        return placePolygon(shape.Rx, shape.Ry, shape.N, matrix);
      case "Path":
        return drawPath(shape, matrix);
      case "Bitmap":
        return this.#pictures.draw(shape, matrix, this.#note);
      // LightBurn builds these two mirrored, so that they read upright on its screen.
      case "QrCode":
        return drawQrCode(shape, multiply(matrix, this.#screen));
      case "Text":
        return drawText(shape, multiply(matrix, this.#screen), this.#options.fonts, this.#note);
      default:
        if (shape.Problem) throw new ValueError(shape.Problem);
        this.#note("unknown-shape", "skipped, its type is not known");
    }
  }

  #noteUnread({ Unread }: Lbrn2Shape): void {
    if (!Unread?.length) return;
    const names = quote(Unread.join(", "));
    this.#note("unsupported-feature", `drawn without ${names}, whose effect is not known`);
  }

  #leaveTabs(shape: Outline, tabs: Lbrn2Vec2[], matrix: Matrix, layer: OpenLayer): void {
    if (!this.#options.tabs) {
      return this.#note(
        "tabs-ignored",
        "its tabs are cut through, so the part would fall out; ask for tabs to keep them",
      );
    }
    const path = toPath(shape);
    this.#tabSearch += tabs.length * path.points.length;
    checkLimit(this.#tabSearch, LIMITS.tabSearch, "tabs times the coordinates of their shapes");
    const centres = transformPoints(tabs.flatMap(({ x, y }) => [x, y]), matrix);
    const pieces = cutGaps(path, centres, layer.tabSizeMm);
    this.#countPoints(2 * pieces.length);
    if (pieces.length === 0) this.#note("broken-shape", "not cut, as its tabs cover all of it");
    const { groups } = shape;
    layer.pieces.set(shape, groups ? pieces.map((piece) => ({ ...piece, groups })) : pieces);
  }

  #countPoints(count: number): void {
    checkLimit(this.#points += count, LIMITS.points, "points drawn");
  }
}
