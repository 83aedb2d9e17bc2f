import { Box } from "../../geometry/bounds.ts";
import {
  isOutline,
  type Outline,
  type PathShape,
  type Shape,
  type ShapeBase,
} from "../../geometry/drawing.ts";
import { cutGaps } from "../../geometry/gaps.ts";
import { IDENTITY, type Matrix, multiply, transformPoints } from "../../geometry/matrix.ts";
import { placeEllipse, placeRect, toPath } from "../../geometry/primitives.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import type { Lbrn2Group, Lbrn2Shape } from "../parser/project.ts";
import { isKnownPart } from "../parser/unread.ts";
import { ValueError } from "../parser/value_error.ts";
import { quote } from "../../base/quote.ts";
import { Findings, type Note } from "../../base/findings.ts";
import type { LayerTable, OpenLayer } from "./layer_table.ts";
import type { DrawingOptions } from "./options.ts";
import { isPage } from "./pages.ts";
import { drawPath } from "./path.ts";
import { Pictures } from "./picture.ts";
import { drawPolygon, drawStar } from "./polygons.ts";
import { drawQrCode } from "./qr_code.ts";
import { drawText } from "./text.ts";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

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

  /** Draws one page of a project's root: the group `page`, or else all that is on no such page. */
  walkPage(root: readonly Lbrn2Shape[], page: Lbrn2Group | undefined): void {
    root.forEach((shape, i) => {
      if (page ? shape !== page : isPage(shape)) return;
      this.#place[0] = i + 1;
      this.#visit(shape, this.#screen, []);
    });
  }

  #visit(shape: Lbrn2Shape, outer: Matrix, groups: number[]): void {
    this.#type = shape.Type === "Unreadable" ? shape.StatedType : shape.Type;
    const matrix = multiply(outer, shape.XForm ?? IDENTITY);
    if (shape.Type === "Group") return this.#visitGroup(shape, matrix, groups);
    const layer = this.#layers.get(shape.CutIndex ?? 0, this.#type === "Bitmap");
    // A broken group or unknown shape may hold shapes of any layer.
    if (!layer.chosen && shape.Type !== "Unreadable") return;
    try {
      this.#add(shape, matrix, layer, groups);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      this.#note("broken-shape", `skipped, ${error.message}`);
    }
  }

  #visitGroup(group: Lbrn2Group, matrix: Matrix, outerGroups: number[]): void {
    checkLimit(this.#place.length, LIMITS.groupDepth, "groups inside one another");
    this.#noteUnread(group);
    const groups = isPage(group) ? outerGroups : [...outerGroups, ++this.#groupCount];
    const depth = this.#place.push(0) - 1;
    for (const child of group.Children ?? []) {
      this.#place[depth]!++;
      this.#visit(child, matrix, groups);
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
    const common: Writable<ShapeBase> = drawn;
    if (groups.length) common.groups = groups;
    if ((source.PowerScale ?? 100) !== 100) common.powerScalePercent = source.PowerScale;
    layer.shapes.push(drawn);
    layer.box.addBounds(box);
    if (source.Tabs?.length && layer.tabSizeMm && isOutline(drawn)) {
      layer.tabbedCount++;
      const centres = transformPoints(source.Tabs.flatMap(({ x, y }) => [x, y]), matrix);
      if (this.#options.tabs) return this.#leaveTabs(drawn, centres, layer);
      common.tabs = centres;
      this.#note(
        "tabs-ignored",
        "its tabs are cut through, so the part would fall out; ask for tabs to keep them",
      );
    }
  }

  #draw(shape: Exclude<Lbrn2Shape, Lbrn2Group>, matrix: Matrix): Shape | undefined {
    if (isVariable(shape)) {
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
        return drawPolygon(shape, matrix);
      case "Star":
        return drawStar(shape, matrix, this.#note);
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
        this.#note(
          "unknown-shape",
          shape.StatedType === "Star"
            ? "skipped, an earlier release parsed it without its size; parse the project again"
            : "skipped, its type is not known",
        );
    }
  }

  #noteUnread({ Unread }: Lbrn2Shape): void {
    const unread = Unread?.filter((name) => !isKnownPart(name));
    if (!unread?.length) return;
    const names = quote(unread.join(", "));
    this.#note("unsupported-feature", `drawn without ${names}, whose effect is not known`);
  }

  #leaveTabs(shape: Outline, centres: number[], layer: OpenLayer): void {
    const path = toPath(shape);
    this.#tabSearch += centres.length / 2 * path.points.length;
    checkLimit(this.#tabSearch, LIMITS.tabSearch, "tabs times the coordinates of their shapes");
    const pieces: Writable<PathShape>[] = cutGaps(path, centres, layer.tabSizeMm);
    this.#countPoints(2 * pieces.length);
    if (pieces.length === 0) this.#note("broken-shape", "not cut, as its tabs cover all of it");
    const { groups, powerScalePercent } = shape;
    for (const piece of pieces) {
      piece.tabbed = true;
      if (groups) piece.groups = groups;
      if (powerScalePercent !== undefined) piece.powerScalePercent = powerScalePercent;
    }
    layer.pieces.set(shape, pieces);
  }

  #countPoints(count: number): void {
    checkLimit(this.#points += count, LIMITS.points, "points drawn");
  }
}

/** Whether LightBurn fills in a date, a serial number or a setting when the job runs. */
function isVariable(shape: Lbrn2Shape): boolean {
  if (shape.Type === "Path") return Boolean(shape.Text?.Eval);
  return "Eval" in shape && Boolean(shape.Eval);
}
