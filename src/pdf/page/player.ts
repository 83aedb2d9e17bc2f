import { checkLimit } from "../../base/limits.ts";
import type { PathShape } from "../../geometry/drawing.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import type {
  Corners,
  Glyph,
  Group,
  Membership,
  OperatorList,
  Pixels,
  Shading,
  Tiling,
} from "../engine/pdfjs.ts";
import { matrixOf } from "../engine/reader.ts";
import { PDF_LIMITS } from "../limits.ts";
import { Canvas } from "./canvas.ts";
import { addClip, visibleBox } from "./clip.ts";
import { drawPath, type Painting } from "./draw_path.ts";
import { defineMask, layGroup, standsApart } from "./groups.ts";
import { layerTag } from "./layers.ts";
import { boundsOf, pathOf, rectanglePath } from "./paths.ts";
import { drawPicture, UNIT_SQUARE } from "./pictures.ts";
import type { Scene } from "./scene.ts";
import { changeSetting } from "./settings.ts";
import { initialState, type Paint, type State, stateApart } from "./state.ts";
import { Text } from "./text.ts";

type Operands = readonly unknown[];

/** A page, form, group or annotation that has begun and not ended. */
interface Frame {
  /** What `q` has saved in it. A `Q` too many cannot reach the states outside. */
  readonly saved: State[];
  readonly outer: State;
}

const FILL: Painting = { fill: "nonzero" };
const PAINTINGS: Readonly<Record<string, Painting>> = {
  stroke: { stroke: true },
  closeStroke: { stroke: true },
  fill: FILL,
  rawFillPath: FILL,
  eoFill: { fill: "evenodd" },
  fillStroke: { fill: "nonzero", stroke: true },
  closeFillStroke: { fill: "nonzero", stroke: true },
  eoFillStroke: { fill: "evenodd", stroke: true },
  closeEOFillStroke: { fill: "evenodd", stroke: true },
};

/** Carries out a list of pdf.js's operators, and so draws on a canvas. */
export class Player {
  readonly #scene: Scene;
  readonly #text: Text;
  readonly #first: State;
  readonly #depth: number;
  readonly #frames: Frame[];
  #state: State;
  /** The rule of a clip that the next path is to make. */
  #clipRule: "nonzero" | "evenodd" | undefined;
  /** The mask that was drawn last, which a setting then puts to use. */
  #lastMask: string | undefined;

  /** `depth` is the number of lists that are being played around this one. */
  constructor(scene: Scene, state: State, depth: number) {
    this.#scene = scene;
    this.#text = new Text(scene);
    this.#first = state;
    this.#depth = depth;
    this.#frames = [];
    this.#state = state;
    this.#begin(state);
  }

  play(operators: OperatorList): void {
    this.#scene.budget.spendOn(operators);
    const { fnArray, argsArray } = operators;
    const names = this.#scene.page.operatorNames;
    for (let i = 0; i < fnArray.length; i++) {
      this.#carryOut(names[fnArray[i]!]!, argsArray[i] ?? []);
    }
  }

  #carryOut(name: string, operands: Operands): unknown {
    const scene = this.#scene;
    const state = this.#state;
    const [first, second] = operands;
    switch (name) {
      case "save":
        return this.#frames.at(-1)!.saved.push({ ...state });
      case "restore":
        return this.#state = this.#frames.at(-1)!.saved.pop() ?? state;
      case "transform":
        return state.matrix = multiply(state.matrix, matrixOf(operands as number[]));
      case "constructPath":
        return this.#endPath(first as number, (second as [Float32Array | null])[0]);
      case "clip":
        return this.#clipRule = "nonzero";
      case "eoClip":
        return this.#clipRule = "evenodd";
      case "setFillColorN":
        return state.fill = this.#patternOf(operands);
      case "setStrokeColorN":
        return state.stroke = this.#patternOf(operands);
      case "shadingFill": {
        const fill = this.#shadingOf(first as string, state.matrix);
        return drawPath(scene, { ...state, fill }, rectanglePath(visibleBox(state)), FILL);
      }

      case "beginText":
      case "setTextMatrix":
        return this.#text.startLineAt(matrixOf(first as Float32Array | undefined));
      case "setLeadingMoveText":
        state.leading = -Number(second);
        return this.#text.moveLine(Number(first), Number(second));
      case "moveText":
        return this.#text.moveLine(Number(first), Number(second));
      case "nextLine":
        return this.#text.moveLine(0, -state.leading);
      case "showText":
        return this.#text.show(state, first as (Glyph | number)[]);
      case "endText":
        return this.#text.end(state);

      case "paintImageXObject":
      case "paintInlineImageXObject":
      case "paintImageMaskXObject":
        return drawPicture(scene, state, this.#pixelsOf(first as Pixels | string));
      case "paintSolidColorImageMask":
        return drawPath(scene, state, rectanglePath(UNIT_SQUARE, state.matrix), FILL);

      case "beginMarkedContent":
      case "beginMarkedContentProps": {
        const isLayer = first === "OC" && second;
        const tag = isLayer ? layerTag(scene.page.layers, second as Membership) : undefined;
        return state.canvas.marks.push(tag);
      }
      case "endMarkedContent":
        return state.canvas.marks.pop();
      case "paintFormXObjectBegin":
        return this.#beginForm(matrixOf(first as Float32Array | null), second as Corners | null);
      case "beginGroup":
        return this.#beginGroup(first as Group);
      case "endGroup":
        return this.#endGroup(first as Group);
      case "beginAnnotation":
        return this.#beginAnnotation(operands);
      case "paintFormXObjectEnd":
      case "endAnnotation":
        return this.#end();

      case "setGState":
        for (const [key, value] of first as [string, unknown][]) {
          if (key === "SMask") state.mask = value ? this.#lastMask : undefined;
          else changeSetting(scene, state, key, Array.isArray(value) ? value : [value]);
        }
        return;
      default:
        return changeSetting(scene, state, name, operands);
    }
  }

