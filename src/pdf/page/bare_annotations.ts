// Annotations that have no appearance in the file, and for which pdf.js makes none up.
import { quote } from "../../base/quote.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import type { Annotation } from "../engine/pdfjs.ts";
import type { PageContent } from "../engine/reader.ts";
import type { Canvas } from "./canvas.ts";
import { drawPath } from "./draw_path.ts";
import { boundsOf, rectanglePath, widened } from "./paths.ts";
import type { Scene } from "./scene.ts";
import { initialState } from "./state.ts";

const MOST_NAMED = 8;
const [DASHED, UNDERLINED] = [2, 5];

/** Draws the borders of links and empty fields, as viewers do, and warns of the others, for which they have icons. */
export function drawBareAnnotations(scene: Scene, canvas: Canvas): void {
  const drawn = drawnIds(scene.page);
  const kinds = new Set<string>();
  for (const annotation of scene.page.annotations) {
    const kind = annotation.subtype ?? "unknown";
    if (annotation.hasAppearance || drawn.has(annotation.id)) continue;
    if (kind === "Link") drawBorder(scene, canvas, annotation, annotation.color);
    else if (kind === "Widget") drawBorder(scene, canvas, annotation, annotation.borderColor);
    else if (kind !== "Popup") kinds.add(quote(kind));
  }
  if (kinds.size === 0) return;
  const named = [...kinds].slice(0, MOST_NAMED).join(", ");
  scene.note("annotation-skipped", `annotations that have no appearance are left out: ${named}`);
}

function drawnIds({ operators: { fnArray, argsArray }, operatorNames }: PageContent): Set<unknown> {
  const begin = operatorNames.indexOf("beginAnnotation");
  const end = operatorNames.indexOf("endAnnotation");
  const begun = argsArray.filter((_, i) => fnArray[i] === begin && fnArray[i + 1] !== end);
  return new Set(begun.map((operands) => operands![0]));
}

function drawBorder(
  scene: Scene,
  canvas: Canvas,
  { rect, borderStyle }: Annotation,
  color: Annotation["borderColor"],
): void {
  const { width, style, dashArray } = borderStyle;
  if (!color || !(width > 0)) return;
  const { matrix } = scene.page;
  const state = {
    ...initialState(canvas, matrix),
    stroke: `#${Array.from(color, (value) => value.toString(16).padStart(2, "0")).join("")}`,
    lineWidth: width,
    dashes: style === DASHED ? dashArray : [],
  };
  const box = widened(boundsOf(rect), -width / 2);
  const underline = new PathBuilder();
  underline.moveTo(box.minX, box.minY);
  underline.lineTo(box.maxX, box.minY);
  const path = style === UNDERLINED ? underline.finish(matrix) : rectanglePath(box, matrix);
  drawPath(scene, state, path, { stroke: true });
}
