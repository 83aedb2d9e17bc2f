// The layers that an SVG's author made, which are groups that an editor has marked.
import { STROKE_WIDTH_MM } from "../../geometry/assemble.ts";
import type { LayerSettings } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { defaultLayerName, layerColor } from "../../geometry/palette.ts";
import { rgbOf } from "../../geometry/rgb.ts";
import {
  childElements,
  ownValueOf,
  type SvgDocument,
  type SvgElement,
  valueOf,
} from "../document/element.ts";
import { lengthOn } from "../document/lengths.ts";
import { readLayerData } from "../writer/layer_data.ts";
import { isFromIllustrator } from "./page.ts";

/** The layer that an element is on in its file. */
export interface SourceLayer {
  readonly name?: string;
  /** Only a layer that we wrote has them. */
  readonly settings?: LayerSettings;
}

export const NO_LAYER: SourceLayer = {};

/** Finds the elements of one document that start a layer. */
export class SourceLayers {
  /** Whether the program that wrote the file makes a group at the top for each layer. */
  readonly #topGroupsAreLayers: boolean;
  /** In an SVG of ours that is written by group, each element repeats its layer's settings. */
  readonly #ours = new Map<string, SourceLayer>();

  constructor(document: SvgDocument) {
    const isFromAffinity = document.root.notes?.["xmlns:serif"] !== undefined;
    this.#topGroupsAreLayers = isFromAffinity || isFromIllustrator(document);
  }

  /** The layer that `element` starts, if any. `matrix` leads from its user units to mm. */
  startedBy(element: SvgElement, matrix: Matrix): SourceLayer | undefined {
    const settings = settingsOn(element, matrix);
    if (settings) {
      const key = JSON.stringify(settings);
      if (!this.#ours.has(key)) this.#ours.set(key, { name: settings.name, settings });
      return this.#ours.get(key);
    }
    const name = element.name === "g" ? this.#nameOf(element) : undefined;
    return name === undefined ? undefined : { name: name.trim() || undefined };
  }

  #nameOf(group: SvgElement): string | undefined {
    const { notes = {}, attributes: { id }, parent } = group;
    if (notes["inkscape:groupmode"] === "layer") return notes["inkscape:label"] ?? id ?? "";
    // To keep a file editable, Illustrator wraps its layers in a group of its own.
    const isAtTop = !parent?.parent || parent.notes?.["i:extraneous"] === "self";
    if (id === undefined || !isAtTop) return;
    if (!this.#topGroupsAreLayers && !childElements(group).some(isCorelMark)) return;
    return notes["data-name"] ?? notes["serif:id"] ?? nameInId(id);
  }
}

/** Whether we wrote the document's layers. */
export function hasOurLayers({ elements }: SvgDocument): boolean {
  return elements.some((element) => settingsOn(element, IDENTITY));
}

function settingsOn(element: SvgElement, { a, b, c, d }: Matrix): LayerSettings | undefined {
  const { notes } = element;
  const data = notes?.["data-mode"] && readLayerData((name) => notes[name]);
  if (!data) return;
  const paints = ["stroke", "fill"].map((property) => ownValueOf(element, property));
  const isStroked = (valueOf(element, "stroke") ?? "none") !== "none";
  const mmPerUnit = Math.sqrt(Math.abs(a * d - b * c));
  const strokeWidthMm = isStroked ? lengthOn(element, "stroke-width") * mmPerUnit : 0;
  return {
    ...data,
    name: notes["inkscape:label"] ?? notes["data-name"] ?? defaultLayerName(data.index),
    color: paints.find((paint) => paint && rgbOf(paint)) ?? layerColor(data.index),
    visible: ownValueOf(element, "display") !== "none",
    strokeWidthMm: strokeWidthMm > 0 ? strokeWidthMm : STROKE_WIDTH_MM,
  };
}

function isCorelMark({ name, attributes: { id } }: SvgElement): boolean {
  return name === "metadata" && Boolean(id?.endsWith("Corel-Layer"));
}

/** Illustrator writes a space as `_`, and it and CorelDRAW any other sign as `_x0020_`. */
function nameInId(id: string): string {
  return id.replace(
    /_x([\da-f]{2,4})_|_/gi,
    (_, hex?: string) => hex ? String.fromCharCode(parseInt(hex, 16)) : " ",
  );
}