  #endPath(operator: number, data: Float32Array | null): void {
    const state = this.#state;
    const clipRule = this.#clipRule;
    this.#clipRule = undefined;
    if (!data) return;
    const path = pathOf(data, state.matrix);
    drawPath(this.#scene, state, path, PAINTINGS[this.#scene.page.operatorNames[operator]!] ?? {});
    if (clipRule) this.#clipTo(path, clipRule === "evenodd");
  }

  #clipTo(path: PathShape, isEvenOdd = false): void {
    addClip(this.#scene.definitions, this.#state, path, isEvenOdd);
  }

  #patternOf(operands: Operands): Paint {
    const { baseMatrix } = this.#state;
    if (operands[0] === "Shading") {
      const [, id, matrix] = operands as [string, string, number[] | null];
      return this.#shadingOf(id, multiply(baseMatrix, matrixOf(matrix)));
    }
    const tiling = operands as Tiling;
    return { tiling, matrix: multiply(baseMatrix, matrixOf(tiling[3])) };
  }

  #shadingOf(id: string, matrix: Matrix): Paint {
    return { shading: this.#scene.page.object<Shading>(id) ?? ["Dummy"], matrix };
  }

  /** An operand is a picture, its id, or a stencil with its id in place of its data. */
  #pixelsOf(operand: Pixels | string): Pixels | undefined {
    const id: unknown = typeof operand === "string" ? operand : operand.data;
    return typeof id === "string" ? this.#scene.page.object<Pixels>(id) : operand as Pixels;
  }

  #begin(state: State): void {
    const depth = this.#depth + this.#frames.length;
    checkLimit(depth, PDF_LIMITS.nesting, "forms, groups and patterns inside one another");
    this.#frames.push({ saved: [], outer: this.#state });
    this.#state = { ...state };
  }

  #end(): void {
    if (this.#frames.length > 1) this.#state = this.#frames.pop()!.outer;
  }

  #beginForm(matrix: Matrix, box: Corners | null): void {
    const baseMatrix = multiply(this.#state.matrix, matrix);
    this.#begin({ ...this.#state, matrix: baseMatrix, baseMatrix });
    if (box) this.#clipTo(rectanglePath(boundsOf(box), baseMatrix));
  }

  #beginGroup(group: Group): void {
    const outer = this.#state;
    const isApart = group.smask || standsApart(group, outer);
    this.#begin(isApart ? stateApart(outer, new Canvas(outer.canvas.bounds)) : outer);
    const matrix = multiply(outer.matrix, matrixOf(group.matrix));
    if (group.bbox) this.#clipTo(rectanglePath(boundsOf(group.bbox), matrix));
    if (group.knockout) {
      const loss = "a knockout group is drawn as a plain one, so its clear shapes show one another";
      this.#scene.note("unsupported-feature", loss);
    }
  }

  #endGroup(group: Group): void {
    const { canvas } = this.#state;
    this.#end();
    if (canvas === this.#state.canvas) return;
    if (group.smask) this.#lastMask = defineMask(this.#scene.definitions, group.smask, canvas);
    else layGroup(this.#state, canvas.toSvg(), group.isolated && group.needsIsolation);
  }

  #beginAnnotation([, box, toPage, own]: Operands): void {
    const { canvas, matrix } = this.#first;
    const placed = multiply(matrix, matrixOf(toPage as number[]));
    this.#begin(initialState(canvas, multiply(placed, matrixOf(own as number[]))));
    if (box) this.#clipTo(rectanglePath(boundsOf(box as Corners), matrix));
  }
}
