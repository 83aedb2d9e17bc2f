// Gives a drawing's layers their places among a project's: 30 that can be run and 2 for tools,
// once for outlines and once for pictures.
import type { WarningHandler } from "../../base/warnings.ts";
import { byJobOrder, type Layer, type Shape } from "../../geometry/drawing.ts";
import { indicesFor, nearestIndex, PALETTE_LAYERS } from "../../geometry/layer_indices.ts";
import { type Rgb, rgbOf } from "../../geometry/rgb.ts";
import { labelOf } from "../../geometry/select_layers.ts";
import { mergeLayers } from "./merge_layers.ts";

const RUN_INDICES = Array.from({ length: PALETTE_LAYERS }, (_, index) => index);
const TOOL_INDICES = [PALETTE_LAYERS, PALETTE_LAYERS + 1];

/** A layer as a project can hold it: only pictures, or none. */
export interface ProjectLayer extends Layer {
  /** How messages name it: as the drawing does, whatever its index in the project. */
  readonly label: string;
  readonly rgb: Rgb;
  readonly holdsPictures: boolean;
}

/** The layers in the order of the job, each with an index of its own. */
export function assignLayers(layers: readonly Layer[], warn: WarningHandler): ProjectLayer[] {
  const inOrder = [...layers].sort(byJobOrder).flatMap(splitByKind);
  const pools = new Map<string, ProjectLayer[]>();
  const positions = new Map<ProjectLayer, number>();
  inOrder.forEach((layer, position) => {
    const pool = `${layer.holdsPictures} ${layer.mode === "tool"}`;
    if (!pools.has(pool)) pools.set(pool, []);
    pools.get(pool)!.push(layer);
    positions.set(layer, position);
  });
  const keepsIndex = keepsIndexAmong(inOrder);
  const assigned: ProjectLayer[] = [];
  for (const pool of pools.values()) {
    const room = pool[0]!.mode === "tool" ? TOOL_INDICES : RUN_INDICES;
    const shapesOfHosts = mergeLayers(pool, room.length, warn);
    for (const [host, index] of indicesIn(room, [...shapesOfHosts.keys()], keepsIndex)) {
      assigned[positions.get(host)!] = { ...host, index, shapes: shapesOfHosts.get(host)! };
    }
  }
  return withPriorities(assigned.filter(Boolean));
}

function splitByKind(layer: Layer): ProjectLayer[] {
  const common = { ...layer, label: labelOf(layer), rgb: rgbOf(layer.color) ?? [0, 0, 0] as const };
  const isPicture = (shape: Shape): boolean => shape.kind === "picture";
  const pictures: ProjectLayer = {
    ...common,
    mode: layer.mode === "tool" ? "tool" : "image",
    shapes: layer.shapes.filter(isPicture),
    holdsPictures: true,
  };
  const outlines: ProjectLayer = {
    ...common,
    mode: layer.mode === "image" ? "fill" : layer.mode,
    shapes: layer.shapes.filter((shape) => !isPicture(shape)),
    holdsPictures: false,
  };
  return [pictures, outlines].filter(({ shapes }) => shapes.length > 0);
}

/**
 * Tells the layers whose index stands: it is a project's, or a reader gave it for the colour, as the
 * nearest that was free. Any other index is only a number, and the colour decides.
 */
function keepsIndexAmong(layers: ProjectLayer[]): (layer: ProjectLayer) => boolean {
  const held = new Set(layers.map(({ index }) => index));
  const firstChoices = new Set(
    layers.filter(({ index, rgb }) => nearestIndex(rgb) === index).map(({ index }) => index),
  );
  return ({ index, rgb, mode, projectSettings }) => {
    if (projectSettings || mode === "tool") return true;
    const heldByOthers = new Set(RUN_INDICES.filter((other) => other !== index && held.has(other)));
    return firstChoices.has(nearestIndex(rgb)!) && nearestIndex(rgb, heldByOthers) === index;
  };
}

function indicesIn(
  room: number[],
  layers: ProjectLayer[],
  keepsIndex: (layer: ProjectLayer) => boolean,
): Map<ProjectLayer, number> {
  const indices = new Map<ProjectLayer, number>();
  const taken = new Set<number>();
  for (const layer of layers) {
    const { index } = layer;
    if (!room.includes(index) || taken.has(index) || !keepsIndex(layer)) continue;
    indices.set(layer, index);
    taken.add(index);
  }
  const others = layers.filter((layer) => !indices.has(layer));
  const free = room === TOOL_INDICES
    ? room.filter((index) => !taken.has(index))
    : indicesFor(others.map(({ rgb }) => rgb), taken);
  others.forEach((layer, i) => indices.set(layer, free[i]!));
  return indices;
}

/** Numbers the layers afresh, unless their priorities are whole and still give their order. */
function withPriorities(layers: ProjectLayer[]): ProjectLayer[] {
  const holds = layers.every((layer, i) =>
    Number.isInteger(layer.priority) && layer.priority >= 0 &&
    (i === 0 || byJobOrder(layers[i - 1]!, layer) <= 0)
  );
  return holds ? layers : layers.map((layer, priority) => ({ ...layer, priority }));
}
