import { formatNumber } from "../../base/text_buffer.ts";
import type { Bounds, LayerSettings } from "../../geometry/drawing.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { rounded } from "../rounded.ts";

/** A finding counts all of its places, and lists this many. */
export const MAX_PLACES = 1000;

/** What a finding is about. The codes are stable, and later releases may add more. */
export type FindingCode = "open-shape" | "gap" | "double-cut" | "cut-before-engrave" | "off-bed";

/** Where a fault is, in the drawing's millimetres. */
export interface FindingPlace {
  /** The x of the spot to look at. */
  readonly x: number;
  /** The y of the spot to look at. */
  readonly y: number;
  /** The box around what is at fault. */
  readonly bounds: Bounds;
}

/** Something that would spoil the sheet. All of one kind on one layer are counted together. */
export interface Finding {
  /** What kind of finding this is. */
  readonly code: FindingCode;
  /** One sentence for a person, which names the layer, the fault and its first place. */
  readonly message: string;
  /** The layer's index. */
  readonly layer: number;
  /** The layer's name. */
  readonly layerName: string;
  /** The x of its first place, in mm. */
  readonly x: number;
  /** The y of its first place, in mm. */
  readonly y: number;
  /** In how many places it was found. */
  readonly count: number;
  /** The places, up to 1,000 of them. There is at least one. */
  readonly places: readonly FindingPlace[];
  /** For `double-cut`: the length that is cut once too often, in all. */
  readonly lengthMm?: number;
  /** For `gap`, and for `open-shape` where ends nearly meet: a `join` distance that closes them. */
  readonly gapMm?: number;
}

/** What one of the checks has found on a layer. */
export interface Fault extends Pick<Finding, "code" | "places" | "lengthMm" | "gapMm"> {
  readonly layer: LayerSettings;
  /** What the message says after the layer's name. */
  readonly statement: string;
}

/** The message gives its place from the corner of `sheet`, which a person can find without a grid. */
export function findingOf(fault: Fault, sheet: Bounds): Finding {
  const { code, layer, statement, places: all, ...figures } = fault;
  const places = all.slice(0, MAX_PLACES).map(roundedPlace);
  const { x, y } = places[0]!;
  const place = `${all.length > 1 ? "first " : ""}at ${formatNumber(x - sheet.minX, 1)} mm from ` +
    `the left and ${formatNumber(y - sheet.minY, 1)} mm from the top`;
  const message = `Layer ${labelOf(layer)} ${statement} (${place})`;
  const count = all.length;
  return {
    code,
    message,
    layer: layer.index,
    layerName: layer.name,
    x,
    y,
    count,
    ...figures,
    places,
  };
}

export function millimetres(length: number): string {
  return `${formatNumber(length, 2)} mm`;
}

function roundedPlace({ x, y, bounds }: FindingPlace): FindingPlace {
  return {
    x: rounded(x),
    y: rounded(y),
    bounds: {
      minX: rounded(bounds.minX),
      minY: rounded(bounds.minY),
      maxX: rounded(bounds.maxX),
      maxY: rounded(bounds.maxY),
    },
  };
}
